"""What must hold of groups, restrictions, dependencies and scenarios."""

import math
from collections import Counter
from collections.abc import Sequence

from ftlint.formats.limits import MAX_GROUP_MEMBERS
from ftlint.formats.reading import Reading
from ftlint.model.finding import Label
from ftlint.model.probability import event_probability
from ftlint.model.span import Located, Span
from ftlint.model.tree import Group, Model, NameList
from ftlint.model.words import counted, figure, names

# Published alpha factors are rounded, and so miss 1 by a little.
_ALPHA_TOLERANCE = 2e-3


def defined(model: Model, reading: Reading, name: str, place: Span) -> bool:
    if name not in model:
        reading.undefined(name, place, "a gate or an event", model.gates, model.events)
    return name in model


def check_sections(model: Model, reading: Reading) -> None:
    def check(
        item: Located, key: str, listed: Sequence[str], noun: str, *barred: str, least: int = 2
    ) -> None:
        if len(listed) < least and item.span not in reading.damaged:
            reading.error(item.at(key), f"{noun} needs at least {counted(least, 'name')}")
        for name, count in Counter(listed).items():
            place = item.at(f"{key}.{name}", key)
            if count > 1:
                reading.error(place, f"`{name}` is listed twice in {noun}")
            if defined(model, reading, name, place) and (what := _what(model, name)) in barred:
                reading.error(place, f"`{name}` is {what}, which cannot be in {noun}")

    only_failures = ("a gate", "a house event", "an initiator")
    for group in model.groups.values():
        check(group, "members", group.members, "a common-cause group", *only_failures)
        if group.span not in reading.damaged and len(group.members) > 1:
            _check_factors(group, reading)
    _check_overlap(model, reading)
    for entry in model.exclusive:
        check(entry, "names", entry.names, "an `exclusive` list", "a gate", "a house event")
        _check_sum(entry, model, reading)
    for entry in model.mutex:
        check(entry, "names", entry.names, "a `mutex` list", *only_failures[1:])
    for entry in model.sequences:
        check(entry, "names", entry.names, "a sequence", *only_failures[1:])
    chancy: dict[tuple[str, frozenset[str]], Located] = {}
    for link in model.dependencies:
        if link.probability < 1:
            first = chancy.setdefault((link.trigger, frozenset(link.dependents)), link)
            if first is not link:
                reading.error(
                    link.span,
                    f"`{link.trigger}` already has a chance of failing {names(link.dependents)}",
                    help="keep one of the two, with the whole probability",
                    related=[Label(first.span, "first given here")],
                )
        defined(model, reading, link.trigger, link.at("trigger"))
        check(link, "dependents", link.dependents, "`dependents`", *only_failures, least=1)
        if link.trigger in link.dependents:
            reading.error(link.at("trigger"), f"`{link.trigger}` is its own trigger")
    for scenario in model.scenarios:
        check(scenario, "failed", scenario.failed, "`failed`", "a gate", least=0)
        if scenario.gate is not None:
            defined(model, reading, scenario.gate, scenario.at("gate"))
        elif len(model.tops) != 1 and model.span not in reading.damaged:
            message = (
                f"this scenario needs a `gate`: the file has {counted(len(model.tops), 'top')}"
            )
            reading.error(scenario.span, message)


def _what(model: Model, name: str) -> str:
    if name in model.gates:
        return "a gate"
    if model.events[name].type == "house":
        return "a house event"
    return "an event" if model.events[name].frequency is None else "an initiator"


def _check_factors(group: Group, reading: Reading) -> None:
    size = len(group.members)
    key, factors, due = (
        ("alpha", group.alpha, size) if group.mgl is None else ("mgl", group.mgl, size - 1)
    )
    has = f"`{group.name}` has {size} members"
    if group.testing is not None and group.alpha is None:
        reading.error(group.at("testing"), "`testing` has a meaning only with `alpha`")
    if group.testing is None and group.alpha is not None:
        advice = "add `testing: staggered` or `testing: non-staggered`; their results differ"
        reading.error(group.at("alpha"), f"`{group.name}` does not say how it is tested", advice)
    if factors is None:
        return
    if size > MAX_GROUP_MEMBERS:
        message = f"{has}, over the limit of {MAX_GROUP_MEMBERS} for `{key}`"
        reading.error(group.at("members"), message, "use `beta`, which takes a group of any size")
    elif len(factors) != due:
        message = f"{has}, so `{key}` needs {counted(due, 'factor')}, not {len(factors)}"
        reading.error(group.at(key), message)
    elif key == "alpha" and abs(math.fsum(factors) - 1) > _ALPHA_TOLERANCE:
        message = f"the alpha factors of `{group.name}` add up to {figure(sum(factors), 5)}, not 1"
        reading.error(group.at(key), message)


def _check_overlap(model: Model, reading: Reading) -> None:
    first: dict[str, Span] = {}
    for group in model.groups.values():
        for name in dict.fromkeys(group.members):
            place = group.at(f"members.{name}", "members")
            if name in first:
                message = f"`{name}` is in two common-cause groups"
                advice = "join the groups, or draw one of the shared causes as an event of its own"
                reading.error(place, message, advice, related=[Label(first[name], "also here")])
            first.setdefault(name, place)


def _check_sum(entry: NameList, model: Model, reading: Reading) -> None:
    events = [model.events[name] for name in dict.fromkeys(entry.names) if name in model.events]
    total = math.fsum(
        event_probability(event, model) or 0.0
        for event in events
        if event.type != "house"
        and (event.weibull is None or 0 not in event.weibull)
        and (event.phase_rates is None or event.phase_rates.keys() == model.phases.keys())
    )
    if total > 1 + 1e-9:
        message = f"{names(entry.names)} are exclusive, but their probabilities add up to "
        advice = "events that cannot occur together cannot add up to more than 1"
        reading.error(entry.span, message + figure(total, 6), advice)
