ftlint: 1
top: NO_FLOW
gates:
  NO_FLOW: {or: [PUMP_STOPS, VALVE_SHUT]}
events:
  PUMP_STOPS: {probability: 7e-4, error_factor: 3}
  VALVE_SHUT: {probability: 1.25e-4}
