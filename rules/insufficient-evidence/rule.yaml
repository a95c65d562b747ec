summary: The failures seen contradict a number, or are too few to support it
category: data
severity: high
profile: review
check: evidence.insufficient_evidence
options:
  confidence: 0.95
  thin_ratio: 0.1
references:
  - Clemens, Fault Tree Analysis, 4th edition (Caveats)
  - Ericson, Fault Tree Analysis (Understand Your Failure Data)
