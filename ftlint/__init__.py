"""The linter and audit tool for fault trees kept as code."""
