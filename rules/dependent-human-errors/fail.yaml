ftlint: 1
top: LINE_LEFT_OPEN
gates:
  LINE_LEFT_OPEN: {and: [FITTER_FORGETS, CHECKER_MISSES]}
events:
  FITTER_FORGETS: {type: human, probability: 3e-3}  # expect: dependent-human-errors
  CHECKER_MISSES: {type: human, probability: 1e-3}
