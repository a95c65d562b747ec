# Settings for every model in this folder and below. `ftlint schema --settings` lists the keys.
profile: review  # draft, review or audit
fail_on: high    # high, medium, low or never

# exclude: [archive/]
# rules:
#   vague-text: low
#   single-input-gate: off
