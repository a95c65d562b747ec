summary: A top is too small to believe
category: data
severity: medium
profile: review
check: results.incredible_result
options:
  floor: 1e-12
references:
  - Clemens, Fault Tree Analysis, 4th edition (Common Fault Tree Abuses)
  - Ericson, Fault Tree Analysis (Perform a Numerical Reality Check)
