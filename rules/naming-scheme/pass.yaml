ftlint: 1
top: G-DRY
gates:
  G-DRY: {or: [V1-SHUT, V2-OPEN]}
events:
  V1-SHUT: {text: Inlet valve stays shut}
  V2-OPEN: {text: Drain valve stays open}
