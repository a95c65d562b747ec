# Frozen: a stored version-1 file must always give these results. Add files; never edit one.
ftlint: 1
top: [IN_ORDER, FIRST, WARM, SWITCHED, TRIGGERED, RACE, SEQUENCED]
mission_time: 1000 h
gates:
  IN_ORDER: {pand: [A, B]}
  FIRST: {por: [A, B]}
  WARM: {spare: {primary: MAIN_1, spares: [SPARE_1]}}
  SWITCHED: {spare: {primary: MAIN_2, spares: [SPARE_2], switch: SWITCH}}
  TRIGGERED: {and: [P, Q]}
  RACE: {or: [OPENS]}
  SEQUENCED: {and: [WEARS, LEAKS]}
events:
  A: &slow {rate: 1e-3}
  B: &fast {rate: 2e-3}
  MAIN_1: *slow
  SPARE_1: {rate: 2e-3, dormant_rate: 5e-4}
  MAIN_2: *slow
  SPARE_2: {rate: 2e-3, dormancy: 0}
  SWITCH: {probability: 0.1}
  BUS: *slow
  P: *fast
  Q: *fast
  OPENS: *slow
  SHORTS: *fast
  WEARS: *slow
  LEAKS: *fast
dependencies:
  - {trigger: BUS, dependents: [P, Q], probability: 1}
mutex:
  - [OPENS, SHORTS]
sequences:
  - [WEARS, LEAKS]
