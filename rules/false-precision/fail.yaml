ftlint: 1
top: NO_FLOW
gates:
  NO_FLOW: {or: [PUMP_STOPS, VALVE_SHUT]}
events:
  PUMP_STOPS: {probability: 7.19741e-4}  # expect: false-precision
  VALVE_SHUT: {probability: 1.25e-4}
