ftlint: 1
top: DRY
gates:
  DRY:
    text: The tank is empty at the end of filling
    or: [V12, P3]
events:
  V12: {text: Drain valve V12 stays open during filling, probability: 1e-3}
  P3: {text: Fill pump P3 does not start, probability: 2e-3}
