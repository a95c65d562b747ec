ftlint: 1
top: NO_STOP
mission_time: 6 h
gates:
  NO_STOP: {or: [HOSE, PEDAL]}
events:
  HOSE:
    rate: 3e-6 /h
    exposure: 6 min
    justification: The hose is dry until braking starts, and the rate is for time under pressure
  PEDAL: {rate: 1e-8 /h}
