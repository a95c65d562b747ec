summary: A spare does not say how fast it fails while it waits
category: time
severity: medium
profile: review
check: time.unstated_dormancy
references:
  - Chelson, Reliability Computation Using Fault Tree Analysis, JPL Technical Report 32-1542 (dormant parameters)
