ftlint: 1
top: ALL_LINKS_LOST
gates:
  ALL_LINKS_LOST: {and: [LINK_A, LINK_B, LINK_C]}  # expect: incredible-result
events:
  LINK_A: {probability: 1e-5}
  LINK_B: {probability: 1e-5}
  LINK_C: {probability: 1e-5}
