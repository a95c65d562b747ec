ftlint: 1
top: OVERFLOW
gates:
  OVERFLOW: {and: [INFLOW_CONTINUES, DRAIN_BLOCKED]}
  INFLOW_CONTINUES:
    or:
      - FILLING  # expect: house-in-or
      - VALVE_STUCK_OPEN
events:
  FILLING: {type: house, state: true}
  VALVE_STUCK_OPEN: {probability: 1e-3}
  DRAIN_BLOCKED: {probability: 1e-2}
