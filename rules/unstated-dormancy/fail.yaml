ftlint: 1
top: NO_AIR
mission_time: 500 h
gates:
  NO_AIR:
    spare: {primary: FAN, spares: [RESERVE_FAN]}
events:
  FAN: {rate: 1e-4 /h}
  RESERVE_FAN: {rate: 1e-4 /h}  # expect: unstated-dormancy
