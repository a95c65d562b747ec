# The electrical supply: a library for any model of the plant to include. It is illustrative.
ftlint: 1
include: [data.ft.yaml]

gates:
  NO_POWER_A:
    text: Bus A has no voltage
    or: [BUS_A, NO_SUPPLY_A]
  NO_SUPPLY_A:
    text: Neither the grid nor diesel generator A feeds bus A
    and: [GRID_LOST, DIESEL_A]
  NO_POWER_B:
    text: Bus B has no voltage
    or: [BUS_B, NO_SUPPLY_B]
  NO_SUPPLY_B:
    text: Neither the grid nor diesel generator B feeds bus B
    and: [GRID_LOST, DIESEL_B]

events:
  GRID_LOST:
    text: The grid supply to the site is cut off during the mission
    component: Grid connection
    mode: no voltage
    rate: 0.2 /y
    source: PLANT_RECORDS
    evidence: {failures: 3, time: 15 y}
    refs: [Single-line diagram 200]
    moe: {under: [NO_SUPPLY_A, NO_SUPPLY_B], reason: One incoming line feeds both buses}
  BUS_A:
    text: Bus A trips on a short circuit
    component: SB-201A
    data: BUS_SHORT
  DIESEL_A:
    text: Diesel generator A does not start and take load
    component: DG-202A
    data: DIESEL_START
  BUS_B:
    text: Bus B trips on a short circuit
    component: SB-201B
    data: BUS_SHORT
  DIESEL_B:
    text: Diesel generator B does not start and take load
    component: DG-202B
    data: DIESEL_START

common_cause:
  DIESELS:
    text: Both generators have one design and one fuel tank
    members: [DIESEL_A, DIESEL_B]
    beta: 0.05
    source: CCF_REVIEW
  BUSES:
    text: Both switchboards have one design, in separate rooms
    members: [BUS_A, BUS_B]
    beta: 0.02
    source: CCF_REVIEW
