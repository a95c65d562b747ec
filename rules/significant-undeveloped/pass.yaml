ftlint: 1
top: DOOR_OPENS
gates:
  DOOR_OPENS: {or: [LATCH_BREAKS, CONTROLLER_UNLOCKS]}
  CONTROLLER_UNLOCKS: {or: [DRIVER_SHORTS, STRAY_COMMAND]}
events:
  LATCH_BREAKS: {probability: 1e-5}
  DRIVER_SHORTS: {probability: 1e-4}
  STRAY_COMMAND: {type: undeveloped, probability: 1e-6}
