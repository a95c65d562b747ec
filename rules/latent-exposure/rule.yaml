summary: A failure that can lie hidden is exposed for less time than it can hide
category: time
severity: high
profile: review
check: time.latent_exposure
references:
  - Ericson, Fault Tree Analysis (Latency; Audit Checklist)
