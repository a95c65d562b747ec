ftlint: 1
top: NO_BRAKING
gates:
  NO_BRAKING:
    and: [FRONT, REAR]
    claimed: {probability: 1.0e-4}
  FRONT: {or: [FLUID, FRONT_LINE], claimed: {probability: 5.0e-4}}
  REAR: {or: [FLUID, REAR_LINE], claimed: {probability: 5.0e-4}}
events:
  FLUID: {probability: 1e-4}
  FRONT_LINE: {probability: 4e-4}
  REAR_LINE: {probability: 4e-4}
