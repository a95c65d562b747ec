ftlint: 1
top: LEAK
gates:
  LEAK: {and: [VALVE_10, VALVE_11]}
events:
  VALVE_10: {probability: 1e-3}
  VALVE_11: {probability: 1e-3}
