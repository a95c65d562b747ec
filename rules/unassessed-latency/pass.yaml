ftlint: 1
top: BURST
mission_time: 8 h
gates:
  BURST: {and: [SURGE, RELIEF, CUTOUT]}
events:
  SURGE: {text: Regulator sticks fully open, rate: 1e-5 /h}
  RELIEF: {text: Relief valve is seized shut, rate: 2e-6 /h, check_interval: 1 y}
  CUTOUT: {text: Cut-out contacts weld, role: protection, rate: 1e-6 /h, latent: false}
