summary: A branch is under several gates and nobody has confirmed it
category: repeats
severity: medium
profile: review
check: repeats.unvalidated_mob
needs: moe
references:
  - Ericson, Fault Tree Analysis (Verify All MOEs and MOBs; Transfer Symbols)
