ftlint: 1
top: NO_DELUGE
gates:
  NO_DELUGE: {or: [PUMP_NO_START, VALVE_STUCK]}
events:
  PUMP_NO_START:
    probability: 1e-3  # expect: insufficient-evidence
    evidence: {failures: 4, demands: 250}
  VALVE_STUCK:
    probability: 1e-5  # expect: insufficient-evidence
    evidence: {failures: 0, demands: 100}
