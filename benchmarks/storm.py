"""Compares ftlint with Storm on seeded random dynamic trees, which both read from Galileo text.

Usage: python benchmarks/storm.py [TREES]     (needs `pip install ".[storm]"`)

The trees avoid the cases in which docs/mathematics.md says that the two tools differ.
"""

import random
import sys
import tempfile
from pathlib import Path

import stormpy
import stormpy.dft

from ftlint.analysis.analysis import Analysis
from ftlint.formats.load import load
from ftlint.formats.reading import ReadOptions

TOLERANCE = 1e-6


def random_tree(seed: int) -> str:
    draw = random.Random(seed)
    lines: list[str] = []

    def add(definition: str) -> str:
        name = f"N{len(lines)}"
        lines.append(f"{name} {definition};")
        return name

    def event() -> str:
        return add(f"lambda={draw.choice([0.3, 0.8, 0.8, 1.7])} dorm={draw.choice([0, 0.4, 1])}")

    def part(*more: str) -> str:
        kind = draw.choice(["", "", "", "", "and", "or", "wsp", *more])
        return add(f"{kind} {event()} {event()}") if kind else event()

    plain = [event() for _ in range(4)]
    pool = list(plain)
    spares = [part() for _ in range(draw.randint(1, 2))]
    used: list[str] = []
    for _ in range(draw.randint(0, 3)):
        chosen = draw.sample(spares, draw.randint(1, len(spares)))
        used.append(add(f"wsp {part('pand')} {' '.join(chosen)}"))
    pool += used
    for _ in range(draw.randint(2, 4)):
        kind = draw.choice(["and", "or", "or", "2of3", "pand", "pand", "por"])
        used.append(add(f"{kind} {' '.join(draw.sample(pool, 3 if kind == '2of3' else 2))}"))
        pool.append(used[-1])
    for kind in draw.sample(["fdep", "pdep=0.6", "seq", "mutex"], draw.randint(0, 1)):
        if kind in ("seq", "mutex"):
            add(f"{kind} {plain[0]} {plain[1]}")
            used += plain[:2]
        else:
            add(f"{kind} {event()} {draw.choice(plain)}")
    top = add(f"vot{draw.randint(2, len(used))} {' '.join(used)}")
    return "\n".join([f"toplevel {top};", *lines, ""])


def by_storm(path: Path) -> float:
    tree = stormpy.dft.prepare_for_analysis(stormpy.dft.load_dft_galileo_file(str(path)))
    [query] = stormpy.parse_properties('P=? [F<=1 "failed"]')
    return float(stormpy.dft.analyze_dft(tree, query)[0])


def by_ftlint(path: Path) -> float:
    [top] = Analysis(load(path.as_posix(), options=ReadOptions(mission_time=1.0))).tops
    if top.figure is None or not top.figure.exact:
        raise SystemExit(f"no exact result for\n{path.read_text('utf-8')}")
    return top.figure.value


def main(count: int) -> None:
    gaps = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "tree.dft")
        for seed in range(count):
            path.write_text(random_tree(seed), "utf-8")
            ours, theirs = by_ftlint(path), by_storm(path)
            gaps.append(abs(ours - theirs))
            if gaps[-1] > TOLERANCE:
                print(f"tree {seed}: ftlint {ours}, Storm {theirs}")
    agreed = sum(gap <= TOLERANCE for gap in gaps)
    print(f"{agreed} of {count} agree with Storm {stormpy.__version__} to {TOLERANCE}")
    print(f"largest difference: {max(gaps):.1e}")
    raise SystemExit(agreed != count)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 500)
