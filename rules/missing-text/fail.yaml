ftlint: 1
top: DRY
gates:
  DRY:  # expect: missing-text
    or: [V12, P3]
events:
  V12: {probability: 1e-3}  # expect: missing-text
  P3: {text: TBD, probability: 2e-3}  # expect: missing-text
