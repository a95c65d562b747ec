summary: A common-cause group's members differ, or never meet
category: dependence
severity: medium
profile: review
check: groups.ccf_group_mismatch
references:
  - Vesely, Fault Tree Analysis (FTA) Concepts and Applications (Modeling of CCFs in a FT; Reviewing the Fault Tree for CCFs)
