# These hold models that are wrong on purpose, for the tests.
exclude: [rules/, tests/]
