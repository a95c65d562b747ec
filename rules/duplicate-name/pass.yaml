ftlint: 1
top: NO_FLOW
gates:
  NO_FLOW: {and: [INLET_VALVE, BYPASS_VALVE, PUMP]}
events:
  INLET_VALVE: {text: The inlet valve sticks shut}
  PUMP: {text: The pump seizes}
  BYPASS_VALVE: {text: The bypass valve sticks shut}
