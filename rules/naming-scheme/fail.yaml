ftlint: 1
top: G-DRY
gates:
  G-DRY: {or: [V1-SHUT, drain]}
events:
  V1-SHUT: {text: Inlet valve stays shut}
  drain: {text: Drain valve stays open}  # expect: naming-scheme
