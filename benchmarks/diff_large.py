"""Times `diff` of one changed gate in Aralia's edfpa14b against `analyze` of the same tree.

Usage: python benchmarks/diff_large.py CORPUS/aralia/edfpa14b.xml [GATE...]
"""

import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from process import ftlint, installed, side_by_side

GATES = ("g3", "g15", "g100")
TARGET = 3


def flip(source: Path, gate: str, target: Path) -> None:
    """Writes the tree with one AND made an OR, or the reverse."""
    tree = ElementTree.parse(source)
    [formula] = tree.findall(f".//define-gate[@name='{gate}']/*")
    formula.tag = {"and": "or", "or": "and"}[formula.tag]
    tree.write(target)


def main(source: Path, gates: list[str]) -> None:
    analyze = installed("ftlint", "analyze", source, "--format", "json")
    for gate in gates:
        with tempfile.TemporaryDirectory() as folder:
            changed = Path(folder, source.name)
            flip(source, gate, changed)
            [new] = ftlint("analyze", changed, "--format", "json").document()["results"]
            compare = installed("ftlint", "diff", source, changed, "--format", "json")
            old, diff = side_by_side(analyze, compare, repeat=5)
        count = old.document()["results"][0]["cut_sets"]["count"]
        [result] = diff.document()["models"][0]["results"]
        added, removed = (result["cut_sets"][side]["count"] for side in ("added", "removed"))
        if count + added - removed != new["cut_sets"]["count"]:
            raise SystemExit(f"{gate}: the counts of diff and analyze disagree")
        print(
            f"{gate}: {result['logic']}, {count:,} cut sets, {added:,} added, {removed:,} removed; "
            f"{diff.seconds:.1f} s, {diff.seconds / old.seconds:.1f} times analyze "
            f"(target: at most {TARGET})"
        )


if __name__ == "__main__":
    if len(sys.argv) < 2:
        raise SystemExit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2:] or list(GATES))
