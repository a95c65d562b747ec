summary: Human errors in one cut set multiply to less than people achieve
category: dependence
severity: medium
profile: review
check: people.dependent_human_errors
options:
  floor: 1e-5
references:
  - Vesely, Fault Tree Analysis (FTA) Concepts and Applications (Reviewing the Fault Tree for CCFs)
  - Clemens, Fault Tree Analysis, 4th edition (Typical Human Operator Failure Rates)
