ftlint: 1
top: NO_DELUGE
gates:
  NO_DELUGE: {or: [PUMP_NO_START, VALVE_STUCK]}
events:
  PUMP_NO_START:
    probability: 1.6e-2
    evidence: {failures: 4, demands: 250}
  VALVE_STUCK:
    probability: 1e-2
    evidence: {failures: 0, demands: 100}
