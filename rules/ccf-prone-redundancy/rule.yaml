summary: Events that back each other up share a weakness, and count as independent
category: dependence
severity: high
profile: review
check: common_cause.ccf_prone_redundancy
options:
  assumed_beta: 0.1
  rise: 0.1
  max_trains: 8
  max_guesses: 10
references:
  - Clemens, Fault Tree Analysis, 4th edition (Cut Set Uses, Common Cause Vulnerability)
  - Vesely, Fault Tree Analysis (FTA) Concepts and Applications (Reviewing the Fault Tree for CCFs)
  - Ericson, Fault Tree Analysis (CCF)
