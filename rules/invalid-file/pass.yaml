ftlint: 1
top: OVERFLOW
mission_time: 1000 h
gates:
  OVERFLOW:
    at_least: {k: 2, of: [FLOAT_STUCK, DRAIN_BLOCKED]}
events:
  FLOAT_STUCK:
    probability: 1e-3
  DRAIN_BLOCKED:
    rate: 1e-6 /h
