ftlint: 1
top: RELAY_OPEN
gates:
  RELAY_OPEN:
    fault: component  # expect: component-fault-gate
    and: [COIL_BURNT, COIL_NOT_DRIVEN]
events:
  COIL_BURNT: {probability: 1e-4}
  COIL_NOT_DRIVEN: {probability: 1e-3}
