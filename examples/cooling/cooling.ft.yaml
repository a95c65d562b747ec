# A model kept in several files. The plant, its documents and all the numbers are illustrative.
#
#   cooling.ft.yaml        this file: the top event, the scope and what ties the trains together
#   trains.ft.yaml         the two pump trains
#   library/power.ft.yaml  the electrical supply, which other models of the plant would share
#   library/data.ft.yaml   the sources and the failure data
ftlint: 1
title: Emergency cooling of a batch reactor
description: >-
  When the normal jacket cooling is lost, two pump trains start and draw from one water tank.
  Either train removes the heat of reaction. Each has its own bus, fed from the grid or from its
  own diesel generator.
top: NO_COOLING
mission_time: 24 h
include: [trains.ft.yaml]

scope:
  boundary: The water tank, both pump trains and their power, as far as the jacket inlet
  resolution: Pumps, valves, buses and generators as whole units; pipework is left out
  initial_state: Normal cooling has just been lost, and neither train is out for maintenance
ground_rules:
  human_error: A valve left shut after maintenance is modelled; no recovery is credited
  common_cause: Each pair of like parts is a group, and so is the pair of maintenance errors
  software: There is none; a hard-wired flow switch starts both pumps
  latency: Standby failures build up between tests, and are exposed for the whole interval
assumptions:
  - One train is enough for the hottest recipe
  - A batch is safe after 24 hours of cooling

gates:
  NO_COOLING:
    text: Emergency cooling delivers no water to the jacket within 24 hours of a demand
    severity: major
    target: 2e-3
    or: [TANK_EMPTY, BOTH_TRAINS]
  BOTH_TRAINS:
    text: Neither pump train delivers water to the jacket
    and: [TRAIN_A, TRAIN_B]

events:
  TANK_EMPTY:
    text: The water tank leaks empty between two level rounds
    component: T-100
    mode: leaks
    rate: 1e-7 /h
    check_interval: 1 wk
    source: PLANT_RECORDS
    refs: [P&ID 100]

common_cause:
  PUMPS_START:
    text: Both pumps have one design and one maintenance routine
    members: [PUMP_A_START, PUMP_B_START]
    beta: 0.05
    source: CCF_REVIEW
  PUMPS_RUN:
    text: Both pumps draw the same water and stand in one room
    members: [PUMP_A_RUN, PUMP_B_RUN]
    beta: 0.05
    source: CCF_REVIEW
  VALVES_LEFT_SHUT:
    text: One crew services both trains, in different weeks
    members: [VALVE_A_SHUT, VALVE_B_SHUT]
    beta: 0.1
    source: CCF_REVIEW

scenarios:
  - {text: One train is enough, failed: [PUMP_A_START, VALVE_A_SHUT], occurs: false}
  - {text: The diesels carry a loss of the grid, failed: [GRID_LOST], occurs: false}
  - {text: A blackout stops both trains, failed: [GRID_LOST, DIESEL_A, DIESEL_B], occurs: true}
