summary: Two names seem to stand for one failure
category: repeats
severity: medium
profile: review
check: aliases.missed_moe
options:
  max_guesses: 10
references:
  - Ericson, Fault Tree Analysis (Node Naming Convention)
  - Clemens, Fault Tree Analysis, 4th edition (More Rules and Conventions)
