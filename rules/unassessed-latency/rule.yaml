summary: A guard's failure could go unnoticed, and the tree does not say whether it can
category: time
severity: medium
profile: review
check: time.unassessed_latency
options:
  words: [alarm, backup, back-up, detector, extinguisher, interlock, monitor, relief, sprinkler, standby, stand-by, watchdog]
references:
  - Ericson, Fault Tree Analysis (Latency; Audit Checklist)
