ftlint: 1
top: NO_FLOW
gates:
  NO_FLOW: {text: No water reaches the boiler, or: [VALVE, RELAY]}
events:
  VALVE: {text: Inlet valve fails shut}
  RELAY: {text: Failure of the pump relay to close}
