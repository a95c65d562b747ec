summary: One kind of part has different numbers for one failure mode
category: data
severity: medium
profile: review
check: provenance.inconsistent_data
references:
  - Ericson, Fault Tree Analysis (FT Accounting)
