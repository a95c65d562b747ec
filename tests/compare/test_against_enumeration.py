"""`diff`, from files to JSON, against truth tables of random pairs of trees."""

import json
import math
import random
from itertools import combinations

import pytest

from ftlint.audit.review import review_files
from ftlint.audit.selection import Selection
from ftlint.render.review_json import review_json
from tests.helpers import write

EVENTS = [f"E{i}" for i in range(6)]
STATES = [frozenset(each) for size in range(7) for each in combinations(EVENTS, size)]
GATES = 5


def random_gate(rng, index, negation):
    kind = rng.choice(["and", "and", "or", "or", 2, *(["xor", "not"] if negation else [])])
    count = {"not": 1, "xor": 2, 2: 3}.get(kind) or rng.randint(2, 3)
    lower = [f"G{i}" for i in range(index + 1, GATES)]
    inputs = rng.sample([*EVENTS, *lower], count)
    if lower and lower[0] not in inputs:
        inputs[0] = lower[0]
    return kind, inputs


def occurs(gates, name, failed):
    if name not in gates:
        return name in failed
    kind, inputs = gates[name]
    count = sum(occurs(gates, each, failed) for each in inputs)
    if kind in ("xor", "not"):
        return count == (kind == "xor")
    return count >= {"and": len(inputs), "or": 1}.get(kind, kind)


def failing(gates):
    return {state for state in STATES if occurs(gates, "G0", state)}


def minimal(states):
    return {state for state in states if not any(other < state for other in states)}


def probability(gates, chances):
    return sum(
        math.prod(p if name in state else 1 - p for name, p in chances.items())
        for state in failing(gates)
    )


def save(path, gates, chances, spelling):
    def logic(kind, inputs):
        inputs = [spelling.get(name, name) for name in inputs]
        if kind == 2:
            return {"at_least": {"k": 2, "of": inputs}}
        return {kind: inputs[0] if kind == "not" else inputs}

    events = {
        spelling.get(n, n): {"text": f"Part {n}", "probability": p} for n, p in chances.items()
    }
    written = {name: logic(*gate) for name, gate in gates.items()}
    write(path, json.dumps({"ftlint": 1, "top": "G0", "gates": written, "events": events}))


@pytest.mark.parametrize("seed", range(100))
def test_random_pair(folder, seed):
    rng, negation = random.Random(seed), seed % 3 == 0
    old = {f"G{i}": random_gate(rng, i, negation) for i in range(GATES)}
    new = old | {
        f"G{i}": random_gate(rng, i, negation) for i in rng.sample(range(GATES), 1 + seed % 2)
    }
    old_chances = {name: rng.randint(1, 50) / 100 for name in EVENTS}
    new_chances = old_chances | {rng.choice(EVENTS): rng.randint(1, 50) / 100}
    save("old.yaml", old, old_chances, {name: f"was_{name}" for name in rng.sample(EVENTS, 2)})
    save("new.yaml", new, new_chances, {})
    review = review_files("old.yaml", "new.yaml", Selection(select=("revision",)))
    document = json.loads(review_json(review, None))
    [model] = document["models"]
    [result] = model["results"]

    before, after = failing(old), failing(new)
    assert result["logic"] == (
        "equivalent"
        if before == after
        else "more-failures"
        if before < after
        else "fewer-failures"
        if after < before
        else "different"
    )
    for side, states in (("old", before - after), ("new", after - before)):
        witness = result["witness"][side]
        assert (witness is None) == (not states)
        if states:
            assert frozenset(witness) in states and len(witness) == min(map(len, states))
    added, removed = minimal(after) - minimal(before), minimal(before) - minimal(after)
    for key, sets, chances in (("added", added, new_chances), ("removed", removed, old_chances)):
        family = result["cut_sets"][key]
        assert family["count"] == len(sets)
        assert {frozenset(each["events"]) for each in family["listed"]} == sets
        expected = sorted((math.prod(map(chances.get, each)) for each in sets), reverse=True)
        assert [each["probability"] for each in family["listed"]] == pytest.approx(expected)
    assert result["probability"] == pytest.approx(
        {"old": probability(old, old_chances), "new": probability(new, new_chances)}
    )
    for change in filter(lambda change: change["effect"], model["changes"]):
        name = change["node"]
        if name in old:
            alone = probability(old | {name: new[name]}, old_chances)
        else:
            alone = probability(old, old_chances | {name: new_chances[name]})
        assert change["effect"]["new"] == pytest.approx(alone)

    def found(rule):
        return [each["subjects"] for each in document["findings"] if each["rule"] == rule]

    lone = {name for each in added if len(each) == 1 and each not in before for name in each}
    if frozenset() not in before:
        assert {subjects[0] for subjects in found("new-single-point-failure")} == lone
    weakened = [each for each in added if any(each < other for other in removed)]
    if not weakened or max(map(len, weakened)) > 1:
        assert bool(found("weakened-redundancy")) == bool(weakened)
