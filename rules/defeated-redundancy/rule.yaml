summary: One shared event alone fails an AND or a vote
category: logic
severity: medium
profile: draft
check: redundancy.defeated_redundancy
references:
  - Ericson, Fault Tree Analysis (Example of the Power of FTA; CCF Examples)
  - Clemens, Fault Tree Analysis, 4th edition (Common Cause Oversight)
