"""Times 100,000 samples of Aralia's baobab1, with an error factor of 3 on every event.

Usage: python benchmarks/sampling.py CORPUS/aralia/baobab1.xml
"""

import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from process import installed, side_by_side

from ftlint.formats.load import load
from ftlint.formats.writers import serialize

SAMPLES = 100_000
RUNS = 5
TARGET = 10


def main(source: Path) -> None:
    model = load(source.as_posix())
    events = {name: replace(event, error_factor=3.0) for name, event in model.events.items()}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "uncertain.ft.yaml")
        path.write_bytes(serialize(replace(model, events=events), path.name)[0])
        command = installed("ftlint", "analyze", path, "--format", "json")
        plain, sampled = side_by_side(command, (*command, "--samples", str(SAMPLES)), repeat=RUNS)
    [result] = sampled.document()["results"]
    # The events are independent and their stated values are means, so the top's is one too.
    exact, mean = result["probability"], result["uncertainty"]["mean"]
    if abs(mean / exact - 1) > 0.02:
        raise SystemExit(f"the mean of the samples is {mean}, and should be near {exact}")
    print(f"exact {exact:.4e}, mean of {SAMPLES:,} samples {mean:.4e}")
    print(f"median of {RUNS}: plain {plain.seconds:.2f} s, sampled {sampled.seconds:.2f} s")
    print(f"{sampled.seconds / plain.seconds:.1f} times (target: at most {TARGET})")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
