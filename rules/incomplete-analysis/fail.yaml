ftlint: 1
top: NO_POWER
mission_time: 1000 h
gates:
  NO_POWER: {spare: {primary: GENERATOR, spares: [STANDBY_SET]}}  # expect: incomplete-analysis
events:
  GENERATOR: {weibull: {shape: 2, scale: 8000 h}}
  STANDBY_SET: {rate: 2e-4 /h, dormancy: 0.1}
