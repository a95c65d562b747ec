# Frozen: a stored version-1 file must always give these results. Add files; never edit one.
ftlint: 1
top: LOST
phases: {climb: 30 min, cruise: 10 h}
gates:
  LOST: {phased: {climb: ANY, cruise: BOTH}}
  ANY: {or: [A, B]}
  BOTH: {and: [A, B]}
events:
  A: {rate: {climb: 0.2 /h, cruise: 0.01 /h}}
  B: {rate: 0.02 /h}
