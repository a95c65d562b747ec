ftlint: 1
top: RELEASE
gates:
  RELEASE: {or: [SHELL_CRACKS, DRAIN_LEFT_OPEN]}
events:
  SHELL_CRACKS:
    probability: 1e-12  # expect: unjustified-probability
  DRAIN_LEFT_OPEN:
    type: human
    probability: 1e-6  # expect: unjustified-probability
