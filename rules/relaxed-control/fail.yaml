ftlint: 1
top: DOOR_OPENS
gates:
  DOOR_OPENS:
    severity: major  # expect: relaxed-control
    target: 1e-5  # expect: relaxed-control
    and: [LATCH, LOCK]
events:
  LATCH: {probability: 1e-4}
  LOCK:
    probability: 1e-4
    waive:
      missing-source: The supplier's report is late  # expect: relaxed-control
