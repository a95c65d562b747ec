import json
import math
import random
import re

import pytest

from ftlint.audit.review import Review, review_files
from ftlint.audit.selection import Selection
from ftlint.render.review_json import review_json
from ftlint.render.review_text import review_text
from ftlint.render.text import Look
from tests.helpers import run, write
from tests.reviewing import MODEL, edited, reviewed

pytestmark = pytest.mark.usefixtures("folder")

GROUP = "common_cause:\n  BOTH: {members: [VALVE, DIESEL], beta: 0.1}\n"
RECORD = edited(
    {
        "probability: 2e-3, source: LOG": "data: PART",
        "probability: 3e-2, source: LOG": "data: PART",
        "events:": "failure_data:\n  PART: {probability: 1e-2}\nevents:",
    }
)


def listed(model):
    return [(c.kind, c.node, c.field, c.old, c.new, c.nature) for c in model.changes]


@pytest.mark.parametrize(
    "edits",
    [
        {"[PUMP, VALVE]": "[VALVE,   PUMP]", "{and:": "{AND:"},
        {"1e-3 /h": "8.76 per year", "10 h": "600 min", "1 y": "365 d", "2e-3": "0.2 %"},
        {"rate: 1e-6 /h": "mtbf: 1e6 h"},
        {"rate: 1e-6 /h": "rate: 1000 FIT"},
        {"The pump seizes": "'The pump\n    seizes'"},
        {"[VALVE, DIESEL]": "[DIESEL, VALVE]"},
    ],
)
def test_another_way_to_write_it_is_no_change(edits):
    model = reviewed(edits, MODEL + GROUP)
    assert (model.changes, model.audit.findings) == ((), ())
    assert model.results[0].logic == "equivalent"


def test_moving_a_node_to_a_library_is_no_change():
    line = "  LEFT: {or: [PUMP, VALVE]}\n"
    write("lib.ft.yaml", f"ftlint: 1\ngates:\n{line}")
    assert reviewed({line: "", "gates:": "include: [lib.ft.yaml]\ngates:"}).changes == ()


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        ({"2e-3": "0.02"}, ("changed", "VALVE", "probability", "2e-3", "0.02", "number")),
        ({"LEFT: {or": "LEFT: {and"}, ("changed", "LEFT", "gate", "or", "and", "logic")),
        ({"10 h": "1 d"}, ("changed", None, "mission_time", "10 h", "1 d", "number")),
        ({"Site log": "Depot"}, ("changed", "LOG", "ref", "Site log", "Depot", "text")),
        ({"PUMP": "P1"}, ("renamed", "P1", None, "PUMP", "P1", "text")),
        ({"LEFT": "A"}, ("renamed", "A", None, "LEFT", "A", "text")),
        ({"TOP": "LOSS"}, ("renamed", "LOSS", None, "TOP", "LOSS", "text")),
        ({"LOG": "S1"}, ("renamed", "S1", None, "LOG", "S1", "text")),
        (
            {"gates:": "exclusive: [[VALVE, DIESEL]]\ngates:"},
            ("added", None, "exclusive", None, "DIESEL, VALVE", "logic"),
        ),
    ],
)
def test_one_edit_is_one_change(edits, expected):
    assert listed(reviewed(edits)) == [expected]


def test_the_order_of_a_priority_gate_counts_and_is_not_called_equivalent():
    model = reviewed({"[LEFT, RIGHT]": "[RIGHT, LEFT]"}, edited({"{and:": "{pand:"}))
    assert listed(model) == [("changed", "TOP", "inputs", "LEFT, RIGHT", "RIGHT, LEFT", "logic")]
    assert model.results[0].logic == "unknown"


def test_an_edit_of_a_record_is_not_repeated_for_its_events():
    model = reviewed({"1e-2}": "2e-2}"}, RECORD)
    assert listed(model) == [("changed", "PART", "probability", "1e-2", "2e-2", "number")]


def test_results_and_findings_are_compared_through_renames():
    renames = {"VALVE": "V1", "BOTH": "SHARED", "TOP": "LOSS"}
    model = reviewed(renames | {"2e-3": "2.01e-3"}, MODEL + GROUP, select=())
    assert sorted(change.kind for change in model.changes) == ["changed", *["renamed"] * 3]
    assert [top.logic for top in model.results] == ["equivalent"]
    assert (model.audit.findings, model.fixed) == ((), ())


def test_another_part_in_the_same_place_is_not_a_rename():
    model = reviewed({"VALVE": "FILTER", "The valve sticks shut": "The filter clogs"})
    assert sorted(change.kind for change in model.changes) == ["added", "changed", "removed"]
    assert model.results[0].logic == "different"


def test_every_name_changed_in_a_tree_of_identical_parts():
    old = "ftlint: 1\ntop: n0\ngates:\n  n0: {and: [n1, n2]}\n  n1: {or: [n3, n4]}\n"
    old += "  n2: {or: [n4, n5]}\nevents:\n" + "".join(f"  n{i}: {{}}\n" for i in (3, 4, 5))
    model = reviewed({"[n3, n4]": "[n4, n3]"} | {f"n{i}": f"x{9 - i}" for i in range(6)}, old)
    assert [change.kind for change in model.changes] == ["renamed"] * 6


def test_reordering_nested_formulas_is_no_change():
    first, second = (
        f"<and><basic-event name='{a}'/><basic-event name='{b}'/></and>" for a, b in ("AB", "BC")
    )
    events = "".join(f"<define-basic-event name='{name}'/>" for name in "ABC")
    old = (
        "<opsa-mef><define-fault-tree name='t'><define-gate name='TOP'>"
        f"<or>{first}{second}</or></define-gate>{events}</define-fault-tree></opsa-mef>"
    )
    assert reviewed({first + second: second + first}, old, suffix=".xml").changes == ()
    [change] = reviewed({second: second.replace("'B'", "'A'")}, old, suffix=".xml").changes
    assert (change.node, change.gained, change.lost) == ("TOP", ("and [A, C]",), ("and [B, C]",))


def test_each_change_is_priced_alone_on_the_old_model():
    def top(valve=2e-3, diesel=3e-2, hours=10, extra=0.0):
        left = 1 - math.exp(-1e-3 * hours) * (1 - valve)
        return left * (1 - (1 - diesel) * math.exp(-8760e-6) * (1 - extra))

    edits = {"2e-3": "5e-2", "10 h": "20 h", "probability: 3e-2": "rate: 1e-2 /h"}
    edits |= {"TANK]": "TANK, HOSE]", "events:": "events:\n  HOSE: {probability: 0.1}"}
    effects = {(c.node, c.field): c.effect for c in reviewed(edits).changes if c.effect}
    assert [each.stated for each in effects.values()] == pytest.approx([top()] * 5)
    assert {key: each.corrected for key, each in effects.items()} == pytest.approx(
        {
            ("VALVE", "probability"): top(valve=5e-2),
            (None, "mission_time"): top(hours=20),
            ("DIESEL", "probability"): top(diesel=1 - math.exp(-0.1)),
            ("DIESEL", "rate"): top(diesel=1 - math.exp(-0.1)),
            ("RIGHT", "inputs"): top(extra=0.1),
        }
    )


def test_a_top_wrapped_in_a_new_one_is_compared_with_it():
    edits = {"top: TOP": "top: ALL", "gates:": "gates:\n  ALL: {or: [TOP, TANK]}"}
    [top] = reviewed(edits).results
    assert (top.old.name, top.top, top.logic, top.only_new) == (
        "TOP",
        "ALL",
        "more-failures",
        ("TANK",),
    )


def test_what_one_format_cannot_hold_is_left_out_and_said_so():
    write("a.ft.yaml", MODEL)
    write(
        "b.csv", "Name,Gate,Inputs\nTOP,AND,LEFT RIGHT\nLEFT,AND,PUMP VALVE\nRIGHT,OR,DIESEL TANK\n"
    )
    [model] = review_files("a.ft.yaml", "b.csv", Selection(select=("revision",))).models
    assert listed(model) == [("changed", "LEFT", "gate", "or", "and", "logic")]
    assert any(re.match(r"left out \d+ values", notice) for notice in model.audit.notices)


def test_two_exports_of_one_reactor_disagree_on_two_votes(corpus):
    paths = corpus / "cafta/MHTGR.ftp", corpus / "saphire/mhtgr-cafta-export/MHTGR.ftl"
    first_lines = [line.split(None, 1)[1] for line in run("diff", *paths).stdout.split("\n")[2:4]]
    assert first_lines == [
        "B4 gate: at_least 5 -> at_least 2",
        "B17 gate: at_least 9 -> at_least 2",
    ]


def test_past_the_budget_figures_are_labelled_and_nothing_is_claimed():
    rng = random.Random(1)
    events = [f"E{i}" for i in range(40)]
    gates = {f"G{i}": {"and": rng.sample(events, 3)} for i in range(80)}
    gates["TOP"] = {"or": list(gates)}
    numbers = {name: {"probability": 0.2} for name in events}
    old = json.dumps({"ftlint": 1, "top": "TOP", "gates": gates, "events": numbers})
    write(".ftlint.yaml", "limits: {nodes: 1500}")
    review = Review(
        (reviewed({'["G0", ': "[", '"E0": {"probability": 0.2': '"E0": {"probability": 0.1'}, old),)
    )
    [result] = json.loads(review_json(review, 3))["models"][0]["results"]
    assert (result["logic"], result["exact"]) == ("unknown", {"old": False, "new": False})
    assert result["cut_sets"]["added"] == {"count": None, "complete": False, "listed": []}
    assert re.search(r"TOP: about .* \(between .* -> about", review_text(review, Look(), 3, False))
    assert {each.rule for each in review.audit.skipped} == {"risk-increase", "weakened-redundancy"}
