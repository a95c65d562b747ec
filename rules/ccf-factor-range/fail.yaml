ftlint: 1
top: NO_TRIP
gates:
  NO_TRIP: {and: [SENSOR_A, SENSOR_B]}
events:
  SENSOR_A: {probability: 1e-3}
  SENSOR_B: {probability: 1e-3}
common_cause:
  SENSORS:
    members: [SENSOR_A, SENSOR_B]
    beta: 0.001  # expect: ccf-factor-range
