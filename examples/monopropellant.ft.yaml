# A small tree, documented the way an auditor would like to find it.
#
# The logic and the probabilities are those of the worked example in W. Vesely, "Fault Tree
# Analysis: Concepts and Applications". The scope, ground rules, severity, target and drawing
# numbers are illustrative.
ftlint: 1
title: Monopropellant thruster, failure to cut off
description: >-
  Pressurised gas pushes hydrogen peroxide through two valves in series, IV2 and IV3, into the
  thrust chamber. Both valves are held open electrically and closed by springs. A burn ends when
  timing relay K6 breaks the arming circuit, which drops relays K3 and K5 and with them both
  valves. If the timer does not do it, the operator can break the circuit with switch S3.
top: G1

scope:
  boundary: The two propellant valves, their relays, the timer and the emergency switch
  resolution: Whole valves, relays and switches; wiring and connectors are left out
  initial_state: Armed and firing, with every part sound and the timer about to run out
ground_rules:
  human_error: The operator's failure to press S3 is event E7; no other action affects cutoff
  common_cause: >-
    None is credited or modelled, as in the published example. The parts that back each other up
    are taken to be of different designs
  software: There is none; the sequence is wired in relays
  latency: Every probability is for one cutoff, and covers failures since the last checkout
assumptions:
  - Either valve alone stops the flow when it closes
  - Electrical power stays on, since losing it would close both valves

sources:
  VESELY:
    kind: handbook
    ref: "W. Vesely, Fault Tree Analysis: Concepts and Applications, monopropellant example"

gates:
  G1:
    text: Propellant keeps flowing to the thruster after the burn should have ended
    severity: hazardous
    target: 1e-3
    and: [G2, G3]
  G2:
    text: Inlet valve IV3 stays open after the burn
    or: [G4, E2]
  G3:
    text: Isolation valve IV2 stays open after the burn
    or: [G5, E1]
  G4:
    text: The solenoid of IV3 stays powered after the burn
    or: [G6, E3]
  G5:
    text: The solenoid of IV2 stays powered after the burn
    and: [G8, G9]
  G6:
    text: The coil of firing relay K5 stays powered after the burn
    or: [G7, E4]
  G7:
    text: The coil of arming relay K3 stays powered after the burn
    and: [G8, G9]
  G8:
    text: Emergency switch S3 does not break the arming circuit
    or: [E7, E8]
    moe: {under: [G5, G7], reason: One switch sits in the circuit that feeds both IV2 and K3}
  G9:
    text: Timing relay K6 does not break the arming circuit
    or: [E5, E6]
    moe: {under: [G5, G7], reason: One timing relay sits in the circuit that feeds both IV2 and K3}

events:
  E1:
    text: Isolation valve IV2 sticks open when its power is removed
    component: IV2
    mode: sticks open
    probability: 2e-4
    source: VESELY
    refs: [Propellant schematic P-1]
  E2:
    text: Thrust chamber inlet valve IV3 does not reseat under its spring
    component: IV3
    mode: sticks open
    probability: 2e-4
    source: VESELY
    refs: [Propellant schematic P-1]
  E3:
    text: Contacts of firing relay K5 stay closed when its coil is released
    component: K5
    mode: contacts stay closed
    probability: 3e-3
    source: VESELY
    refs: [Command circuit C-1]
  E4:
    text: Contacts of arming relay K3 stay closed when its coil is released
    component: K3
    mode: contacts stay closed
    probability: 3e-3
    source: VESELY
    refs: [Command circuit C-1]
  E5:
    text: Contacts of timing relay K6 stay closed although its timer has run out
    component: K6
    mode: contacts stay closed
    probability: 3e-3
    source: VESELY
    refs: [Command circuit C-1]
  E6:
    text: The timer in relay K6 stalls and never runs out
    component: K6
    mode: timer stalls
    probability: 2e-2
    source: VESELY
    refs: [Command circuit C-1]
  E7:
    text: The operator does not press emergency switch S3 when the burn runs on
    type: human
    component: Operator
    mode: omits the emergency cutoff
    probability: 1e-2
    source: VESELY
    refs: [Firing procedure F-1]
  E8:
    text: Contacts of emergency switch S3 stay closed when it is pressed
    component: S3
    mode: contacts stay closed
    probability: 5e-5
    source: VESELY
    refs: [Command circuit C-1]

# The tree's own tests: `ftlint check` fails if an edit makes one of them untrue.
scenarios:
  - {text: The emergency switch makes up for a stalled timer, failed: [E6], occurs: false}
  - {text: Nobody notices a stalled timer, failed: [E6, E7], occurs: true}
  - {text: IV2 alone can stop the flow, failed: [E2, E3, E4], occurs: false}
