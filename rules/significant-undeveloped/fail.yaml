ftlint: 1
top: DOOR_OPENS
gates:
  DOOR_OPENS: {or: [LATCH_BREAKS, CONTROLLER_UNLOCKS]}
events:
  LATCH_BREAKS: {probability: 1e-5}
  CONTROLLER_UNLOCKS: {type: undeveloped, probability: 1e-4}  # expect: significant-undeveloped
