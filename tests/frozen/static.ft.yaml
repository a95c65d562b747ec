# Frozen: a stored version-1 file must always give these results. Add files; never edit one.
ftlint: 1
title: Static logic and event data
description: Illustrative. Each top exercises a few keys.
top: [SHARED, VOTE, EITHER, GUARDED, TIMED, REPAIRED, INITIATED, BETA, MGL, ALPHA, DISJOINT]
include: [library.ft.yaml]
mission_time: 100 h
scope: {boundary: One skid, resolution: Whole units, initial_state: Running}
ground_rules:
  human_error: Event D
  common_cause: Three groups
  software: Event CODE
  latency: Events TESTED and TESTED_REPAIRED
assumptions: [The numbers are illustrative]
meta: {project: 7, tags: [frozen]}
waive:
  vague-text: The texts are placeholders
  missing-text: {reason: The names say enough, by: safety-board, until: 2999-01-31}
moe:
  A: {under: [LEFT, VOTE, EITHER], reason: The same part}

gates:
  SHARED:
    text: A repeated event under an AND
    and: [LEFT, RIGHT]
    severity: minor
    target: 0.2
    fault: system
    claimed: {probability: 0.154, cut_sets: [[A], [B, C]], max_order: 2, cutoff: 1e-9}
    refs: [H-1]
    notes: A + B.C
    meta: {sheet: 1}
    waive: {defeated-redundancy: Shown on purpose}
  LEFT: {or: [A, B]}
  VOTE: {at_least: {k: 2, of: [A, B, C]}, target: 1e-2 /h}
  EITHER: {xor: [A, NOT_B]}
  NOT_B: {not: B, moe: {under: [EITHER], reason: Used once}}
  GUARDED: {inhibit: {input: ENABLED, condition: COLD}}
  ENABLED: {and: [D, "ON"]}
  TIMED: {and: [RATED, EXPOSED, TESTED, TESTED_REPAIRED, WORN, CYCLED, RANGED]}
  REPAIRED: {and: [PUMP_1, PUMP_2]}
  INITIATED: {and: [SURGE, C]}
  BETA: {and: [B1, B2, B3]}
  MGL: {and: [M1, M2, M3]}
  ALPHA: {at_least: {k: 2, of: [A1, A2, A3]}}
  DISJOINT: {or: [OPEN, SHUT]}
  CODED: {or: [CODE, FLOOD]}

events:
  D:
    text: The fitter leaves the cover off
    type: human
    probability: 40 %
    source: GUESS
    justification: Illustrative
    evidence: {failures: 4, demands: 10}
    error_factor: 2
    component: Fitter
    mode: omission
    traits: {crew: day, exposed_to: [noise, heat]}
    refs: [P-3]
    notes: None
    meta: {owner: maintenance}
    waive: {sensitive-estimate: {reason: Illustrative}}
    moe: {under: [ENABLED], reason: Used once}
  "ON": {type: house, state: true}
  COLD: {type: condition, probability: 1/4}
  RATED: {rate: 1e-3 /h, latent: false, evidence: {failures: 2, time: 2000 h}}
  EXPOSED: {type: secondary, mtbf: 500 h, exposure: 30 min}
  TESTED: {rate: 2000 FIT, latent: true, check_interval: 1 y, role: monitor}
  TESTED_REPAIRED: {rate: 10 FPMH, check_interval: 1 mo, repair_time: 1 d}
  WORN: {weibull: {shape: 2, scale: 400 h}}
  CYCLED: {probability: 1e-3, demands: 50}
  RANGED: {type: undeveloped, range: [0.01, 0.1]}
  PUMP_1: {data: PUMP}
  PUMP_2: {data: PUMP, repair_time: 20 h}
  SURGE: {frequency: 0.5 /y}
  B1: &triple {probability: 1e-3}
  B2: *triple
  B3: {<<: *triple, type: basic}
  M1: *triple
  M2: *triple
  M3: *triple
  A1: *triple
  A2: *triple
  A3: *triple
  OPEN: {probability: 0.25}
  SHUT: {probability: 0.5}
  CODE: {type: software, dal: B, probability: 1e-2}
  FLOOD: {probability: 1e-4, common_cause_of: [PUMP_1, PUMP_2]}

common_cause:
  BETA_GROUP:
    text: Three like parts
    members: [B1, B2, B3]
    beta: 0.01
    source: RECORDS
    justification: Illustrative
    notes: None
    meta: {sheet: 2}
    waive: {ccf-factor-range: Illustrative}
  MGL_GROUP: {members: [M1, M2, M3], mgl: [0.1, 0.3]}
  ALPHA_GROUP: {members: [A1, A2, A3], alpha: [0.95, 0.04, 0.01], testing: non-staggered}
exclusive:
  - [OPEN, SHUT]
scenarios:
  - {text: B alone is not enough, failed: [B], occurs: false, gate: SHARED}
