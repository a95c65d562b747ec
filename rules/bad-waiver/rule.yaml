summary: A waiver has no real reason, has expired, names no rule or is not needed
category: documentation
severity: medium
profile: review
references:
  - Ericson, Fault Tree Analysis (Document Your FTA)
