"""Random small dynamic and phased trees, against an independent simulation."""

import math
import random
from dataclasses import replace

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.budget import Budget
from ftlint.analysis.dynamic import chain
from ftlint.model.tree import Dependency, NameList
from tests.helpers import tree
from tests.simulation import simulate

TRIALS = 20_000
PHASES = {"up": 0.25, "cruise": 0.5, "down": 0.25}


def random_model(seed, phased=False):
    draw = random.Random(seed)
    events, gates = {}, {}

    def event(fixed=0.12):
        name = f"E{len(events)}"
        given = {"rate": draw.choice([0.7, 0.7, 1.5]), "dormancy": draw.choice([0, 0.4, None])}
        if draw.random() < fixed:
            given = {"probability": 0.3}
        elif draw.random() < 0.15:
            given["exposure"] = draw.choice([0.5, 2.0])
        elif phased and draw.random() < 0.5:
            given |= {"rate": None, "phase_rates": {p: draw.choice([0, 1, 2]) for p in PHASES}}
        events[name] = given
        return name

    def gate(kind, inputs, **rest):
        name = f"G{len(gates)}"
        gates[name] = {"kind": kind, "inputs": tuple(inputs), **rest}
        return name

    def switch():
        name = f"E{len(events)}"
        options = [{"probability": 0.3}, {"dormant_rate": 0.8}, {"dormant_rate": 0.3, "rate": 1.0}]
        events[name] = draw.choice(options)
        return name

    def part(nest=True):
        kind = draw.choice([None] * 5 + ["and", "or", "spare"])
        return gate(kind, [event(), event()]) if kind and nest and len(events) < 6 else event()

    pool = [event(0), event(0), event()]
    plain = pool[:2]
    spares = [part() for _ in range(draw.randint(1, 2))]
    for _ in range(draw.randint(0, 2)):
        inputs = [part(), *draw.sample(spares, draw.randint(1, len(spares)))]
        pool.append(gate("spare", inputs, switch=switch() if draw.random() < 0.3 else None))
    for _ in range(draw.randint(1, 3)):
        kind = draw.choice(["and", "or", "or", "at_least", "pand", "pand", "por"])
        count = 3 if kind == "at_least" else 2
        pool.append(gate(kind, draw.sample(pool[-4:], count), k=2))
    rest = {"mission_time": 1.0}
    restriction = draw.choice([None, None, None, "sequences", "mutex"])
    if restriction:
        rest[restriction] = (NameList(names=tuple(plain)),)
    free = [
        n for n in events if not (restriction and n in plain) and "dormant_rate" not in events[n]
    ]
    free = [name for name in free if name not in {g.get("switch") for g in gates.values()}]
    rest["dependencies"] = tuple(
        Dependency(
            trigger=draw.choice(pool),
            dependents=tuple(draw.sample(free, 2)),
            probability=draw.choice([1, 0.5]),
        )
        for _ in range(draw.choice([0, 0, 1, 2]))
    )
    last = [pool[-1], *draw.sample(pool[:-1], 2)]
    if draw.random() < 0.2:
        last[1] = gate("not", [last[1]])
    if phased:
        rest["phases"] = PHASES
        top = gate("phased", draw.sample(last, 3), phases=tuple(PHASES))
        if draw.random() < 0.3:
            top = gate("and", [top, draw.choice(pool)])
    else:
        top = gate("at_least", last, k=draw.choice([1, 2, 2]))
    return tree(gates, events, tops=(top,), **rest)


@pytest.mark.parametrize("phased", [False, True])
@pytest.mark.parametrize("seed", range(25))
def test_agrees_with_simulation(seed, phased):
    model = random_model(seed, phased)
    figure = Analysis(model).tops[0].figure
    spread = math.sqrt(figure.value * (1 - figure.value) / TRIALS)
    assert figure.exact
    assert simulate(model, TRIALS, seed) == pytest.approx(figure.value, abs=4.5 * spread + 1e-12)


@pytest.mark.parametrize("seed", range(40))
def test_symmetry_changes_no_result(seed, monkeypatch):
    model = random_model(seed)
    alike = {n: replace(e, rate=e.rate and 1.0, exposure=None) for n, e in model.events.items()}
    model = replace(model, events=alike)
    with_symmetry = Analysis(model).tops[0].figure.value
    monkeypatch.setattr(chain, "find_swaps", lambda *_: [])
    chain.explore.cache_clear()
    assert Analysis(model).tops[0].figure.value == pytest.approx(with_symmetry, rel=1e-11)
    chain.explore.cache_clear()


def test_bounds_hold_past_the_state_limit():
    bounded = 0
    for seed in range(60):
        model = random_model(seed, phased=seed % 2)
        exact = Analysis(model).tops[0].figure.value
        if figure := Analysis(model, Budget(states=12)).tops[0].figure:
            low, high = figure.bounds
            assert low - 1e-12 <= exact <= high + 1e-12
            assert low <= figure.value <= high
            bounded += not figure.exact
    assert bounded > 10
