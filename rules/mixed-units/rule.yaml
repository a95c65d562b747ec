summary: A cut set has two frequencies, or none where others have one
category: logic
severity: high
profile: draft
check: results.mixed_units
references:
  - Ericson, Fault Tree Analysis (Mission Calculation Errors)
  - Vesely, Fault Tree Analysis (FTA) Concepts and Applications (Basic Formulas for Primary Event Probabilities)
