ftlint: 1
top: LOAD_FALLS
gates:
  LOAD_FALLS: {severity: catastrophic, and: [SERVICE_BRAKE_OFF, SAFETY_BRAKE_OFF]}
  SERVICE_BRAKE_OFF: {or: [SERVICE_PADS_WORN, RELEASE_VALVE_OPEN]}
  SAFETY_BRAKE_OFF: {or: [SAFETY_PADS_WORN, LATCH_JAMMED]}
events:
  LATCH_JAMMED: {probability: 2e-5}
  SERVICE_PADS_WORN: {probability: 1e-3}
  SAFETY_PADS_WORN: {probability: 1e-4}
  RELEASE_VALVE_OPEN: {probability: 1e-6}
