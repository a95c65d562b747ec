summary: The model does not state its boundary, resolution or initial state
category: documentation
severity: medium
profile: review
check: documentation.missing_scope
needs: scope
references:
  - "Vesely, Fault Tree Analysis (FTA): Concepts and Applications (Defining the Boundary and Resolution of the Fault Tree)"
