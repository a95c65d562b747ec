ftlint: 1
top: RUNAWAY
gates:
  RUNAWAY: {severity: catastrophic, and: [DRIVE_SOFTWARE, OVERSPEED_TRIP]}
events:
  DRIVE_SOFTWARE: {type: software, dal: C}  # expect: assurance-level
  OVERSPEED_TRIP: {probability: 1e-4}
