ftlint: 1
top: NO_FLOW
gates:
  NO_FLOW:
    or: [VALVE_SHUT, PUMP_SIEZED]  # expect: undefined-name
events:
  VALVE_SHUT: {text: The inlet valve sticks shut}
  PUMP_SEIZED: {text: The pump seizes}
