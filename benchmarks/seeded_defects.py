"""Seeds each kind of defect, one at a time, into the clean examples, and audits the result.

    python benchmarks/seeded_defects.py [--draws 5] [--verbose]

Exits with 1 unless every defect is found, with under 0.5 side findings above low for each.
"""

import argparse
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random
from typing import NamedTuple

from defects import SEEDS
from seeding import NoPlaceError, Site

from ftlint.analysis.analysis import Analysis
from ftlint.audit.rulebook import rulebook
from ftlint.audit.run import audit_path
from ftlint.audit.selection import Selection
from ftlint.formats.load import load
from ftlint.formats.writers import serialize
from ftlint.model.finding import Finding

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
CLEAN = (
    "monopropellant.ft.yaml",
    "cooling/cooling.ft.yaml",
    "revisions/rev-a.ft.yaml",
    "standby.ft.yaml",
    "phased.ft.yaml",
)
MOST_SIDE_FINDINGS = 0.5


class Trial(NamedTuple):
    rule: str
    model: str
    found: bool
    side: list[Finding]


def audited(text: bytes, settings: str) -> Sequence[Finding]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.ft.yaml")
        path.write_bytes(text)
        Path(folder, ".ftlint.yaml").write_text(settings or "profile: audit", encoding="utf-8")
        return audit_path(path.as_posix(), selection=Selection(profile="audit")).findings


def trials(name: str, draws: int) -> Iterator[Trial]:
    """Draws that give the same file count once."""
    clean = Analysis(load((EXAMPLES / name).as_posix()))
    before = audited(serialize(clean.model, name)[0], "")
    if any(finding.severity != "low" for finding in before):
        raise SystemExit(f"{name} is not clean: {before[0].message}")
    known = {finding.fingerprint for finding in before}
    for rule, seed in SEEDS.items():
        tried = set()
        for draw in range(draws):
            site = Site(clean, Random(f"{name} {rule} {draw}"))
            try:
                seed(site)
            except NoPlaceError:
                continue
            text = serialize(site.model, name)[0]
            if text not in tried:
                tried.add(text)
                new = [f for f in audited(text, site.settings) if f.fingerprint not in known]
                hit = next((f for f in new if f.rule == rule and points_at(f, site)), None)
                side = [f for f in new if f is not hit and f.severity != "low"]
                yield Trial(rule, name, hit is not None, side)


def points_at(finding: Finding, site: Site) -> bool:
    return not (site.touched and finding.subjects and site.touched.isdisjoint(finding.subjects))


def row(label: str, done: Sequence[Trial]) -> str:
    side = Counter(finding.rule for trial in done for finding in trial.side)
    listed = ", ".join(f"{rule} {count}" for rule, count in side.most_common(4))
    each = side.total() / max(len(done), 1)
    return f"| {label} | {len(done)} | {sum(t.found for t in done)} | {each:.2f} | {listed} |"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--draws", type=int, default=5, help="places tried for a kind in a model")
    parser.add_argument("--verbose", action="store_true", help="list misses and side findings")
    args = parser.parse_args()
    done = [trial for name in CLEAN for trial in trials(name, args.draws)]
    kinds = [rule.id for rule in rulebook().values() if rule.category != "revision"]
    print("| Kind | Seeded | Found | Side findings each | From |\n|---|---|---|---|---|")
    for kind in kinds:
        print(row(kind, [trial for trial in done if trial.rule == kind]))
    print(row(f"all {len(kinds)} kinds", done))
    for trial in done if args.verbose else ():
        for line in [*["not found"] * (not trial.found), *(f.message for f in trial.side)]:
            print(f"{trial.rule} in {trial.model}: {line}")
    every = all(trial.found for trial in done) and {trial.rule for trial in done} == set(kinds)
    quiet = sum(len(trial.side) for trial in done) < MOST_SIDE_FINDINGS * len(done)
    return 0 if every and quiet else 1


if __name__ == "__main__":
    sys.exit(main())
