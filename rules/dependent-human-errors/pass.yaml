ftlint: 1
top: LINE_LEFT_OPEN
gates:
  LINE_LEFT_OPEN: {and: [FITTER_FORGETS, CHECKER_MISSES]}
events:
  FITTER_FORGETS: {type: human, probability: 3e-3}
  CHECKER_MISSES: {type: human, probability: 0.1}
