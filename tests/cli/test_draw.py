import itertools
import random
from xml.etree import ElementTree

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.budget import Budget
from ftlint.render.diagram.cards import cards_of
from ftlint.render.diagram.drawing import drawing
from tests.helpers import EXAMPLES, ROOT, run, tree, write

SVG = "{http://www.w3.org/2000/svg}"
SHARED = """
    ftlint: 1
    top: TOP
    gates:
      TOP: {text: "<script>&\\x01", and: [LEFT, RIGHT]}
      LEFT: {or: [A, SHARED]}
      RIGHT: {or: [B, SHARED]}
    events:
      A: {probability: 0.1}
      B: {probability: 0.2}
      SHARED: {probability: 0.5}
"""


def boxes(svg):
    """The words on each node, by its name."""
    groups = ElementTree.fromstring(svg).iterfind(f".//{SVG}g[@class='node']")
    words = [[text.text for text in group.iter(f"{SVG}text")] for group in groups]
    return {each[0]: each[1:] for each in words}


@pytest.fixture
def model(folder):
    return write("m.ft.yaml", SHARED)


def test_gates_carry_the_exact_probability_and_repeats_are_marked(model):
    drawn = boxes(run("draw", model).stdout)
    # 0.5 + 0.5 x 0.1 x 0.2; multiplying the two gates would give 0.33.
    assert drawn["TOP"] == ["<script>&\ufffd", "P = 0.51", "AND"]
    assert drawn["SHARED"] == ["P = 0.5", "\xd72"]
    assert drawn["A"] == ["P = 0.1"]


def test_gate_depth_and_success(model):
    assert list(boxes(run("draw", model, "--gate", "LEFT").stdout)) == ["LEFT", "A", "SHARED"]
    drawn = boxes(run("draw", model, "--depth", 1, "--success").stdout)
    assert list(drawn) == ["not TOP", "not LEFT", "not RIGHT"]
    assert drawn["not LEFT"] == ["P = 1 - 0.55", "AND", "2 inputs not shown"]


@pytest.mark.parametrize(
    ("args", "said"),
    [
        (["--gate", "LEFTT"], "did you mean `LEFT`"),
        (["--sheet", "2"], "it has 1 sheet"),
        (["-o", "tree.png"], "ends in .svg"),
        (["-o", "m.ft.yaml"], "ends in .svg"),
    ],
)
def test_refusals(model, args, said):
    before = model.read_bytes()
    done = run("draw", model, *args)
    assert done.returncode == 2 and said in done.stderr
    assert model.read_bytes() == before


def test_the_same_bytes_replace_an_earlier_drawing(model):
    output = write("tree.svg", "old")
    assert run("draw", model, "-o", output, PYTHONHASHSEED="1").returncode == 0
    assert output.read_text(encoding="utf-8") == run("draw", model, PYTHONHASHSEED="2").stdout


def test_the_picture_in_the_docs_is_current():
    shown = (ROOT / "docs" / "images" / "tree.svg").read_text(encoding="utf-8")
    drawn = run("draw", EXAMPLES / "monopropellant.ft.yaml").stdout
    assert shown == drawn, "redraw it with the command in docs/report.md"


def test_one_sheet_of_a_wide_gate():
    names = [f"E{i}" for i in range(30)]
    analysis = Analysis(tree({"TOP": ("or", *names)}, dict.fromkeys(names)))
    assert list(boxes(drawing(analysis, ["TOP"], only_sheet=2))) == ["TOP", *names[23:]]


def test_a_missing_number_is_never_drawn_as_zero():
    svg = drawing(Analysis(tree({"TOP": ("or", "A", "B")}, {"A": 0.1, "B": None})), ["TOP"])
    assert boxes(svg)["TOP"] == ["no figure", "OR"]
    assert "No figure for 2 nodes" in svg


def test_figures_past_the_work_budget_are_left_out_and_counted():
    gates = {f"G{i}": (2, f"G{i + 1}", f"E{i}", f"E{i + 1}") for i in range(30)}
    model = tree(gates, dict.fromkeys(["G30", *(f"E{i}" for i in range(31))], 0.1))
    svg = drawing(Analysis(model, Budget(work=1)), ["G0"])
    left_out = [name for name, words in boxes(svg).items() if "no figure" in words]
    assert left_out and "G0" not in left_out
    assert f"No figure for {len(left_out)} nodes" in svg


def test_a_trigger_outside_the_tree_is_drawn(folder):
    extra = "      BUS: {probability: 0.3}\n    dependencies: [{trigger: BUS, dependents: [A]}]"
    drawn = boxes(run("draw", write("m.ft.yaml", SHARED + extra)).stdout)
    assert drawn["A"] == ["depends on BUS", "P = 0.37"]
    assert drawn["BUS"] == ["P = 0.3"]


def holds(cards, key, true):
    card = cards[key]
    if not card.inputs:
        return card.label == "true" if card.symbol == "house" else key in true
    count = sum(holds(cards, child, true) for child, _ in card.inputs)
    if card.symbol == "at_least":
        return count >= int(card.label.split("/")[0])
    every = count == len(card.inputs)
    truths = {"and": every, "inhibit": every, "or": count > 0, "not": count == 0}
    return {**truths, "xor": count == 1, "xnor": count != 1}[card.symbol]


@pytest.mark.parametrize("seed", range(30))
def test_the_success_tree_holds_exactly_when_the_fault_tree_does_not(seed):
    rng, gates = random.Random(seed), {}
    shapes = [("and", 2), ("or", 3), ("xor", 2), ("not", 1), ("inhibit", 2), (2, 4), (3, 4)]
    for i in range(5):
        kind, size = rng.choice(shapes)
        gates[f"G{i}"] = (kind, *rng.sample([*"ABCDH", *gates], size))
    model = tree(gates, {**dict.fromkeys("ABCD"), "H": rng.random() < 0.5})
    fault, success = (cards_of(model, list(gates), flag) for flag in (False, True))
    for states in itertools.product([False, True], repeat=4):
        failed = set(itertools.compress("ABCD", states))
        for name in gates:
            assert holds(fault, name, failed) != holds(success, name, set("ABCD") - failed)


def test_a_dynamic_gate_is_not_given_a_false_dual():
    card = cards_of(tree({"TOP": ("pand", "A", "B")}, dict.fromkeys("AB")), ["TOP"], True)["TOP"]
    assert not card.inputs and "no success form" in card.remarks[0]
