"""Random static trees, and their answers by trying every case: the judge of the engine."""

import math
from itertools import combinations

from tests.helpers import tree


def random_tree(rng, negation, most_events=8):
    events = {
        f"E{i}": rng.choice([0.5, 0.3, 0.1, 0.02, 1e-4]) for i in range(rng.randint(2, most_events))
    }
    if rng.random() < 0.3:
        events["H"] = rng.random() < 0.5
    gates = {}
    for number in range(rng.randint(1, 10)):
        pool = [*events, *gates, *list(gates)[-2:] * 2]
        kind = rng.choice(["and", "or", "or", "and", "vote", *["not", "xor"] * negation])
        count = {"not": 1, "xor": 2}.get(kind) or rng.randint(2, 4)
        inputs = rng.choices(pool, k=count)
        gates[f"G{number}"] = (rng.randint(1, count) if kind == "vote" else kind, *inputs)
    return tree(dict(reversed(gates.items())), events)


def tangled_tree(rng, negation, count=10):
    """Events that many gates share, so that the tree does not fall apart into modules."""
    events = {f"E{i}": rng.choice([0.4, 0.1, 0.01]) for i in range(count)}
    terms = {f"T{i}": ("and", *rng.sample(list(events), rng.randint(1, 3))) for i in range(9)}
    middle = {f"M{i}": (rng.choice([1, 1, 2]), *rng.sample(list(terms), 4)) for i in range(3)}
    middle["N"] = rng.choice([("not", "M2"), ("xor", "M2", "T0")]) if negation else ("or", "M2")
    top = {"TOP": (rng.randint(1, 3), "M0", "M1", "N")}
    return tree(top | middle | terms, events)


def occurs(model, name, failed):
    if name in model.events:
        event = model.events[name]
        return event.state if event.type == "house" else name in failed
    gate = model.gates[name]
    count = sum(occurs(model, each, failed) for each in gate.inputs)
    needed = {"and": len(gate.inputs), "or": 1, "at_least": gate.k}.get(gate.kind)
    return count >= needed if needed else count == (gate.kind == "xor")


def variables(model):
    return [name for name, event in model.events.items() if event.type != "house"]


def failing_cases(model, name=None, names=None):
    names = names or variables(model)
    cases = (frozenset(c) for size in range(len(names) + 1) for c in combinations(names, size))
    return {case for case in cases if occurs(model, name or model.tops[0], case)}


def minimal(cases):
    return {case for case in cases if not any(other < case for other in cases)}


def probability(model, cases, **pinned):
    chances = {name: model.events[name].probability for name in variables(model)} | pinned
    return math.fsum(
        math.prod(p if name in case else 1 - p for name, p in chances.items()) for case in cases
    )


def as_sets(family):
    return {frozenset(each.events) for each in family}
