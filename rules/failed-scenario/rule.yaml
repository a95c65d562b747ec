summary: The tree contradicts one of its own scenarios
category: logic
severity: high
profile: draft
check: contradictions.failed_scenario
references:
  - Vesely, Fault Tree Analysis (FTA) Concepts and Applications (Validating an FTA)
  - Ericson, Fault Tree Analysis (Validate all CSs)
