summary: A beta factor is outside the usual range with no justification
category: dependence
severity: medium
profile: review
check: groups.ccf_factor_range
options:
  low: 0.01
  high: 0.3
references:
  - Vesely, Fault Tree Analysis (FTA) Concepts and Applications (Quantification of CCFs, the Beta Factor Model)
