ftlint: 1
top: DARK
waive:
  missing-scope: The scope is section 2 of the design report
events:
  DARK:
    waive:
      missing-text: {reason: Wording is under review, by: safety-board, until: 2999-12-31}
