ftlint: 1
top: INTAKE_LOST
sources:
  WORKSHOP: {kind: expert, ref: Hazard workshop minutes (illustrative)}
gates:
  INTAKE_LOST: {target: 1e-2, or: [SCREEN_ICED, PUMP_STOPS]}
events:
  SCREEN_ICED: {probability: 2e-3, source: WORKSHOP}  # expect: sensitive-estimate
  PUMP_STOPS: {probability: 1e-3}
