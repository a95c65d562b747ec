ftlint: 1
top: NO_FLOW
gates:
  NO_FLOW: {or: [PUMP, VALVE, FILTER]}
events:
  PUMP: {probability: 1e-3}
  VALVE: {probability: 2e-4}
  FILTER: {probability: 5e-3}
