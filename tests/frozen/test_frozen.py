"""Stored version-1 files keep their results. Each figure is a closed form or a published one."""

from math import exp, prod, sqrt
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from ftlint.analysis.analysis import Analysis
from ftlint.formats.load import load
from ftlint.formats.native.schema import model_schema

HERE = Path(__file__).parent


def failed(hazard):
    return 1 - exp(-hazard)


def one_after_the_other(first, second):
    """Two lives in a row, given as hazards over the mission."""
    return 1 - (second * exp(-first) - first * exp(-second)) / (second - first)


RESULTS = {
    "static": {
        "SHARED": 0.1 + 0.9 * 0.2 * 0.3,
        "VOTE": 0.1 * 0.2 + 0.1 * 0.3 + 0.2 * 0.3 - 2 * 0.1 * 0.2 * 0.3,
        "EITHER": 0.1 * 0.2 + 0.9 * 0.8,
        "GUARDED": 0.4 * 0.25,
        "TIMED": prod(map(failed, [0.1, 0.5 / 500, 2e-6 * 8760, 1e-5 * 754, 0.25**2]))
        * (1 - 0.999**50)
        * sqrt(0.01 * 0.1),
        "REPAIRED": 1e-3 / 1.001 * 2e-3 / 1.002,
        "INITIATED": 0.5 / 8760 * 0.3,
        "BETA": 1e-5 + (1 - 1e-5) * 0.99e-3**3,
        "MGL": 3.009889e-5,
        "ALPHA": 1.439098e-4,
        "DISJOINT": 0.75,
        "CODED": 1 - 0.99 * 0.9999,
    },
    # Over the mission the slow events have a hazard of 1, the fast ones 2, the waiting spare 0.5.
    "dynamic": {
        "IN_ORDER": failed(2) - 2 / 3 * failed(3),
        "FIRST": failed(3) / 3,
        "WARM": 1 - exp(-1) - exp(-2) * (exp(0.5) - 1) / 0.5,
        "SWITCHED": 0.1 * failed(1) + 0.9 * one_after_the_other(1, 2),
        "TRIGGERED": failed(1) + exp(-1) * failed(2) ** 2,
        "RACE": failed(3) / 3,
        "SEQUENCED": one_after_the_other(1, 2),
    },
    "phased": {"LOST": failed(0.11) + exp(-0.11) * failed(0.1) * failed(0.2)},
}


@pytest.mark.parametrize(
    ("name", "gate"), [(name, gate) for name, gates in RESULTS.items() for gate in gates]
)
def test_the_result_has_not_changed(name, gate):
    figure = Analysis(load(str(HERE / f"{name}.ft.yaml"))).gate(gate).figure
    assert figure.exact
    assert figure.value == pytest.approx(RESULTS[name][gate], rel=1e-6, abs=0)


def test_the_cut_sets_have_not_changed():
    analysis = Analysis(load(str(HERE / "static.ft.yaml")))

    def cut_sets(gate):
        return {frozenset(found.events) for found in analysis.gate(gate).cut_sets.listed(10)}

    assert cut_sets("SHARED") == {frozenset("A"), frozenset("BC")}
    assert cut_sets("GUARDED") == {frozenset({"D", "COLD"})}
    assert cut_sets("BETA") == {frozenset({"B1", "B2", "B3"}), frozenset({"BETA_GROUP[B1,B2,B3]"})}


def keys_of(schema, data=None, under=""):
    """Each key of the schema, or each that `data` uses, with the key that it stands under."""
    for branch in schema.get("anyOf", ()):
        yield from keys_of(branch, data, under)
    for key, inner in schema.get("properties", {}).items():
        if data is None or (isinstance(data, dict) and key in data):
            yield under.replace("failure_data", "events"), key
            if key != "meta":
                yield from keys_of(inner, data and data[key], key)
    if inner := schema.get("additionalProperties") or schema.get("items"):
        values = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
        for value in [None] if data is None else values:
            yield from keys_of(inner, value, under)


def test_the_files_use_every_key():
    schema = model_schema()
    files = [YAML(typ="safe").load(path) for path in HERE.glob("*.ft.yaml")]
    used = {key for data in files for key in keys_of(schema, data)}
    assert len(used) > 100
    assert set(keys_of(schema)) - used == set()
