ftlint: 1
top: SHUTDOWN_FAILS
gates:
  SHUTDOWN_FAILS: {or: [NO_SUPPLY, VALVE_STUCK]}
  NO_SUPPLY: {and: [MAINS_LOST, BATTERY_FLAT]}
events:
  MAINS_LOST: {probability: 1e-2}
  BATTERY_FLAT: {probability: 1e-3}
  VALVE_STUCK: {probability: 1e-4}
