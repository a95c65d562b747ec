ftlint: 1
top: PIPE_BURSTS
gates:
  PIPE_BURSTS: {and: [TRACE_HEATER_OFF, HARD_FROST]}  # expect: misused-condition
events:
  TRACE_HEATER_OFF: {probability: 1e-2}
  HARD_FROST: {type: condition, probability: 0.05}
