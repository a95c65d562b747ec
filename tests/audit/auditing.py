"""Auditing a model that is written in a test."""

import textwrap

from ftlint.audit.run import audit_path
from ftlint.audit.selection import Selection
from tests.helpers import write

# Two independent guards, each exposed for less than its check interval.
GUARDED = """
top: TOP
mission_time: 10 h
gates:
  TOP: {or: [MAJOR, MINOR]}
  MAJOR: {and: [A, SLOW]}
  MINOR: {and: [B, QUICK]}
events:
  A: {probability: 0.1}
  B: {probability: 0.1}
  QUICK: {rate: 1e-6, check_interval: 100 h, exposure: 10 h}
  SLOW: {rate: 1e-6, check_interval: 1000 h, exposure: 10 h}
"""


def model(text, path="m.ft.yaml"):
    return write(path, "ftlint: 1\n" + textwrap.dedent(text).lstrip("\n")).as_posix()


def audit(text, *rules, settings=None, **selection):
    """Call with the `folder` fixture."""
    if settings is not None:
        write(".ftlint.yaml", settings)
    return audit_path(model(text), selection=Selection(select=rules, **selection))


def brief(result):
    return [(finding.rule, finding.severity, *finding.subjects) for finding in result.findings]
