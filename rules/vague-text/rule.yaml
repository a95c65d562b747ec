summary: An event's text says that something fails, but not how
category: documentation
severity: medium
profile: review
check: wording.vague_text
references:
  - Ericson, Fault Tree Analysis (Correct Node Wording Is Important; Medium Consequence Errors)
