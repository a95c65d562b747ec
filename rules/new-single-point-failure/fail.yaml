ftlint: 1
top: NO_BRAKING
gates:
  NO_BRAKING: {and: [LEFT, RIGHT], severity: catastrophic}
  LEFT: {or: [LEFT_CALIPER, LEFT_SUPPLY]}
  RIGHT: {or: [RIGHT_CALIPER, LEFT_SUPPLY]}  # expect: new-single-point-failure
events:
  LEFT_CALIPER: {probability: 1e-4}
  RIGHT_CALIPER: {probability: 1e-4}
  LEFT_SUPPLY: {probability: 1e-3}
