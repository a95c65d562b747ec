ftlint: 1
top: NO_FLOW
gates:
  NO_FLOW: {and: [VALVE, PUMP]}
events:
  VALVE: {text: The inlet valve sticks shut}
  PUMP: {text: The pump seizes}
  VALVE: {text: The bypass valve sticks shut}  # expect: duplicate-name
