"""ftlint beside SCRAM and yamllint, as whole processes, with the answers compared.

Usage: python benchmarks/speed.py CORPUS [aralia] [counts] [check] [plants]
"""

import csv
import math
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from xml.etree import ElementTree

from pairs import count_to_order_two
from plant import plant
from process import Command, Run, ftlint, installed, side_by_side

EXAMPLE = Path(__file__).parent.parent / "examples" / "monopropellant.ft.yaml"
SCRAM = ("scram", "--bdd", "--probability", "true", "--importance", "true", "-l", "2")


def show(title: str, ours: Run, other: Run | None = None, peer: str = "") -> None:
    line = f"{title:34} {ours.seconds:7.2f} s {ours.megabytes:6.0f} MB"
    if other:
        line += f"   {peer} {other.seconds:.2f} s, {other.megabytes:.0f} MB"
        line += f": ratio {ours.seconds / other.seconds:.2f}"
    print(line, flush=True)


def agree(tree: str, ours: float, theirs: float) -> None:
    if not math.isclose(ours, theirs, rel_tol=1e-5 if isinstance(ours, float) else 0):
        raise SystemExit(f"{tree}: ftlint gives {ours}, but {theirs} is expected")


def solved_trees(corpus: Path) -> dict[Path, dict[str, str]]:
    with (corpus / "aralia" / "expected.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["probability"]]
    return {corpus / "aralia" / f"{row['tree']}.xml": row for row in rows}


def total(runs: list[Run]) -> Run:
    seconds, cpu = sum(run.seconds for run in runs), sum(run.cpu for run in runs)
    return Run(seconds, cpu, max(run.megabytes for run in runs), b"")


def aralia(corpus: Path) -> None:
    ours, theirs = [], []
    for path, row in solved_trees(corpus).items():
        command = installed("ftlint", "analyze", path, "--max-order", "2", "--format", "json")
        our_run, their_run = side_by_side(command, (*SCRAM, path), repeat=3)
        ours.append(our_run)
        theirs.append(their_run)
        [result] = our_run.document()["results"]
        [peer] = ElementTree.fromstring(their_run.output).iter("sum-of-products")
        agree(path.stem, result["probability"], float(peer.attrib["probability"]))
        agree(path.stem, result["probability"], float(row["probability"]))
        count = result["cut_sets"]["count"]
        others = {int(peer.attrib["products"]), int(row["cut_sets_up_to_order_2"])}
        if others != {count}:
            agree(path.stem, count, count_to_order_two(path))
            print(f"{path.stem}: SCRAM counts {others}, but enumeration confirms ftlint's {count}")
        show(path.stem, our_run, their_run, "SCRAM")
    show(f"all {len(ours)}, to order 2", total(ours), total(theirs), "SCRAM")


def counts(corpus: Path) -> None:
    runs = []
    for path, row in solved_trees(corpus).items():
        runs.append(ftlint("analyze", path, "--format", "json"))
        [result] = runs[-1].document()["results"]
        agree(path.stem, result["cut_sets"]["count"], int(row["minimal_cut_sets"]))
        show(path.stem, runs[-1])
    show(f"all {len(runs)}, every cut set", total(runs))


def check(corpus: Path) -> None:
    def checking(path: Path, *flags: str) -> Command:
        return installed("ftlint", "check", path, *flags)

    small, lint = side_by_side(checking(EXAMPLE), installed("yamllint", EXAMPLE), repeat=41)
    show("monopropellant", small, lint, "yamllint")
    reactor = corpus / "saphire" / "mhtgr-saphire8" / "MHTGR.MARD"
    trees, small = side_by_side(checking(reactor), checking(EXAMPLE), repeat=7)
    show("240 SAPHIRE trees", trees, small, "monopropellant")
    with tempfile.TemporaryDirectory() as name:
        sizes = {events: Path(name, f"{events}.ft.yaml") for events in (5_000, 50_000)}
        for events, path in sizes.items():
            path.write_text(plant(events), encoding="utf-8")
        audits = [checking(path, "--profile", "audit") for path in sizes.values()]
        middle, large, lint = side_by_side(*audits, installed("yamllint", sizes[5_000]), repeat=7)
        show("5,000 events", middle, lint, "yamllint")
        show("50,000 events", large, middle, "5,000 events")
        folder = Path(name, "many")
        folder.mkdir()
        for seed in range(200):
            (folder / f"{seed}.ft.yaml").write_text(plant(100, seed), encoding="utf-8")
        many = ftlint("check", folder)
        show(f"200 models, on {many.cpu / many.seconds:.1f} cores", many)


def plants(corpus: Path) -> None:
    """A file is one process for all its tops. One that takes minutes is also timed top by top."""
    files = sorted((corpus / "open-psa" / "generic-pwr").glob("*.xml"))
    for path in [*files, corpus / "cafta" / "GT-MFT.ftp", corpus / "aralia" / "nus9601.xml"]:
        run = ftlint("analyze", path, "--format", "json")
        results = run.document()["results"]
        show(path.stem[:32], run)
        print(f"  {sum(bool(each['exact']) for each in results)} of {len(results)} tops exact")
        for each in results:
            if not each["exact"]:
                print(f"  {each['top']}: bounds {each['bounds']}")
            elif not each["cut_sets"]["complete"]:
                print(f"  {each['top']}: exact, but with only some of its cut sets")
        if run.seconds > 60 and len(results) > 1:
            for top in (each["top"] for each in results):
                alone = ftlint("analyze", path, "--gate", top, "--format", "json")
                show(f"  {top} alone, exact: {alone.document()['results'][0]['exact']}", alone)


PARTS: dict[str, Callable[[Path], None]] = {f.__name__: f for f in (aralia, counts, check, plants)}

if __name__ == "__main__":
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= PARTS.keys():
        raise SystemExit(__doc__)
    for part in sys.argv[2:] or PARTS:
        PARTS[part](Path(sys.argv[1]))
