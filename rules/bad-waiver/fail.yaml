ftlint: 1
top: DARK
waive:
  missing-scope: TBD  # expect: bad-waiver
  missing-txet: The names are explained in the design report  # expect: bad-waiver
events:
  DARK:
    waive:
      missing-text: {reason: Wording is under review, until: 2020-01-31}  # expect: bad-waiver
