"""Rules about what a change did to the cut sets and the top."""

from collections.abc import Iterable, Iterator

from ftlint.analysis.family import Query
from ftlint.checks.base import CannotRunError, Defect
from ftlint.checks.numbers import exceeds
from ftlint.checks.revision.base import RevisionContext
from ftlint.model.finding import Label
from ftlint.model.span import Span
from ftlint.model.words import braced, counted, figure, names

GRAVITY = ("none", "minor", "major", None, "hazardous", "catastrophic")
SETS_SEARCHED, SETS_SHOWN = 200, 3


def new_single_point_failure(context: RevisionContext) -> Iterator[Defect]:
    old, new, gates = context.comparison.old, context.comparison.new, context.new.gates
    watched = {name: name for name, gate in gates.items() if gate.severity and name in old.model}
    watched |= {top.top: top.old.name for top in context.comparison.results if top.old and top.new}

    def gravity(name: str) -> int:
        """The worse of the two revisions, so that a change cannot talk its own finding down."""
        sides = (gates.get(name), old.model.gates.get(watched[name]))
        stated = [gate.severity for gate in sides if gate and gate.severity]
        return max(map(GRAVITY.index, stated), default=GRAVITY.index(None))

    reported = set(new.shared_failures)
    for name in sorted(watched, key=gravity, reverse=True):
        fresh = set(new.lone_causes(name)) - set(old.lone_causes(watched[name])) - reported
        if not fresh or old.occurs(watched[name], ()):
            continue
        for event in sorted(filter(context.new.events.__contains__, fresh)):
            reported.add(event)
            consequence = GRAVITY[gravity(name)]
            span, label = _edit(context, [event], event)
            defined = context.new.events[event].span
            yield Defect(
                message=f"`{event}` alone now causes `{name}`"
                + (f", which is {consequence}" if consequence not in (None, "none") else ""),
                span=span,
                label=label,
                help="check the change against the design; if the tree is right, the design has "
                "a single point of failure to remove or to accept",
                subjects=(event, name),
                related=(Label(defined, "is enough by itself"),) if defined != span else (),
                severity="medium" if gravity(name) < GRAVITY.index(None) else None,
                explains=frozenset({event}),
            )


def weakened_redundancy(context: RevisionContext) -> Iterator[Defect]:
    shared = context.comparison.new.shared_failures
    compared = [top for top in context.comparison.results if top.old and top.new]
    told = set()
    for top in compared:
        if top.weakened is None or top.removed is None:
            continue
        found = [each.events for each in top.weakened.listed(SETS_SEARCHED) if each.events]
        found = [events for events in found if not any(name in shared for name in events)]
        # A lone event has a rule of its own, so a larger set makes the better example.
        found = sorted(found, key=lambda events: len(events) == 1)[:SETS_SHOWN]
        if not found or found[0] in told:
            continue
        told.add(found[0])
        wider = top.removed.find([Query(events, len(events)) for events in found])
        pairs = [(was.events, now) for was, now in zip(wider, found, strict=True) if was]
        span, label = _edit(context, [*found[0], top.top], top.top)
        yield Defect(
            message=f"`{top.top}` now needs fewer failures in "
            + counted(top.weakened.count, "cut set"),
            span=span,
            label=label,
            help="confirm that the design really lost this protection, and that this is accepted",
            subjects=(*found[0], top.top) if len(found[0]) == 1 else (top.top, *found[0]),
            notes=tuple(f"{braced(was)} became {braced(now)}" for was, now in pairs),
        )
    if not told and any(top.logic == "unknown" and top.weakened is None for top in compared):
        raise CannotRunError("the cut sets of the two revisions are too large to compare")


def risk_increase(context: RevisionContext) -> Iterator[Defect]:
    changes = [change for change in context.comparison.changes if change.effect]
    changes.sort(key=lambda c: c.effect.stated - c.effect.corrected if c.effect else 0)
    allowed, undecided, lost = 1 + context.options["tolerance"], [], []
    edited = any(change.nature != "text" for change in context.comparison.changes)
    for top in context.comparison.results:
        if top.figures is None:
            lost += [top.top] if top.old and top.new and top.old.figure else []
            continue
        old, new = top.figures
        if not exceeds(new.value, old.value * allowed):
            if (old != new or edited) and exceeds(new.bounds[1], old.bounds[0] * allowed):
                undecided.append(top.top)
            continue
        unit = " /h" if new.is_frequency else ""
        times = f" (x{figure(new.value / old.value)})" if old.value else ""
        chief = next(
            (
                change
                for change in changes
                if change.effect and change.effect.top == top.top and change.kind != "removed"
                if change.effect.corrected > change.effect.stated
            ),
            None,
        )
        yield Defect(
            message=f"`{top.top}` rose from {figure(old.value)}{unit} to {figure(new.value)}{unit}"
            + times
            + ("" if old.exact and new.exact else ", going by estimates of bounded results"),
            span=chief.span if chief else context.new.node(top.top).span,
            label="the change that raises it most" if chief else "",
            help="confirm that the rise is understood and accepted",
            subjects=(top.top, *([chief.node] if chief and chief.node else [])),
            figure=new.value / old.value if old.value else None,
        )
    if lost:
        raise CannotRunError(f"there is no new figure, in the old unit, for {names(lost)}")
    if undecided:
        raise CannotRunError(f"the bounds on {names(undecided)} are too wide to rule out a rise")


def _edit(context: RevisionContext, nodes: Iterable[str], fallback: str) -> tuple[Span, str]:
    """The change of logic over one of these nodes, with a caption."""
    for name in nodes:
        if change := context.edit_over.get(name):
            return change.span, "changed here" if change.field == "inputs" else f"was {change.old}"
    return context.new.node(fallback).span, ""
