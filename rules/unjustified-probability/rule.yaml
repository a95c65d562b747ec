summary: A judged or extreme number has no justification
category: data
severity: medium
profile: review
check: provenance.unjustified_probability
options:
  min_probability: 1e-9
  min_rate: 1e-10
  min_human_error: 1e-4
references:
  - Vesely, Fault Tree Analysis (FTA) Concepts and Applications (Using Expert Opinion)
  - Ericson, Fault Tree Analysis (Human Reliability is Complex; Medium Consequence Errors)
  - Clemens, Fault Tree Analysis, 4th edition (Common Fault Tree Abuses)
