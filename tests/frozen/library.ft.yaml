# Frozen: a stored version-1 file must always give these results. Add files; never edit one.
ftlint: 1
mission_time: 1 h
sources:
  RECORDS: {kind: field, ref: Illustrative, date: 2020-05-01, url: "https://example.invalid/r"}
  GUESS: {kind: expert, ref: Illustrative}
failure_data:
  PUMP: {rate: 1e-4 /h, repair_time: 10 h, source: RECORDS}
gates:
  RIGHT: {or: [A, C]}
events:
  A: {probability: 0.1, moe: {under: [RIGHT], reason: The same part}}
  B: {probability: 0.2}
  C: {probability: 0.3}
