# A phased mission: the rates and the logic change from one phase to the next, and a part that has
# failed stays failed. A radar lost in the climb does no harm until the landing needs it.
#
# The aircraft and all its numbers are illustrative.
ftlint: 1
title: Survey drone, loss of the aircraft in one sortie
top: AIRCRAFT_LOST
phases: {climb: 6 min, survey: 5 h, landing: 4 min}

scope:
  boundary: Propulsion and the height sensors; the airframe and the radio link have their own trees
  resolution: Line-replaceable units
  initial_state: On the launcher, with every unit just tested
ground_rules:
  human_error: None is modelled; the sortie is flown with no pilot
  common_cause: The engine and the motor share no fuel, power or control, and nor do the sensors
  software: The flight software is assessed in its own tree
  latency: Every unit is tested before each sortie

sources:
  TRIALS: {kind: test, ref: Illustrative figures for this example}

gates:
  AIRCRAFT_LOST:
    text: The aircraft hits the ground out of control
    severity: major
    target: 1e-3
    phased: {climb: CANNOT_CLIMB, survey: NO_THRUST, landing: CANNOT_LAND}
  CANNOT_CLIMB:
    text: Thrust falls below the full power that the climb needs
    or: [ENGINE, MOTOR]
  NO_THRUST:
    text: Neither the engine nor the motor keeps the aircraft level
    and: [ENGINE, MOTOR]
    moe: {under: [AIRCRAFT_LOST, CANNOT_LAND], reason: The approach needs thrust as the survey does}
  CANNOT_LAND:
    text: The aircraft cannot fly its approach and flare
    or: [NO_THRUST, NO_HEIGHT]
  NO_HEIGHT:
    text: The autopilot has no height above the ground
    and: [RADAR, LIDAR]

events:
  ENGINE:
    text: Piston engine stops in flight
    rate: {climb: 2e-3 /h, survey: 5e-4 /h, landing: 5e-4 /h}
    error_factor: 3
    source: TRIALS
    moe: {under: [CANNOT_CLIMB, NO_THRUST], reason: One engine serves in every phase}
  MOTOR:
    text: Electric motor winding burns open
    rate: {climb: 8e-4 /h, survey: 1e-4 /h, landing: 3e-4 /h}
    error_factor: 3
    source: TRIALS
    moe: {under: [CANNOT_CLIMB, NO_THRUST], reason: One motor serves in every phase}
  RADAR:
    text: Radar altimeter stops transmitting
    rate: {climb: 4e-3 /h, survey: 6e-4 /h, landing: 6e-4 /h}
    error_factor: 5
    latent: false
    source: TRIALS
  LIDAR:
    text: Laser range finder window is fouled
    rate: 3e-3 /h
    error_factor: 5
    latent: false
    source: TRIALS
