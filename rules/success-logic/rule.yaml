summary: A failure can prevent the top
category: logic
severity: medium
profile: draft
check: contradictions.success_logic
references:
  - Vesely, Fault Tree Analysis (FTA) Concepts and Applications (The No Miracle Rule)
  - Clemens, Fault Tree Analysis, 4th edition (More Rules and Conventions)
  - Ericson, Fault Tree Analysis (Think in Terms of Failure Space)
