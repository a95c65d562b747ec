summary: A number has more digits than anyone can know
category: data
severity: low
profile: audit
check: provenance.false_precision
options:
  max_digits: 3
references:
  - Clemens, Fault Tree Analysis, 4th edition (Common Fault Tree Abuses)
  - Ericson, Fault Tree Analysis (FTs Are Only Models)
