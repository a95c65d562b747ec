ftlint: 1
top: OVERFLOW
mission_time: 2 h
gates:
  OVERFLOW: {and: [INFLOW, SWITCH, SIREN, VENT]}
events:
  INFLOW: {rate: 1e-4 /h}
  SWITCH: {rate: 2e-6 /h, check_interval: 4000 h}
  SIREN: {rate: 5e-6 /h, latent: true, exposure: 20 y}
  VENT:
    rate: 1e-6 /h
    check_interval: 4000 h
    exposure: 2000 h
    justification: The target is an average over all fillings, and this is the only slow check
