summary: Text uses the analyst's terms, such as "primary failure", in place of a description
category: documentation
severity: low
profile: audit
check: wording.method_words
references:
  - Ericson, Fault Tree Analysis (Correct Node Wording Is Important; Follow Standard Construction Rules)
