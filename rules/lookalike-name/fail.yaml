ftlint: 1
top: LEAK
gates:
  LEAK: {and: [VALVE_10, Valve-1O]}
events:
  VALVE_10: {probability: 1e-3}
  Valve-1O: {probability: 1e-3}  # expect: lookalike-name
