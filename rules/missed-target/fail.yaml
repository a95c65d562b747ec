ftlint: 1
top: FURNACE_EXPLODES
gates:
  FURNACE_EXPLODES:
    target: 1e-6  # expect: missed-target
    and: [FLAME_OUT, FUEL_NOT_CUT]
events:
  FLAME_OUT: {probability: 1e-2}
  FUEL_NOT_CUT: {probability: 1e-3}
