ftlint: 1
top: UNWANTED_START
gates:
  UNWANTED_START: {and: [CONTACTOR_WELDED, FUSE_INTACT]}
  FUSE_INTACT: {not: FUSE_BLOWN}  # expect: success-logic
events:
  CONTACTOR_WELDED: {probability: 1e-4}
  FUSE_BLOWN: {probability: 1e-2}
