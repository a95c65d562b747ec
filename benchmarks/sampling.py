"""Times 100,000 samples of Aralia's baobab1, with an error factor of 3 on every event.

Usage: python benchmarks/sampling.py CORPUS/aralia/baobab1.xml
"""

import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from diff_large import ftlint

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
        pairs = [
            (ftlint("analyze", path), ftlint("analyze", path, "--samples", str(SAMPLES)))
            for _ in range(RUNS)
        ]
    plain, sampled = (min(runs, key=lambda run: run.cpu) for runs in zip(*pairs, strict=True))
    # The events are independent and their stated values are means, so the top's is one too.
    exact, mean = plain.result["probability"], sampled.result["uncertainty"]["mean"]
    if abs(mean / exact - 1) > 0.02:
        raise SystemExit(f"the mean of the samples is {mean}, and should be near {exact}")
    print(f"exact {exact:.4e}, mean of {SAMPLES:,} samples {mean:.4e}")
    print(f"best of {RUNS}, CPU: plain {plain.cpu:.2f} s, sampled {sampled.cpu:.2f} s")
    print(f"{sampled.cpu / plain.cpu:.1f} times (target: at most {TARGET})")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
