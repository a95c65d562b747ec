ftlint: 1
top: RELEASE
gates:
  RELEASE: {or: [SHELL_CRACKS, DRAIN_LEFT_OPEN]}
events:
  SHELL_CRACKS:
    probability: 1e-10
    justification: Fracture analysis with the largest flaw that the yearly scan can miss
  DRAIN_LEFT_OPEN:
    type: human
    probability: 1e-3
