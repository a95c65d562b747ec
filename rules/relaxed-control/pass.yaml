ftlint: 1
top: DOOR_OPENS
gates:
  DOOR_OPENS:
    severity: catastrophic
    target: 5e-8
    and: [LATCH, LOCK]
events:
  LATCH: {probability: 1e-4}
  LOCK: {probability: 1e-4}
