"""Read every public model, convert it, and compare its results with the published ones.

    python benchmarks/corpus.py CORPUS

Exits with status 1 if a conversion changes a model or a result differs.
"""

import csv
import math
import shutil
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.request import Request
from ftlint.analysis.results import analyze
from ftlint.formats.load import ReadOptions, load
from ftlint.formats.writers import serialize
from ftlint.model.errors import InvalidModelError
from ftlint.model.nodes import DYNAMIC_KINDS
from ftlint.model.probability import event_probability
from ftlint.model.tree import Model

FORMATS = {
    ".xml": "Open-PSA",
    ".dft": "Galileo",
    ".mard": "SAPHIRE",
    ".ftl": "SAPHIRE",
    ".ftp": "CAFTA",
}
COLUMNS = ("Models", "Loaded", "Refused", "To YAML", "Static", "To Open-PSA", "SCRAM accepts")


def models(corpus: Path) -> list[tuple[str, ...]]:
    """The files of each model. A folder with one truth table holds one model."""
    found: dict[Path, list[str]] = defaultdict(list)
    for path in sorted(corpus.rglob("*")):
        if path.suffix.lower() in FORMATS and not path.parent.name.endswith("_Subs"):
            whole = path.with_name("PrintPS.csv").exists()
            found[path.parent if whole else path].append(path.as_posix())
    return [tuple(paths) for paths in found.values()]


def read(paths: tuple[str, ...], mission_time: float | None = None) -> Model:
    return load(paths[0], options=ReadOptions(extra=paths[1:], mission_time=mission_time))


def converted(model: Model, path: Path) -> Model:
    path.write_bytes(serialize(model, str(path))[0])
    return load(str(path))


def is_static(model: Model) -> bool:
    dynamic = any(gate.kind in DYNAMIC_KINDS for gate in model.gates.values())
    return not (dynamic or model.dependencies or model.sequences or model.mutex)


def content(model: Model) -> Model:
    """The model less what only says which file it came from."""
    gates = {name: replace(gate, synthetic=False) for name, gate in model.gates.items()}
    return replace(model, gates=gates, path="", format="", notices=(), cannot_hold=frozenset())


def meaning(model: Model) -> dict[object, object]:
    """Each gate as a threshold over its inputs, and each event's number.

    Two models that agree on these have the same logic and probability, however big they are.
    """
    found: dict[object, object] = {("tops",): model.tops}
    for name, gate in model.gates.items():
        inputs, needs = sorted(gate.inputs), {"or": 1, "at_least": gate.k}.get(gate.kind)
        if gate.kind in ("not", "xor"):
            found[name] = gate.kind, inputs
        elif needs in (None, 1, len(inputs)):
            found[name] = 1 if needs == 1 else len(set(inputs)), sorted(set(inputs))
        else:
            found[name] = needs, inputs
    for name, event in model.events.items():
        chance = event_probability(event, model)
        found[name] = event.type == "house", event.frequency, chance and f"{chance:.12e}"
    for name, group in model.groups.items():
        found["group", name] = group.members, group.beta, group.mgl, group.alpha, group.testing
    return found


def scram_accepts(path: Path) -> bool:
    done = subprocess.run(["scram", "--validate", str(path)], capture_output=True, check=False)
    return done.returncode == 0


def published(corpus: Path) -> list[dict[str, str]]:
    with (corpus / "expected.csv").open(encoding="utf-8", newline="") as file:
        return [row for row in csv.DictReader(file) if Path(row["file"]).suffix in (".xml", ".dft")]


def recomputed(corpus: Path, row: dict[str, str]) -> tuple[float, float]:
    """The bounds of the result, equal when it is exact. Raises `InvalidModelError` if refused."""
    # With no repair, unavailability in the long run is failure in the end.
    model = read((str(corpus / row["file"]),), float(row["time"] or 1e9))
    top = row["top"] or model.tops[0]
    if row["measure"] == "mttf":
        mttf = analyze(Analysis(replace(model, mission_time=1)), Request(gates=(top,)))[0].mttf
        return (0, math.inf) if mttf is None else (mttf, mttf)
    figure = Analysis(model).gate(top).figure
    return (0, 1) if figure is None else figure.bounds


def verdict(bounds: tuple[float, float], printed: str) -> str:
    """A published figure stands for an interval, or for its last digit either way."""
    if ".." in printed:
        low, high = map(float, printed.split(".."))
    else:
        value = float(printed)
        slack = max(10.0 ** int(Decimal(printed).as_tuple().exponent), value * 1e-9) * (value > 0)
        low, high = value - slack, value + slack
    if bounds[1] < low or high < bounds[0]:
        return "DIFFERS"
    return "agrees" if bounds[0] == bounds[1] else "over the limit"


def stages(paths: tuple[str, ...], folder: Path) -> Iterator[str]:
    """The columns in which one model counts."""
    yield "Models"
    try:
        model = read(paths)
    except InvalidModelError as error:
        print(f"refused: {error.findings[0].span}: {error.findings[0].message}", file=sys.stderr)
        yield "Refused"
        return
    yield "Loaded"
    native = converted(model, folder / "model.ft.yaml")
    yield "To YAML" if content(native) == content(model) else "changed"
    if is_static(model):
        yield "Static"
        native = replace(native, mission_time=native.mission_time or 1.0)
        same = meaning(converted(native, folder / "model.xml")) == meaning(native)
        yield "To Open-PSA" if same else "changed"
        if shutil.which("scram"):
            yield "SCRAM accepts" if scram_accepts(folder / "model.xml") else "changed"


def _row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def main(corpus: Path) -> int:
    counts: dict[str, Counter[str]] = {name: Counter() for name in FORMATS.values()}
    faults = []
    with tempfile.TemporaryDirectory() as folder:
        for paths in models(corpus):
            passed = list(stages(paths, Path(folder)))
            counts[FORMATS[Path(paths[0]).suffix.lower()]].update(passed)
            faults += [paths[0]] * ("changed" in passed)
    _row("Format", *COLUMNS)
    _row("---", *["--:"] * len(COLUMNS))
    for name, count in counts.items():
        _row(name, *(count[column] for column in COLUMNS))
    print()
    _row("Model", "Top", "Measure", "Time", "Published", "ftlint", "Verdict")
    _row(*["---"] * 7)
    for row in published(corpus):
        try:
            bounds = recomputed(corpus, row)
            shown = "..".join(f"{bound:.10g}" for bound in dict.fromkeys(bounds))
            outcome = verdict(bounds, row["value"])
        except InvalidModelError:
            shown, outcome = "", "refused"
        faults += [row["file"]] * (outcome == "DIFFERS")
        stated = (row[key] for key in ("top", "measure", "time", "value"))
        _row(Path(row["file"]).name, *stated, shown, outcome)
    for fault in faults:
        print(f"FAILED: {fault}", file=sys.stderr)
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])) if len(sys.argv) == 2 else __doc__)
