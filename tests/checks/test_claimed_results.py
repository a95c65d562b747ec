import itertools
import math
import random
from dataclasses import replace

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.budget import Budget
from ftlint.checks.base import Context
from ftlint.checks.claims import compare_claims, wrong_claimed_cut_sets, wrong_claimed_probability
from ftlint.model.nodes import Claim, ClaimedSet
from ftlint.model.span import Span, Written
from ftlint.model.tree import Group, NameList
from tests.checks.findings import audited
from tests.helpers import ROOT, run_json, tree

THREE = {"A": 0.1, "B": 0.2, "C": 0.3}
SHARED = {"T": ("and", "G", "H"), "G": ("or", "A", "B"), "H": ("or", "A", "C")}


def claiming(model, gate="T", printed=None, sets=None, **truncation):
    claim = Claim(
        probability=None if printed is None else float(printed),
        written={"probability": Written(printed or "", Span("r"))},
        cut_sets=None if sets is None else tuple(ClaimedSet(events=tuple(s)) for s in sets),
        **truncation,
    )
    return replace(model, gates={**model.gates, gate: replace(model.gates[gate], claimed=claim)})


def defects(model, budget=None):
    context = Context(model, Analysis(model, budget), {})
    return [*wrong_claimed_probability(context), *wrong_claimed_cut_sets(context)]


def messages(model, **claim):
    return [defect.message for defect in defects(claiming(model, **claim))]


def random_tree(seed):
    """With its exact probability and its minimal cut sets, by enumeration."""
    chance = random.Random(seed)
    events = {f"E{i}": 10 ** chance.uniform(-4, -0.4) for i in range(7)}
    gates = {}
    for name in ("G1", "G2", "G3", "G4", "T"):
        inputs = chance.sample([*events, *gates], 2) + [*gates][-1:]
        inputs = list(dict.fromkeys(inputs))
        gates[name] = (chance.randint(1, len(inputs)), *inputs)
    exact, sets = 0.0, []
    for size in range(1, 8):
        for failed in map(set, itertools.combinations(events, size)):
            occurring = set(failed)
            for name, (k, *inputs) in gates.items():
                occurring |= {name} if len(occurring.intersection(inputs)) >= k else set()
            if "T" in occurring:
                exact += math.prod(p if e in failed else 1 - p for e, p in events.items())
                sets += [] if any(smaller <= failed for smaller in sets) else [failed]
    weighed = {tuple(sorted(s)): math.prod(events[e] for e in s) for s in sets}
    return tree(gates, events, tops=("T",)), exact, weighed


def min_cut(chances):
    return -math.expm1(sum(math.log1p(-p) for p in chances))


@pytest.mark.parametrize("seed", range(40))
def test_correct_claims_raise_nothing_and_wrong_ones_are_caught(seed):
    model, exact, sets = random_tree(seed)
    rare = sum(sets.values())
    for value, digits in itertools.product((exact, rare, min_cut(sets.values())), (1, 2, 6)):
        assert messages(model, printed=f"{value:.{digits}e}", sets=sets) == []
    for value in (exact * 0.85, rare * 1.15):
        assert len(messages(model, printed=f"{value:.1e}")) == 1
    cutoff = max(sets.values()) * 0.3
    kept = {events: p for events, p in sets.items() if p >= cutoff or len(events) == 1}
    above = [p for p in sets.values() if p >= cutoff]
    for value in (sum(above), min_cut(above)):
        found = defects(claiming(model, printed=f"{value:.1e}", sets=kept, cutoff=cutoff))
        assert len(found) <= (value < 0.95 * exact)
        assert all(defect.severity == "medium" for defect in found)
    lost, *rest = sets
    [message] = messages(model, sets=rest)
    assert "lacks 1 minimal cut set" in message
    assert ", ".join(lost) in message


TRIPLE = tree({"T": ("and", *"ABC")}, {e: {"rate": 1e-6} for e in "ABC"}, mission_time=100)
LATENT = tree(
    {"T": ("and", "FIRE", "ALARM")},
    {"FIRE": {"rate": 1.5e-6}, "ALARM": {"rate": 1.5e-7, "check_interval": 6000}},
    mission_time=5,
)
GROUPED = tree(
    {"T": ("and", *"ABC")},
    dict.fromkeys("ABC", 1e-3),
    groups={"ALL": Group(name="ALL", members=tuple("ABC"), beta=0.01)},
)
PERSON = tree({"T": ("or", "A", "B")}, {"A": 3e-6, "B": {"type": "human", "probability": 1e-4}})
OR_OF_REPEATS = tree({**SHARED, "T": ("or", "G", "H")}, dict.fromkeys("ABC", 2e-6))


@pytest.mark.parametrize(
    ("model", "printed", "words"),
    [
        (tree(SHARED, dict.fromkeys("ABC", 2e-6)), "1.6e-11", "over the repeated `A`"),
        (OR_OF_REPEATS, "8e-6", "gate-by-gate"),
        (TRIPLE, "1e-16", "one-hour result times the mission of 100 h"),
        (TRIPLE, "1e-18", "rates multiplied as if"),
        (LATENT, "5.6e-12", "latency left out: `ALARM`"),
        (LATENT, "6.8e-10", "power of ten"),
        (replace(TRIPLE, gates=tree({"T": ("pand", *"ABC")}, {}).gates), "1.0e-12", "ignore order"),
        (GROUPED, "1.0e-9", "common cause left out: `ALL`"),
        (PERSON, "3.0e-6", "human error left out: `B`"),
        (
            tree({"T": ("and", "A", "G"), "G": ("or", "B", "C")}, THREE),
            "0.0060",
            "AND for OR at `G`",
        ),
        (tree({"T": ("and", "A", "B")}, THREE), "0.28", "OR for AND at `T`"),
    ],
)
def test_each_known_mistake_is_named(model, printed, words):
    [message] = messages(model, printed=printed)
    assert words in message


def test_no_mistake_is_invented():
    [defect] = defects(claiming(LATENT, printed="3.21e-9"))
    assert "reproduced" not in defect.message
    assert (defect.impact.stated, defect.impact.corrected) == pytest.approx((3.21e-9, 6.746938e-9))


def test_rate_times_time_is_an_accepted_approximation():
    model = tree({"T": ("and", "A", "B")}, {e: {"rate": 1e-3} for e in "AB"}, mission_time=100)
    assert messages(model, printed="1.00e-2") == []


def test_the_printed_digits_set_the_tolerance():
    model = tree({"T": ("and", "A", "B")}, {"A": 0.1, "B": 0.23})
    assert [len(messages(model, printed=text)) for text in ("2e-2", "2.0e-2")] == [0, 1]


def test_only_the_lowest_wrong_gate_is_reported():
    model = claiming(claiming(tree(SHARED, THREE), printed="0.9"), "G", printed="0.6")
    model = claiming(model, "H", printed="0.37")
    [defect] = defects(model)
    assert defect.subjects == ("G",)
    assert "`T`" in defect.notes[-1]
    rows = {row.gate: row.agrees for row in compare_claims(Analysis(model))}
    assert rows == {"G": False, "H": True, "T": False}


def test_a_claim_that_cannot_be_checked_does_not_pass():
    [defect] = defects(claiming(tree(SHARED, {**THREE, "C": None}), printed="0.1"))
    assert (defect.severity, "`C`" in defect.notes[0]) == ("medium", True)


def test_truncation_counts_only_when_declared():
    model = tree(SHARED, THREE)
    slight = tree(SHARED, {**THREE, "B": 0.01})
    assert messages(slight, printed="0.100", sets=["A"], max_order=1) == []
    assert len(messages(slight, printed="0.100", sets=["A"])) == 2
    [heavy] = defects(claiming(model, printed="0.10", sets=["A"], max_order=1))
    assert (heavy.severity, "declared truncation" in heavy.message) == ("medium", True)
    assert len(messages(model, printed="0.100", sets=["A"])) == 2
    assert len(messages(model, printed="0.05", cutoff=0.08)) == 1


@pytest.mark.parametrize(
    ("sets", "words"),
    [
        (["A", "BC", "B"], "{B} does not cause `T`"),
        (["A", "BC", "AB"], "{A, B} is not minimal: {A} is enough"),
        (["A", "BC", "CB"], "{C, B} is listed twice"),
        (["A", "BC", "G"], "`G`, which is not an event"),
    ],
)
def test_sets_that_should_not_be_listed(sets, words):
    [message] = messages(tree(SHARED, THREE), sets=sets)
    assert words in message


def test_a_single_point_failure_below_the_cutoff_must_still_be_listed():
    model = tree(SHARED, {**THREE, "A": 1e-9})
    assert messages(model, sets=["BC"], cutoff=1e-6) == [
        "truncation lost 1 single-point failure of `T`: {A}"
    ]
    assert messages(model, sets=["BC", "A"], cutoff=1e-6) == []


def test_houses_groups_exclusions_and_negation():
    housed = tree({"T": ("and", "A", "H")}, {"A": 0.1, "H": True})
    assert messages(housed, sets=["AH"]) == []
    assert messages(GROUPED, sets=["ABC", ["ALL[A,B,C]"]]) == []
    apart = tree(SHARED, THREE, exclusive=(NameList(names=("B", "C")),))
    assert "cannot occur together" in messages(apart, sets=["A", "BC"])[0]
    parity = tree({"T": ("xor", "A", "G"), "G": ("xor", "B", "C")}, THREE)
    assert "not minimal" in messages(parity, sets=["A", "B", "C", "ABC"])[0]


def test_a_family_of_a_billion_sets_is_never_listed():
    gates = {"T": ("and", *(f"G{i}" for i in range(30)))}
    gates |= {f"G{i}": ("or", f"A{i}", f"B{i}") for i in range(30)}
    model = tree(gates, {f"{e}{i}": p for i in range(30) for e, p in (("A", 0.5), ("B", 0.1))})
    rarest = [f"B{i}" for i in range(30)]
    false, missing = messages(model, sets=[rarest, rarest[1:]])
    assert "does not cause" in false
    assert f"lacks {2**30 - 1:,} minimal cut sets, led by {{A0, A1," in missing


@pytest.mark.parametrize("seed", range(10))
def test_bounded_results_convict_only_what_lies_outside_them(seed):
    model, exact, sets = random_tree(seed)
    for value in (exact, sum(sets.values())):
        claimed = claiming(model, printed=f"{value:.3e}", sets=sets)
        audit = audited(claimed, "claims", budget=Budget(nodes=1))
        assert all(finding.severity == "medium" for finding in audit.findings)
        is_exact = Analysis(model, Budget(nodes=1)).tops[0].cover.exact
        assert [each.rule for each in audit.skipped] == ["wrong-claimed-cut-sets"] * (not is_exact)


def test_the_flawed_delivery_has_each_error_named():
    files = ("examples/flawed/delivery.ftp", "--claims", "examples/flawed/results.csv")
    findings = run_json("check", *files, cwd=ROOT)["findings"]
    named = {
        each["subjects"][0]: each["message"].partition("reproduced by ")[2]
        for each in findings
        if each["rule"] == "wrong-claimed-probability"
    }
    expected = {
        "NO-TRIP": "gate-by-gate arithmetic over the repeated `SUPPLY-24V`",
        "OVERHEAT": "a one-hour result times the mission of 200 h",
        "SILENT-LEAK": "latency left out: `DETECTOR`",
        "NO-ISOLATION": "common cause and human error left out",
        "HOSE-BURST": "a slip of a power of ten",
        "NO-VENT": "AND for OR at `STACK-BLOCKED`",
    }
    assert {gate: text[: len(expected[gate])] for gate, text in named.items()} == expected
    sets = " ".join(each["message"] for each in findings if each["rule"].endswith("cut-sets"))
    assert all(words in sets for words in ("truncation lost", "lacks", "not minimal", "not cause"))


def test_a_claim_below_the_bounds_is_wrong_and_one_above_them_is_not_passed():
    seeds = (random_tree(seed) for seed in range(40))
    model, exact, _ = next(
        each for each in seeds if not Analysis(each[0], Budget(nodes=1)).tops[0].cover.exact
    )
    [low], [high] = (
        defects(claiming(model, printed=printed), Budget(nodes=1))
        for printed in (f"{exact / 1000:.2e}", "1.00")
    )
    assert (low.severity, high.severity) == (None, "medium")
