ftlint: 1
top: NO_FLOW
gates:
  NO_FLOW: {or: [PUMP_STOPS, VALVE_SHUT, PIPE_BLOCKED]}
events:
  PUMP_STOPS: {rate: 3e-5 /h}  # expect: missing-data
  VALVE_SHUT: {probability: 1e-4}
  PIPE_BLOCKED: {type: undeveloped}  # expect: missing-data
