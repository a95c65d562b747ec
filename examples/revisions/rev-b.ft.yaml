# An illustrative design with invented figures. Compare it with the other revision:
#   ftlint diff examples/revisions/rev-a.ft.yaml examples/revisions/rev-b.ft.yaml
ftlint: 1
title: Mine hoist overwind
top: OVERWIND
mission_time: 0.5 d

scope:
  boundary: The winder drive, its two brakes and their trip circuits
  resolution: Replaceable assemblies
  initial_state: Start of a shift, with both brakes proved by the pre-shift test
ground_rules:
  human_error: The hoist runs automatically, and no credit is taken for the driver
  common_cause: The two brakes differ in principle, maker and maintenance crew
  software: Faults of the drive controller are in the field record of the drive
  latency: The pre-shift test exercises each brake through its trip circuit

sources:
  LOG: {kind: field, ref: "Winder defect log, 2015-2024 (illustrative)"}

gates:
  OVERWIND:
    text: The cage is driven into the headframe at speed
    severity: catastrophic
    target: 1e-8
    and: [DRIVE, DISC_BRAKE, ROPE_BRAKE]
  DISC_BRAKE:
    text: The disc brake does not stop the drum when the cage passes the bank
    or: [CALIPERS, ENCODER]
  ROPE_BRAKE:
    text: The rope brake does not grip when the cage passes the bank
    or: [ROPE_JAWS, ENCODER]

events:
  DRIVE:
    text: The drive holds full torque after the command to slow down
    rate: 2e-6 /h
    source: LOG
  CALIPERS:
    text: The calipers stay open on a trip because the dump valve sticks
    probability: 4e-4
    source: LOG
  ENCODER:
    text: The drum encoder slips and reads the cage as lower than it is
    probability: 1e-3
    source: LOG
    moe: {under: [DISC_BRAKE, ROPE_BRAKE], reason: One encoder now trips both brakes}
  ROPE_JAWS:
    text: The jaws slide on a greased rope without stopping it
    probability: 5e-3
    source: LOG
