# Illustrative.
ftlint: 1
title: Café pump skid
top: NO_FLOW
mission_time: 1500 h
gates:
  NO_FLOW:
    text: "No water reaches the boiler: pumps, or the valve"
    target: 1e-6 /h
    or: [PUMPS, VALVE]
  PUMPS:
    at_least: {k: 2, of: [P1, P2, P3]}
events:
  VALVE:
    text: The inlet valve sticks shut above 80 °C
    probability: 0.0025
    latent: true
    waive:
      missing-source: {reason: The vendor's report is due, until: 2999-03-25}
  P1: &pump
    rate: 1.5e-6
    exposure: 12000
  P2: *pump
  P3: {<<: *pump, exposure: 2.5}
common_cause:
  TRIO: {members: [P1, P2, P3], mgl: [0.1, 0.3]}
