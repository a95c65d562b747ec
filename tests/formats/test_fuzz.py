"""Damaged copies of every sample end in a model or in a located error.

Set FTLINT_FUZZ_ROUNDS for a longer run.
"""

import contextlib
import os
import random
import re
from pathlib import Path

import pytest

from ftlint.formats.disk import Disk
from ftlint.formats.load import READERS, load
from ftlint.model.errors import InvalidModelError
from tests.helpers import ROOT

ROUNDS = int(os.environ.get("FTLINT_FUZZ_ROUNDS", "60"))
SAMPLES = sorted(
    path
    for folder in ("samples", "frozen")
    for path in (ROOT / "tests" / folder).rglob("*")
    if path.is_file() and path.suffix not in (".py", ".pyc")
)
SCRAPS = [
    *(b"", b" ", b"\n", b"\t", b"\0", b"\xff", b"\xef\xbb\xbf", "\u2028\u0663\u00b2".encode()),
    *b"0 1 -1 2 1e999 1e-999 1e308 1e-308 nan 1,000 0,5 1/0 99999999999999999999 true ~".split(),
    *rb""", : ; " ' [ ] [] {} { } [[]] {a:} < > / = * ? # | - &a *a <<: ! "\ud800" "\0" """.split(),
]


def damaged(data, rng):
    for _ in range(rng.choice((1, 1, 2, 4))):
        pieces = re.split(rng.choice((rb"(\n)", rb"([\w.+-]+)", rb"([\w.+-]+)", rb"(\W)")), data)
        here, there = rng.randrange(len(pieces)), rng.randrange(len(pieces))
        match rng.randrange(8):
            case 0:
                pieces[here] += pieces[there]
            case 1:
                del pieces[here : here + rng.choice((1, 4, len(pieces)))]
            case 2 | 3 | 4:
                pieces[here] = pieces[there - (there - here) % 2]
            case _:
                pieces[here] = rng.choice(SCRAPS)
        data = b"".join(pieces)
    return data


class WithOneFileChanged(Disk):
    def __init__(self, path, data):
        self.changed = {path: data}

    def read(self, path):
        return self.changed[Path(path)] if Path(path) in self.changed else super().read(path)


def is_model(path):
    return path.suffix.lower() in (*READERS, ".yaml")


@pytest.fixture(scope="module")
def openers():
    """For each file, the models that read it: some formats come as several files."""
    found = {path: [path] if is_model(path) else [] for path in SAMPLES}
    for path in filter(is_model, SAMPLES):
        with contextlib.suppress(InvalidModelError):
            for name in list(load(str(path)).files)[1:]:
                found[Path(name)].append(path)
    return found


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.name)
def test_damage_ends_in_a_model_or_a_located_error(sample, openers):
    assert openers[sample], "no sample model reads this file"
    rng = random.Random(sample.name)
    for _ in range(ROUNDS):
        files = WithOneFileChanged(sample, damaged(sample.read_bytes(), rng))
        try:
            model = load(str(rng.choice(openers[sample])), files)
        except InvalidModelError as error:
            assert error.findings
            assert all(f.span.path and f.span.line > 0 and f.message for f in error.findings)
        else:
            assert all(name in model for gate in model.gates.values() for name in gate.children)
