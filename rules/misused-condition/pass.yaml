ftlint: 1
top: PIPE_BURSTS
gates:
  PIPE_BURSTS: {inhibit: {input: TRACE_HEATER_OFF, condition: HARD_FROST}}
events:
  TRACE_HEATER_OFF: {probability: 1e-2}
  HARD_FROST: {type: condition, probability: 0.05}
