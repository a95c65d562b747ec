ftlint: 1
top: NO_FLOW
gates:
  NO_FLOW: {or: [PUMP_STOPS, NO_CHANGEOVER]}
  NO_CHANGEOVER: {and: [ON_STANDBY, MAINS_LOST, RELAY_STUCK]}
events:
  ON_STANDBY: {type: house, state: false}
  PUMP_STOPS: {probability: 1e-3}
  MAINS_LOST: {probability: 1e-2}
  RELAY_STUCK: {probability: 1e-4}
