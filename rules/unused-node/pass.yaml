ftlint: 1
top: NO_FLOW
gates:
  NO_FLOW: {or: [PUMP_STOPS, VALVE_SHUT, NO_SUCTION]}
  NO_SUCTION: {or: [TANK_EMPTY, STRAINER_BLOCKED]}
events:
  PUMP_STOPS: {probability: 1e-3}
  VALVE_SHUT: {probability: 1e-4}
  TANK_EMPTY: {probability: 2e-4}
  STRAINER_BLOCKED: {probability: 5e-4}
