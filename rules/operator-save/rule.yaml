summary: The tree takes credit for a recovery with no justification
category: dependence
severity: medium
profile: review
check: people.operator_save
references:
  - Ericson, Fault Tree Analysis (Think in Terms of Failure Space)
