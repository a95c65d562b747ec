# The two pump trains. With no `top`, this file is a library. Everything in it is illustrative.
ftlint: 1
include: [library/data.ft.yaml, library/power.ft.yaml]

gates:
  TRAIN_A:
    text: Train A delivers no water to the jacket
    or: [PUMP_A_START, PUMP_A_RUN, VALVE_A_SHUT, NO_POWER_A]
  TRAIN_B:
    text: Train B delivers no water to the jacket
    or: [PUMP_B_START, PUMP_B_RUN, VALVE_B_SHUT, NO_POWER_B]

events:
  PUMP_A_START:
    text: Pump A does not start when the flow switch calls for it
    component: P-101A
    data: PUMP_START
  PUMP_A_RUN:
    text: Pump A starts, then stops before the batch is safe
    component: P-101A
    data: PUMP_RUN
  VALVE_A_SHUT:
    text: The discharge valve of pump A is left shut after maintenance
    component: V-102A
    data: VALVE_LEFT_SHUT
  PUMP_B_START:
    text: Pump B does not start when the flow switch calls for it
    component: P-101B
    data: PUMP_START
  PUMP_B_RUN:
    text: Pump B starts, then stops before the batch is safe
    component: P-101B
    data: PUMP_RUN
  VALVE_B_SHUT:
    text: The discharge valve of pump B is left shut after maintenance
    component: V-102B
    data: VALVE_LEFT_SHUT
