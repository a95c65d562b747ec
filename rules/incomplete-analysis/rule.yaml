summary: A result is only bounded, or could not be computed
category: logic
severity: high
profile: draft
check: results.incomplete_analysis
references:
  - Ericson, Fault Tree Analysis (CS Truncation; Potential CS Truncation Errors)
