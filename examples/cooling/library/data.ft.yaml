# Each number is written once, here, and events take it with `data`.
# The documents and the numbers are illustrative: do not use them in a real analysis.
ftlint: 1

sources:
  PLANT_RECORDS: {kind: field, ref: Maintenance and test records of the site (illustrative)}
  TASK_ANALYSIS: {kind: simulation, ref: Walk-through of the pump overhaul (illustrative)}
  CCF_REVIEW: {kind: field, ref: Review of shared failures at sister plants (illustrative)}

failure_data:
  PUMP_START:
    mode: does not start
    rate: 4e-6 /h
    check_interval: 1 mo
    role: standby
    error_factor: 3
    source: PLANT_RECORDS
    refs: [P&ID 100]
  PUMP_RUN:
    mode: stops running
    rate: 3e-5 /h
    latent: false
    error_factor: 3
    source: PLANT_RECORDS
    refs: [P&ID 100]
  VALVE_LEFT_SHUT:
    type: human
    mode: left shut
    probability: 3e-3
    error_factor: 5
    source: TASK_ANALYSIS
    refs: [Overhaul procedure M-12]
  BUS_SHORT:
    mode: short circuit
    rate: 5e-7 /h
    latent: false
    error_factor: 5
    source: PLANT_RECORDS
    refs: [Single-line diagram 200]
  DIESEL_START:
    mode: does not start
    probability: 1e-2
    evidence: {failures: 4, demands: 400}
    error_factor: 2
    source: PLANT_RECORDS
    refs: [Single-line diagram 200]
