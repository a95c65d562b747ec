# A starter model with illustrative numbers: replace them, and their source, with your own.
ftlint: 1
title: Basement sump
top: FLOODED
mission_time: 24 h

scope:
  boundary: The sump, its electric pump, the hand pump and the mains supply
  resolution: Units that are replaced whole
  initial_state: A storm has begun, and the electric pump is running
ground_rules:
  human_error: The caretaker is taken to work the hand pump when it is needed
  common_cause: The two pumps share no part, supply or pipe
  software: There is none
  latency: The hand pump stands idle, and is tried every month

sources:
  LOG: {kind: field, ref: Maintenance log (illustrative)}

gates:
  FLOODED:
    text: Water rises over the basement floor during a storm
    severity: major
    target: 1e-4
    and: [NO_ELECTRIC_PUMPING, HAND_PUMP]
  NO_ELECTRIC_PUMPING:
    text: The electric pump moves no water
    or: [MOTOR, MAINS]

events:
  MOTOR:
    text: Pump motor stops while running
    component: Electric pump
    rate: 4e-5 /h
    source: LOG
  MAINS:
    text: Mains supply to the building is cut
    component: Mains supply
    rate: 2e-4 /h
    source: LOG
  HAND_PUMP:
    text: Hand pump diaphragm has split, and draws no water
    component: Hand pump
    rate: 1e-5 /h
    check_interval: 1 mo
    source: LOG
