ftlint: 1
top: UNNOTICED_DRIFT
mission_time: 100 h
gates:
  UNNOTICED_DRIFT: {pand: [MONITOR_DEAD, SENSOR_DRIFTS]}
events:
  MONITOR_DEAD: {rate: 1e-5 /h}
  SENSOR_DRIFTS: {rate: 2e-5 /h}
