summary: An event is exposed for only part of the mission, with no reason given
category: time
severity: medium
profile: review
check: time.short_exposure
references:
  - Ericson, Fault Tree Analysis (High Consequence Errors; Audit Checklist)
  - "Vesely, Fault Tree Analysis (FTA): Concepts and Applications (failure exposure time)"
