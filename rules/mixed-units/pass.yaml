ftlint: 1
top: BASEMENT_FLOODS
gates:
  BASEMENT_FLOODS: {and: [STORM, SUMP_PUMP_DEAD]}
events:
  STORM: {frequency: 2 /y}
  SUMP_PUMP_DEAD: {rate: 0.1 /y, check_interval: 1 mo}
