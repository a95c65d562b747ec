ftlint: 1
top: NO_FLOW
gates:
  NO_FLOW: {or: [PUMP_STOPS, NO_CHANGEOVER]}
  NO_CHANGEOVER: {and: [MAINS_LOST, MAINS_PRESENT, RELAY_STUCK]}  # expect: constant-gate
  MAINS_PRESENT: {not: MAINS_LOST}
events:
  PUMP_STOPS: {probability: 1e-3}
  MAINS_LOST: {probability: 1e-2}
  RELAY_STUCK: {probability: 1e-4}
