ftlint: 1
top: LINE_BLOCKED
gates:
  LINE_BLOCKED: {or: [INLET_SHUT, OUTLET_SHUT]}
events:
  INLET_SHUT: {probability: 3e-4, mode: stuck shut, traits: {part: GV-50}}
  OUTLET_SHUT: {probability: 3e-4, mode: stuck shut, traits: {part: GV-50}}
