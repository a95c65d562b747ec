"""What a review says, in plain text that the terminal and Markdown each lay out."""

from collections.abc import Iterator, Sequence

from ftlint.analysis.family import Family
from ftlint.analysis.numbers import Figure
from ftlint.audit.review import ModelChange, Review
from ftlint.compare.changes import Change
from ftlint.compare.results import Standing, TopChange
from ftlint.model.words import braced, counted, figure
from ftlint.render.audit_words import by_severity, move
from ftlint.render.text import shortened

LONGEST_VALUE = 70
MOST_MOVES = 3
SECTIONS = {"groups": "group ", "failure_data": "data ", "sources": "source "}


def heading(model: ModelChange) -> str:
    if model.old_path in (None, model.path):
        return f"{model.path} ({model.status})"
    how = "renamed from" if model.status == "renamed" else "compared with"
    return f"{model.path} ({how} {model.old_path})"


def moved_tops(model: ModelChange) -> list[TopChange]:
    """The tops to show, changed logic first: all that moved, or a model's only top."""

    def stirred(top: TopChange) -> bool:
        return top.logic != "equivalent" or not (top.old and top.new and _same(top.old, top.new))

    def weight(top: TopChange) -> tuple[bool, float]:
        old, new = (each.value for each in top.figures) if top.figures else (1.0, 1.0)
        return top.logic in (None, "equivalent"), old / new if new else float("inf")

    return sorted(filter(stirred, model.results), key=weight) or list(
        model.results if len(model.results) == 1 else ()
    )


def _same(old: Standing, new: Standing) -> bool:
    return (_figure(old.figure, 9), old.target) == (_figure(new.figure, 9), new.target)


def outcome(top: TopChange) -> str:
    """`2.3e-7 -> 1e-4 (x435); now misses its target of 1e-6`"""
    old, new = top.old, top.new
    if not (old and new):
        only = old or new
        shown = f", {_figure(only.figure)}" if only and only.figure else ""
        return f"{'no longer a top' if old else 'a new top'}{shown}{_target(None, new)}"
    if not (old.figure or new.figure):
        text = "no probability"
    elif _figure(old.figure, 9) == _figure(new.figure, 9):
        text = f"stays at {_figure(new.figure)}"
    else:
        digits = next(n for n in range(3, 10) if _figure(old.figure, n) != _figure(new.figure, n))
        text = f"{_figure(old.figure, digits)} -> {_figure(new.figure, digits)}"
        text += f" ({move(top.figures[0].value, top.figures[1].value)})" if top.figures else ""
    return (f"in place of {old.name}: " if old.name != new.name else "") + text + _target(old, new)


def _figure(result: Figure | None, digits: int = 3) -> str:
    if result is None:
        return "no probability"
    text = figure(result.value, digits) + (" /h" if result.is_frequency else "")
    low, high = (figure(bound, digits) for bound in result.bounds)
    return text if result.exact else f"about {text} (between {low} and {high})"


def _target(old: Standing | None, new: Standing | None) -> str:
    if new is None or new.target is None or new.measured is None:
        return ""
    unit = " /h" if new.target.per_hour else ""
    verb = {True: "meets", False: "misses", None: "may miss"}[new.meets_target]
    if old and old.meets_target is not None and new.meets_target is not None:
        verb = f"{'still' if old.meets_target == new.meets_target else 'now'} {verb}"
    measured = f" at {figure(new.measured)}{unit}" if unit else ""
    return f"; {verb} its target of {figure(new.target.value)}{unit}{measured}"


def details(top: TopChange, most_sets: int | None) -> Iterator[tuple[str, str]]:
    """Captioned lines of evidence. A line without a caption continues the one before."""
    if top.logic is None:
        return
    yield "logic", top.logic.replace("-", " ") + (f": {top.doubt}" if top.doubt else "")
    if top.only_new is not None:
        yield "", f"{braced(top.only_new)} causes it now, and did not before"
    if top.only_old is not None:
        yield "", f"{braced(top.only_old)} caused it before, and does not now"
    if top.added and top.removed and (top.added.count or top.removed.count):
        yield "cut sets", f"{top.added.count:,} added, {top.removed.count:,} removed"
        yield from (("", f"+ {each}") for each in _sets(top.added, most_sets))
        yield from (("", f"- {each}") for each in _sets(top.removed, most_sets))
    if top.moves:
        moves = (f"{name} {old:.0%} -> {new:.0%}" for name, old, new in top.moves[:MOST_MOVES])
        exact = all(each.exact for each in top.figures or ())
        yield "importance", ", ".join(moves) + ("" if exact else " (estimates)")


def _sets(family: Family, most: int | None) -> Iterator[str]:
    for events, chance in family.listed(most):
        yield braced(events) + ("" if chance is None else f" {figure(chance)}")


def by_weight(changes: Sequence[Change]) -> list[Change]:
    """Text last, edits of what was there before its additions, and the largest effect first."""
    return sorted(
        changes,
        key=lambda c: (
            c.nature == "text",
            -c.effect.spread if c.effect else -1,
            c.kind in ("added", "removed") and c.node is not None,
            c.field != "gate",
        ),
    )


def change_text(change: Change) -> str:
    subject = SECTIONS.get(change.section, "") + (change.node or "")
    old, new = (shortened(value or "", LONGEST_VALUE) for value in (change.old, change.new))
    if change.kind == "renamed":
        return f"{subject} renamed from {change.old}"
    subject = f"{subject} {change.field or ''}".strip()
    if change.kind != "changed":
        return f"{subject} {change.kind}" + (f": {old or new}" if old or new else "")
    if change.gained or change.lost:
        edits = [*(f"+{name}" for name in change.gained), *(f"-{name}" for name in change.lost)]
        return f"{subject}: {shortened(', '.join(edits), 2 * LONGEST_VALUE)}"
    return f"{subject}: {old or 'none'} -> {new or 'none'}"


def effect_text(change: Change, model: ModelChange) -> str:
    effect = change.effect
    if effect is None:
        return ""
    text = ("" if effect.exact else "about ") + move(effect.stated, effect.corrected)
    return text + (f" on {effect.top}" if len(model.results) > 1 and effect.spread > 1 else "")


def tally(review: Review) -> str:
    audit = review.audit
    counts = by_severity(audit)
    waived = f"; {len(audit.waived):,} newly waived" if audit.waived else ""
    changed = counted(len(review.models), "model")
    return f"{changed} changed. New findings: {counts}; {len(review.fixed):,} fixed{waived}"


def conclusion(review: Review) -> str:
    audit = review.audit
    if audit.count("high"):
        return "The change brings high findings: do not accept it as it stands."
    if audit.count("medium"):
        return "The change needs a reviewer's judgement on its medium findings."
    if audit.count("low"):
        return "The change brings only points of form."
    if any(model.status == "removed" for model in review.models):
        return "No new finding, but a model is gone: check that this is meant."
    return "The change brings no new finding." if review.models else "No model changed."
