summary: A change raises a top by more than a tenth
category: revision
severity: medium
profile: review
check: revision.results.risk_increase
options: {tolerance: 0.1}
references:
  - Ericson, Fault Tree Analysis (measuring the effect of design changes)
