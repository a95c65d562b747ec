"""Times `diff` of one changed gate in Aralia's edfpa14b against `analyze` of the same tree.

Usage: python benchmarks/diff_large.py CORPUS/aralia/edfpa14b.xml [GATE...]
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple
from xml.etree import ElementTree

GATES = ("g3", "g15", "g100")
TARGET = 3


class Run(NamedTuple):
    wall: float
    cpu: float
    result: dict[str, Any]


def ftlint(*args: str | Path) -> Run:
    command = [sys.executable, "-m", "ftlint", *map(str, args), "--format", "json"]
    start, before = time.perf_counter(), os.times()
    done = subprocess.run(command, capture_output=True, check=False)
    wall, after = time.perf_counter() - start, os.times()
    if done.returncode > 1:
        raise SystemExit(done.stderr.decode())
    document = json.loads(done.stdout)
    [result] = document["models"][0]["results"] if "models" in document else document["results"]
    return Run(wall, sum(after[2:4]) - sum(before[2:4]), result)


def flip(source: Path, gate: str, target: Path) -> None:
    """Writes the tree with one AND made an OR, or the reverse."""
    tree = ElementTree.parse(source)
    [formula] = tree.findall(f".//define-gate[@name='{gate}']/*")
    formula.tag = {"and": "or", "or": "and"}[formula.tag]
    tree.write(target)


def main(source: Path, gates: list[str]) -> None:
    old = ftlint("analyze", source)
    count = old.result["cut_sets"]["count"]
    print(f"analyze: {old.wall:.1f} s ({old.cpu:.1f} s CPU), {count:,} cut sets")
    for gate in gates:
        with tempfile.TemporaryDirectory() as folder:
            changed = Path(folder, source.name)
            flip(source, gate, changed)
            new, diff = ftlint("analyze", changed), ftlint("diff", source, changed)
        added, removed = (diff.result["cut_sets"][side]["count"] for side in ("added", "removed"))
        if count + added - removed != new.result["cut_sets"]["count"]:
            raise SystemExit(f"{gate}: the counts of diff and analyze disagree")
        print(
            f"{gate}: {diff.result['logic']}, {added:,} added, {removed:,} removed; "
            f"{diff.wall:.1f} s ({diff.cpu:.1f} s CPU), {diff.wall / old.wall:.1f} times analyze "
            f"({diff.cpu / old.cpu:.1f} in CPU; target {TARGET}); "
            f"analyze of the changed tree {new.wall:.1f} s ({new.cpu:.1f} s CPU)"
        )


if __name__ == "__main__":
    if len(sys.argv) < 2:
        raise SystemExit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2:] or list(GATES))
