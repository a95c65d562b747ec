ftlint: 1
top: OVERPRESSURE
gates:
  OVERPRESSURE: {and: [CONTROLLER, RELIEF]}  # expect: weakened-redundancy
events:
  CONTROLLER: {probability: 1e-1}
  RELIEF: {probability: 1e-3}
