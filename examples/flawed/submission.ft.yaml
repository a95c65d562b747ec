# A tree that looks finished and meets its target, but would miss it without its mistakes.
# Run `ftlint check` on it to find them. The aircraft, documents and numbers are illustrative.
ftlint: 1
title: Cargo bay fire suppression, first submission
top: FIRE_NOT_PUT_OUT
mission_time: 8 h

scope:
  boundary: The cargo bay, its smoke detector, and both extinguisher bottles with their wiring
  resolution: Line-replaceable units
  initial_state: Dispatched with no known fault
ground_rules:
  human_error: The bottles fire automatically, so no crew action is needed
  common_cause: The two bottles are taken to be independent
  software: None; the firing logic is hard-wired
  latency: The smoke detector is tested at each heavy check

sources:
  FLEET: {kind: field, ref: Fleet removal records (illustrative)}
  BOTTLE_TESTS: {kind: test, ref: Qualification firings of the bottle (illustrative)}
  WORKSHOP: {kind: expert, ref: Estimate agreed at a design workshop (illustrative)}

gates:
  FIRE_NOT_PUT_OUT:
    text: A fire in the cargo bay is not put out in flight
    severity: catastrophic
    target: 1e-9 /h
    and: [CARGO_FIRE, NO_SUPPRESSION]
  NO_SUPPRESSION:
    text: No extinguishing agent reaches the burning cargo
    or: [DETECTOR_BLIND, NO_DISCHARGE, LINER_TORN]
  NO_DISCHARGE:
    text: Neither bottle discharges when commanded
    and: [NO_FORWARD_SHOT, NO_AFT_SHOT]
  NO_FORWARD_SHOT:
    text: The forward bottle gives no agent when commanded
    or: [FORWARD_SQUIB, FORWARD_UNPOWERED]
  NO_AFT_SHOT:
    text: The aft bottle gives no agent when commanded
    or: [AFT_SQUIB, AFT_UNPOWERED]
  FORWARD_UNPOWERED:
    text: No firing current is available at the forward bottle
    and: [LEFT_FEED_LOST, BATTERY_FLAT]
  LEFT_FEED_LOST:
    text: The left DC bus does not feed the forward bottle
    or: [LEFT_BUS_DEAD, LOAD_SHED]
  AFT_UNPOWERED:
    text: No firing current is available at the aft bottle
    and: [ESSENTIAL_FEED_OPEN, BATTERY_FLAT]

events:
  CARGO_FIRE:
    text: Cargo ignites in the bay during the flight
    rate: 1e-6 /h
    source: FLEET
  DETECTOR_BLIND:
    text: The smoke detector gives no signal in smoke
    rate: 2e-6 /h
    check_interval: 4000 h
    exposure: 8 h
    source: FLEET
  LINER_TORN:
    text: A tear in the bay liner lets the agent escape
    probability: 3e-6
    source: WORKSHOP
  LOAD_SHED:
    text: The left DC bus is shed in the emergency electrical configuration
    type: house
    state: true
  FORWARD_SQUIB:
    text: The squib of the forward bottle does not fire when current is applied
    probability: 5e-3
    source: BOTTLE_TESTS
    traits: {part: SQ-40}
  AFT_SQUIB:
    text: The squib of the aft bottle does not fire when current is applied
    probability: 5e-3
    source: BOTTLE_TESTS
    traits: {part: SQ-40}
  LEFT_BUS_DEAD:
    text: The fire burns through the feeder from the left DC bus
    probability: 2e-2
    source: FLEET
  ESSENTIAL_FEED_OPEN:
    text: Heat trips the breaker on the essential supply
    probability: 3e-2
    source: TBD
  BATTERY_FLAT:
    text: The firing battery holds too little charge to fire a squib
    probability: 1e-3
    source: FLEET
