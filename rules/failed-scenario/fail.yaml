ftlint: 1
top: NO_COOLING
gates:
  NO_COOLING: {or: [DUTY_PUMP, STANDBY_PUMP]}
events:
  DUTY_PUMP: {probability: 1e-3}
  STANDBY_PUMP: {probability: 4e-3}
scenarios:
  - {text: Either pump carries the full load, failed: [DUTY_PUMP], occurs: false}  # expect: failed-scenario
  - {text: There is no third pump, failed: [DUTY_PUMP, STANDBY_PUMP], occurs: true}
