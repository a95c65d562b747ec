ftlint: 1
top: NO_FLOW
mission_time: 24 h
gates:
  NO_FLOW: {or: [PUMP_STOPS, VALVE_SHUT, PIPE_BLOCKED]}
events:
  PUMP_STOPS: {rate: 3e-5 /h}
  VALVE_SHUT: {probability: 1e-4}
  PIPE_BLOCKED: {type: undeveloped, range: [1e-6, 1e-4]}
