"""What the tests of `diff` share: a small model, edits to it, and their review."""

from pathlib import Path

from ftlint.audit.review import review_files
from ftlint.audit.selection import Selection
from tests.helpers import git, write

MODEL = """\
ftlint: 1
top: TOP
mission_time: 10 h
sources:
  LOG: {kind: field, ref: Site log}
gates:
  TOP: {and: [LEFT, RIGHT], severity: hazardous, target: 1e-3}
  LEFT: {or: [PUMP, VALVE]}
  RIGHT: {or: [DIESEL, TANK]}
events:
  PUMP: {text: The pump seizes, rate: 1e-3 /h, source: LOG}
  VALVE: {text: The valve sticks shut, probability: 2e-3, source: LOG}
  DIESEL: {text: The diesel does not start, probability: 3e-2, source: LOG}
  TANK: {text: The tank runs dry, rate: 1e-6 /h, check_interval: 1 y, source: LOG}
"""
ONE_VALVE_FOR_BOTH = {"[DIESEL, TANK]": "[DIESEL, TANK, VALVE]"}


def edited(edits, text=MODEL):
    for old, new in edits.items():
        assert old in text
        text = text.replace(old, new)
    return text


def reviewed(edits, old=MODEL, select=("revision",), suffix=".ft.yaml"):
    """The one model's review. The files go in the current folder."""
    paths = write(f"old{suffix}", old), write(f"new{suffix}", edited(edits, old))
    [model] = review_files(*map(str, paths), Selection(select=select)).models
    assert model.old and model.new, (model.audit.findings, model.audit.notices)
    return model


def commit(files, cwd="."):
    for path, text in files.items():
        write(Path(cwd, path), text)
    git("add", "-A", cwd=cwd)
    git("commit", "-m", "step", cwd=cwd)
    return git("rev-parse", "HEAD", cwd=cwd)
