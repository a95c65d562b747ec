ftlint: 1
top: FURNACE_EXPLODES
gates:
  FURNACE_EXPLODES:
    target: 1e-6
    and: [FLAME_OUT, FUEL_NOT_CUT, PURGE_FAN_STOPS]
events:
  PURGE_FAN_STOPS: {probability: 5e-3}
  FLAME_OUT: {probability: 1e-2}
  FUEL_NOT_CUT: {probability: 1e-3}
