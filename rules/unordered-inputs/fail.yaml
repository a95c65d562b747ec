ftlint: 1
top: UNNOTICED_DRIFT
mission_time: 100 h
gates:
  UNNOTICED_DRIFT: {pand: [MONITOR_DEAD, SENSOR_DRIFTS]}  # expect: unordered-inputs
events:
  MONITOR_DEAD: {probability: 1e-3}
  SENSOR_DRIFTS: {probability: 2e-3}
