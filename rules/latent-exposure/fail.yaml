ftlint: 1
top: OVERFLOW
mission_time: 2 h
gates:
  OVERFLOW: {and: [INFLOW, SWITCH, SIREN, VENT]}
events:
  INFLOW: {rate: 1e-4 /h}
  SWITCH:
    rate: 2e-6 /h
    check_interval: 4000 h
    exposure: 2 h  # expect: latent-exposure
  SIREN:
    rate: 5e-6 /h
    latent: true  # expect: latent-exposure
  VENT:
    rate: 1e-6 /h
    check_interval: 4000 h
    exposure: 2000 h  # expect: latent-exposure
