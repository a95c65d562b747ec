ftlint: 1
top: NO_FLOW
sources:
  PLANT_LOG: {kind: field, ref: Maintenance records of line 2 (illustrative)}
gates:
  NO_FLOW: {or: [PUMP_STOPS, VALVE_SHUT, PIPE_BLOCKED]}
events:
  PUMP_STOPS: {probability: 1e-3}  # expect: missing-source
  VALVE_SHUT: {probability: 1e-4, source: TBD}  # expect: missing-source
  PIPE_BLOCKED: {probability: 1e-5, source: PLANT_LGO}  # expect: missing-source
