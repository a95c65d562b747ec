summary: A result hangs on an expert estimate
category: data
severity: medium
profile: review
check: estimates.sensitive_estimate
options:
  importance: 0.1
references:
  - Clemens, Fault Tree Analysis, 4th edition (Use Sensitivity Tests)
  - Vesely, Fault Tree Analysis (FTA) Concepts and Applications (Using Expert Opinion)
