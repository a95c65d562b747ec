ftlint: 1
top: NO_FLOW
gates:
  NO_FLOW: {or: [PUMP_STOPS, NO_SUCTION]}
  NO_SUCTION: {or: [TANK_EMPTY, STRAINER_BLOCKED]}
events:
  STRAINER_BLOCKED: {probability: 5e-4}
  PUMP_STOPS: {probability: 1e-3}
  TANK_EMPTY: {probability: 2e-4}
