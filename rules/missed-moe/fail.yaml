ftlint: 1
top: NO_COOLING
gates:
  NO_COOLING: {and: [PUMP_OFF, FAN_OFF]}
  PUMP_OFF: {or: [PUMP, PUMP_SUPPLY]}
  FAN_OFF: {or: [FAN, FAN_SUPPLY]}
events:
  PUMP: {probability: 2e-3}
  FAN: {probability: 1e-3}
  PUMP_SUPPLY: {probability: 1e-4, component: CB-7, mode: trips}
  FAN_SUPPLY: {probability: 1e-4, component: CB-7, mode: trips}  # expect: missed-moe
