ftlint: 1
top: OVERFLOW
mission_time: 1,000 h  # expect: invalid-file
gates:
  OVERFLOW:
    at_least: {k: 3, of: [FLOAT_STUCK, DRAIN_BLOCKED]}  # expect: invalid-file
events:
  FLOAT_STUCK:
    probabilty: 1e-3  # expect: invalid-file
  DRAIN_BLOCKED:
    probability: 2e-3
    rate: 1e-6 /h  # expect: invalid-file
