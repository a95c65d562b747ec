summary: An event has no number, or a rate has no time
category: data
severity: high
profile: review
check: provenance.missing_data
references:
  - Ericson, Fault Tree Analysis (Provide Necessary Node Data)
