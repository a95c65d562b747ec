summary: An undeveloped event carries much of a result
category: data
severity: medium
profile: review
check: estimates.significant_undeveloped
options:
  importance: 0.1
references:
  - Clemens, Fault Tree Analysis, 4th edition (How Far Down Should a Fault Tree Grow)
  - Vesely, Fault Tree Analysis (FTA) Concepts and Applications (Termination of a Fault Tree Revisited)
