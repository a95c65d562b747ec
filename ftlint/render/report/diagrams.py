"""The report's two diagrams: the trees with their findings, and what a revision changed."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from ftlint.analysis.analysis import Analysis
from ftlint.compare.changes import Change
from ftlint.model.graph import post_order, roots
from ftlint.model.tree import Model
from ftlint.model.words import counted
from ftlint.render.diagram import cards as carding
from ftlint.render.diagram.cards import Card, Cards, Input, Mark
from ftlint.render.diagram.layout import Diagram, lay_out
from ftlint.render.diagram.symbols import symbols_used

MOST_BOXES = 8_000


class Illustration(NamedTuple):
    diagram: Diagram
    key: Sequence[str]
    notes: Sequence[str]


def with_findings(analysis: Analysis, marks: Mapping[str, Sequence[Mark]]) -> Illustration:
    tops = _roots(analysis.model)
    return _illustration(analysis, carding.cards_of(analysis.model, tops), tops, marks, "n")


def with_changes(analysis: Analysis, old: Model, changes: Sequence[Change]) -> Illustration | None:
    """Both revisions in one tree, developed only where that leads to a change."""
    marks: dict[str, list[Mark]] = {}
    for number, change in enumerate(changes, 1):
        if change.section == "nodes" and change.node:
            kind = change.kind if change.field is None else "changed"
            if all(mark.kind != kind for mark in marks.setdefault(change.node, [])):
                marks[change.node].append(Mark(kind, kind, f"change-{number}"))
    cards = _both_revisions(old, analysis.model)
    tops = list(dict.fromkeys([*_roots(analysis.model), *_roots(old)]))
    touched = set(marks)
    for key in post_order(tops, lambda key: (child for child, _ in cards[key].inputs)):
        if any(child in touched for child, _ in cards[key].inputs):
            touched.add(key)
    new_tops = [key for key in _roots(analysis.model) if key in touched]
    reached = carding.levels(cards, new_tops)
    tops = [key for key in tops if key in new_tops or (key in touched and key not in reached)]
    if not tops:
        return None
    return _illustration(analysis, carding.pruned(cards, tops, touched), tops, marks, "c")


def _roots(model: Model) -> list[str]:
    """Gates that nothing uses are drawn too, since findings are about them."""
    return carding.with_outside_causes(model, list(dict.fromkeys([*model.tops, *roots(model)])))


def _both_revisions(old: Model, new: Model) -> dict[str, Card]:
    before, after = (carding.cards_of(each, [*each.gates, *each.events]) for each in (old, new))
    cards = before | after
    for key in filter(after.__contains__, before):
        was, now = (dict.fromkeys(c for c, _ in side[key].inputs) for side in (before, after))
        kept = (
            each if each.key in was else Input(each.key, f"new input {each.role}".strip())
            for each in after[key].inputs
        )
        # Under what is now an event, the old inputs would read as its causes.
        lost = (Input(child, "no longer an input") for child in was if now and child not in now)
        cards[key] = replace(after[key], inputs=(*kept, *lost))
    return cards


def _illustration(
    analysis: Analysis,
    cards: Cards,
    tops: Sequence[str],
    marks: Mapping[str, Sequence[Mark]],
    prefix: str,
) -> Illustration:
    order = carding.levels(cards, tops)
    boxes = accumulate(len(cards[key].inputs) for key in order)
    developed = {key for key, count in zip(order, boxes, strict=True) if count <= MOST_BOXES}
    shown = carding.with_figures(carding.pruned(cards, tops, developed), analysis)
    shown = {key: replace(card, marks=tuple(marks.get(key, ()))) for key, card in shown.items()}
    notes = [carding.figures_note(shown)]
    if closed := sum(bool(cards[key].inputs) for key in order if key not in developed):
        notes.append(
            f"To keep this file small, the inputs of {counted(closed, 'gate')} far from the top "
            "are not drawn. ftlint draw gives the whole tree."
        )
    diagram = lay_out(shown, tops, prefix)
    return Illustration(diagram, symbols_used(diagram.sheets), [note for note in notes if note])
