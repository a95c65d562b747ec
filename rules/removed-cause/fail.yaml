ftlint: 1
top: NO_FLOW
gates:
  NO_FLOW: {or: [PUMP, VALVE]}  # expect: removed-cause
events:
  PUMP: {probability: 1e-3}
  VALVE: {probability: 2e-4}
