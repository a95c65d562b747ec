ftlint: 1
top: NO_POWER
gates:
  NO_POWER:
    or: [GENERATOR_BROKEN, NO_COOLING]
  NO_COOLING:
    or: [PUMP_BROKEN, NO_POWER]  # expect: logic-loop
events:
  GENERATOR_BROKEN:
  PUMP_BROKEN:
