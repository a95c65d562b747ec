ftlint: 1
top: UNWANTED_START
gates:
  UNWANTED_START: {and: [CONTACTOR_WELDED, POWERED]}
  POWERED: {not: ISOLATED}
events:
  CONTACTOR_WELDED: {probability: 1e-4}
  ISOLATED: {type: house, state: false}
