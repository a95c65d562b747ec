"""Claimed lists of cut sets. The true family is searched and counted, never listed."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.family import CutSet, Family, Query
from ftlint.checks.base import CannotRunError, Context, Defect
from ftlint.checks.claims.agreement import claims
from ftlint.checks.meetings import admit_gaps
from ftlint.model.finding import Label
from ftlint.model.nodes import Claim, ClaimedSet
from ftlint.model.words import braced, counted, did_you_mean, figure, names

_SHOWN = 5
# A set this near the cut-off may fall on either side of it in another tool.
_NEAR_CUTOFF = 1.02


@dataclass(slots=True)
class Comparison:
    """`due` is the family within the declared truncation; `missing` holds its first absentees."""

    due: Family
    false: list[tuple[ClaimedSet, str]] = field(default_factory=list)
    redundant: list[tuple[ClaimedSet, str]] = field(default_factory=list)
    missing: list[CutSet] = field(default_factory=list)
    missing_count: int = 0
    lost: list[str] = field(default_factory=list)


def compare_cut_sets(analysis: Analysis, gate: str, claim: Claim) -> Comparison:
    model, family = analysis.model, analysis.gate(gate).cut_sets
    cutoff = claim.cutoff and claim.cutoff * _NEAR_CUTOFF
    result = Comparison(family.within(max_order=claim.max_order, cutoff=cutoff))
    houses = {name for name, event in model.events.items() if event.type == "house" and event.state}
    listed = [(each, frozenset(each.events) - houses) for each in claim.cut_sets or ()]
    # Most lists are the head of the family, and walking that is cheaper than searching for each.
    head = {frozenset(each.events): each for each in result.due.listed(len(listed) + _SHOWN)}
    others = [events for _, events in listed if events not in head]
    hits = result.due.find([Query(events, len(events), only=True) for events in others])
    right = {events for _, events in listed if events in head}
    right.update(frozenset(hit.events) for hit in hits if hit)
    seen: set[frozenset[str]] = set()
    for claimed, events in listed:
        if events in seen:
            result.redundant.append((claimed, "is listed twice"))
        elif events not in right:
            _examine(analysis, gate, claimed, events, result)
        seen.add(events)
    if not cutoff or analysis.gate(gate).has_numbers:
        result.missing_count = result.due.count - len(right)
        result.missing = [each for events, each in head.items() if events not in right][:_SHOWN]
    lone = [name for name in analysis.lone_causes(gate) if frozenset([name]) not in seen]
    due = {each.events for each in result.due.within(max_order=1)} if result.missing else set()
    result.lost = [name for name in lone if (name,) not in due]
    return result


def _examine(
    analysis: Analysis, gate: str, claimed: ClaimedSet, events: frozenset[str], result: Comparison
) -> None:
    """A set outside the family that is due may still be right: it can lie past the truncation."""
    model = analysis.model
    known = (model.events, analysis.shared_failures)
    unknown = [name for name in claimed.events if not any(name in names for names in known)]
    if unknown:
        hint = did_you_mean(unknown[0], model.events) if len(result.false) <= _SHOWN else ""
        result.false.append((claimed, f"holds `{unknown[0]}`, which is not an event{hint}"))
    elif any(model.events[n].type == "house" for n in events if n in model.events):
        result.false.append((claimed, "holds a house event that is off"))
    elif any(len(events.intersection(each.names)) > 1 for each in (*model.exclusive, *model.mutex)):
        result.false.append((claimed, "holds events that cannot occur together"))
    elif not analysis.occurs(gate, events):
        result.false.append((claimed, f"does not cause `{gate}`"))
    else:
        needed = set(events)
        for name in sorted(events):
            needed -= {name} if analysis.occurs(gate, needed - {name}) else set()
        # With negation, a smaller set can lie more than one event away.
        if needed == events and events and not analysis.gate(gate).cover.monotone:
            smaller = analysis.gate(gate).cut_sets.within(max_order=len(events) - 1)
            hit = smaller.find([Query(events, 0, only=True)])[0]
            needed = set(hit.events) if hit else needed
        if needed != events:
            result.redundant.append(
                (claimed, f"is not minimal: {braced(sorted(needed))} is enough")
            )


def wrong_lists(context: Context) -> Iterator[Defect]:
    partial, unranked = [], []
    for gate, claim in claims(context.model):
        if claim.cut_sets is not None:
            solution = context.analysis.gate(gate)
            partial += [] if solution.cover.exact else [gate]
            unranked += [gate] if claim.cutoff and not solution.has_numbers else []
            result = compare_cut_sets(context.analysis, gate, claim)
            advice = "ask which revision of the tree the list is from"
            yield from _listed_wrongly(gate, result.false, advice)
            advice = "ask for a Boolean reduction: such sets count the same failure twice"
            yield from _listed_wrongly(gate, result.redundant, advice)
            yield from _left_out(context, gate, claim, result)
    admit_gaps(partial)
    if unranked:
        raise CannotRunError(
            f"without numbers, the cut-off hides what the list of {names(unranked)} lacks"
        )


def _listed_wrongly(gate: str, sets: list[tuple[ClaimedSet, str]], help: str) -> Iterator[Defect]:
    if sets:
        (first, why), *rest = sets
        more = f" ({counted(len(rest), 'more set')} like it)" if rest else ""
        yield Defect(
            message=f"the claimed cut set {braced(first.events)} {why}{more}",
            span=first.span,
            label=f"claimed for `{gate}`",
            subjects=(gate, *first.events),
            notes=tuple(f"{braced(each.events)} {why}" for each, why in rest[:_SHOWN]),
            figure=len(sets),
            help=help,
        )


def _left_out(context: Context, gate: str, claim: Claim, result: Comparison) -> Iterator[Defect]:
    if result.missing:
        is_whole = context.analysis.gate(gate).cover.exact
        count = "at least " * (not is_whole) + counted(result.missing_count, "minimal cut set")
        yield Defect(
            message=f"the list claimed for `{gate}` lacks {count}, "
            f"led by {braced(result.missing[0].events)}",
            span=claim.at("cut_sets"),
            subjects=(gate,),
            notes=tuple(_described(context, each) for each in result.missing),
            figure=result.missing_count,
            help="ask for the whole list, or for the cut-off and the order at which it was cut",
        )
    if result.lost:
        events = context.model.events
        sets = ", ".join(braced([name]) for name in result.lost[:_SHOWN])
        yield Defect(
            message=f"truncation lost {counted(len(result.lost), 'single-point failure')} "
            f"of `{gate}`: {sets}{', ...' * (len(result.lost) > _SHOWN)}",
            span=claim.at("cutoff", "max_order", "cut_sets"),
            subjects=(gate, *result.lost),
            related=tuple(
                Label(events[name].span, "causes the gate alone")
                for name in result.lost[:_SHOWN]
                if name in events
            ),
            help="ask for every one-event cut set, however small its probability is said to be",
        )


def _described(context: Context, missing: CutSet) -> str:
    chance = "" if missing.probability is None else f" at {figure(missing.probability)}"
    events = context.model.events
    if chance and any(events[name].frequency for name in missing.events if name in events):
        chance += " /h"
    alone = ", a single-point failure" * (len(missing.events) == 1)
    return f"missing: {braced(missing.events)}{chance}{alone}"
