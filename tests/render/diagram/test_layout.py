import itertools
import random

import pytest

from ftlint.model.graph import below
from ftlint.render.diagram.boxes import BOX_WIDTH
from ftlint.render.diagram.cards import cards_of
from ftlint.render.diagram.layout import TO_SYMBOL, lay_out
from ftlint.render.diagram.lettering import is_right_to_left, width, wrap
from tests.helpers import tree

WORDS = ["pump", "fails", "to", "start", "W" * 30, "冷却ポンプが起動しない", "משאבה", "a-b_c"]


def random_model(seed):
    rng = random.Random(seed)
    events = {
        f"E{i}": {"text": " ".join(rng.choices(WORDS, k=rng.choice([0, 2, 6])))} for i in range(80)
    }
    gates, count = {}, rng.randint(1, 40)
    for i in range(count):
        later = [f"G{j}" for j in range(i + 1, count)]
        size = rng.choice([1, 2, 2, 2, 3, 3, 4, 8, 9, 24, 25, 60])
        inputs = rng.sample(later, min(len(later), size, rng.randint(1, 3)))
        inputs += rng.sample(list(events), size - len(inputs))
        rng.shuffle(inputs)
        gates[f"G{i}"] = (rng.choice(["inhibit", "or"]) if size == 2 else "and", *inputs)
    return tree(gates, events, tops=tuple(dict.fromkeys(["G0", rng.choice(list(gates))])))


def diagram_of(model):
    return lay_out(cards_of(model, model.tops), model.tops)


def rectangle(segment):
    x1, y1, x2, y2 = segment
    return min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)


def box(node):
    return node.x - BOX_WIDTH // 2, node.y, node.x + BOX_WIDTH // 2, node.y + node.height


def symbol(node):
    middle = node.y + node.height + TO_SYMBOL
    return node.x - 24, middle - 19, node.x + 24, middle + 22


def touch(a, b):
    return a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3]


def overlap(a, b):
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def wired_inputs(sheet, node):
    """Follows the lines from the foot of a box, as a reader would, to the boxes they reach."""
    foot = (node.x, node.y + node.height) * 2
    rest, reached = list(map(rectangle, sheet.segments)), [foot]
    for line in reached:
        reached += [other for other in rest if touch(line, other)]
        rest = [other for other in rest if not touch(line, other)]
    heads = [n for n in sheet.nodes if any(touch((n.x, n.y) * 2, line) for line in reached)]
    return sorted(heads, key=lambda n: (n.y, n.x))


@pytest.mark.parametrize("seed", range(25))
def test_nothing_overlaps_and_every_sheet_fits_a_page(seed):
    for sheet in diagram_of(random_model(seed)).sheets:
        shapes = [shape(node) for node in sheet.nodes for shape in (box, symbol)]
        assert not any(touch(a, b) for a, b in itertools.combinations(shapes, 2))
        lines = list(map(rectangle, sheet.segments))
        assert not any(overlap(line, box(node)) for line in lines for node in sheet.nodes)
        for left, top, right, bottom in shapes + lines:
            assert 0 < left <= right < sheet.width and 0 < top <= bottom < sheet.height
        assert sheet.width <= 1200 and sheet.height <= 1200
        rows = {(node.y, node.height) for node in sheet.nodes}
        assert all(a[0] + a[1] < b[0] for a, b in itertools.pairwise(sorted(rows)))


@pytest.mark.parametrize("seed", range(25))
def test_following_the_lines_and_transfers_gives_back_the_tree(seed):
    """Lines that crossed or touched would lead to inputs that the gate does not have."""
    model = random_model(seed)
    diagram = diagram_of(model)
    at = {node.anchor: (sheet, node) for sheet in diagram.sheets for node in sheet.nodes}
    developed = {}
    for sheet, node in at.values():
        inputs = wired_inputs(sheet, node)
        if node.leads_to:
            there, target = at[node.leads_to.anchor]
            assert (there.number, target.key) == (node.leads_to.sheet, node.key)
            assert not inputs and not target.leads_to and target.called_from
        elif inputs:
            assert node.key not in developed
            developed[node.key] = inputs
    names = below(model, model.tops)
    assert set(names) <= set(diagram.places)
    for name in set(names) & set(model.gates):
        found = developed[name]
        while found[-1].card.symbol == "continued":
            found = found[:-1] + developed[found[-1].key]
        assert tuple(node.key for node in found) == model.gates[name].inputs


def test_a_very_deep_chain_needs_no_recursion():
    gates = {f"G{i}": ("or", f"E{i}", f"G{i + 1}") for i in range(3000)}
    model = tree(gates, dict.fromkeys(["G3000", *(f"E{i}" for i in range(3000))]))
    diagram = diagram_of(model)
    assert len(diagram.places) == 6001
    assert max(sheet.height for sheet in diagram.sheets) <= 1200


@pytest.mark.parametrize("text", [*WORDS, " ".join(WORDS), "PCS-MOV-CC-" * 5, "e\u0301" * 40])
def test_wrapping_keeps_every_character_within_the_room(text):
    lines = wrap(text, 11, 99)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert all(width(line) <= 11 and not line.startswith("\u0301") for line in lines)


def test_where_lines_break():
    assert wrap("PCS-MOV-CC-VALVE01A", 9, 9) == ["PCS-MOV-CC-", "VALVE01A"]
    assert wrap("冷却水が、漏れる", 4, 9) == ["冷却水", "が、漏れ", "る"]
    assert wrap("word " * 50, 11, 2)[-1].endswith("…")
    assert is_right_to_left("101 משאבה P") and not is_right_to_left("P משאבה")
