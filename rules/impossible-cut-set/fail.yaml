ftlint: 1
top: VESSEL_BURSTS
gates:
  VESSEL_BURSTS: {and: [INLET_OPEN, VENT_SHUT]}
events:
  INLET_OPEN: {probability: 1e-3, component: V-12, mode: stuck open}  # expect: impossible-cut-set
  VENT_SHUT: {probability: 2e-3, component: V-12, mode: stuck shut}
