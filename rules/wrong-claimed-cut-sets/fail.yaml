ftlint: 1
top: NO_BRAKING
gates:
  NO_BRAKING:
    and: [FRONT, REAR]
    claimed:
      cut_sets:  # expect: wrong-claimed-cut-sets
        - [FLUID]
        - [FLUID, REAR_LINE]  # expect: wrong-claimed-cut-sets
        - [FRONT_LINE]  # expect: wrong-claimed-cut-sets
  FRONT: {or: [FLUID, FRONT_LINE]}
  REAR: {or: [FLUID, REAR_LINE]}
events:
  FLUID: {probability: 1e-4}
  FRONT_LINE: {probability: 4e-4}
  REAR_LINE: {probability: 4e-4}
