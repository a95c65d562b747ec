"""Numbers that are missing, or that come with nothing to back them."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from ftlint.checks.alike import plain, together
from ftlint.checks.base import Context, Defect
from ftlint.checks.filler import is_filler
from ftlint.checks.groups import used_groups
from ftlint.checks.numbers import data, differing, exceeds, is_expert, number_key, stated
from ftlint.checks.usage import usage
from ftlint.model.nodes import Event
from ftlint.model.probability import event_probability
from ftlint.model.quantities import significant_digits
from ftlint.model.span import Span
from ftlint.model.tree import Group
from ftlint.model.words import figure, names, nearest

_PRINTED_BY_A_PROGRAM = ("saphire", "cafta")


def _numbered(context: Context) -> Sequence[Event]:
    return usage(context.analysis).numbered


def _groups(context: Context) -> list[Group]:
    """A qualitative tree makes no use of its groups' factors."""
    return used_groups(context) if _numbered(context) else []


def missing_data(context: Context) -> Iterator[Defect]:
    """A group's other members count, in the tree or not: its shared failures need them all."""
    model, failures = context.model, usage(context.analysis).failures
    untimed: dict[bool, list[Event]] = {}
    for name in context.analysis.weights.missing_among(failures) if _numbered(context) else ():
        event = model.events[name]
        if not event.has_number:
            yield Defect(
                message=f"`{name}` has no number, so the tops above "
                f"{'it' if name in failures else 'its group'} have no probability",
                span=event.span,
                subjects=(name,),
                help="give it a `dal`, or a `probability` with its source"
                if event.type == "software"
                else "give it a `probability` or a `rate`, with its source; it is never read as 0",
            )
        elif model.tops:  # A library's rates get their time from the model that includes it.
            untimed.setdefault(name in context.waived, []).append(event)
    for events in untimed.values():
        subjects = tuple(event.name for event in events)
        yield Defect(
            message=f"there is no time for the rate of {names(subjects, 4)}",
            span=events[0].number_at,
            subjects=subjects,
            help="set `mission_time` (or pass --mission-time), or give each event an `exposure`",
        )


def missing_source(context: Context) -> Iterator[Defect]:
    model = context.model
    longest = max(map(len, model.sources), default=0)

    @cache
    def fault(source: str | None) -> str | None:
        if source is None:
            return "has no source"
        if source in model.sources:
            return None
        if is_filler(source):
            return f"has only a placeholder for a source, `{source}`"
        meant = nearest(source, model.sources, 0.75) if len(source) < 2 * longest else None
        return meant and f"cites `{source}`, which is not under `sources`; did you mean `{meant}`?"

    numbered, groups = _numbered(context), _groups(context)
    advice = "set `source` to an entry of `sources`, or to a citation that a reviewer can look up"
    if model.format != "ftlint" and numbered[1:] and not any(e.source for e in numbered):
        yield Defect(
            message=f"none of the {len(numbered):,} numbers in this file has a source",
            span=model.span,
            help="ask the author for them, or `ftlint convert` the model and add `source`",
        )
        return
    for datum in data(context, (event for event in numbered if fault(event.source))):
        event = datum.events[0]
        yield Defect(
            message=f"the number of {datum.title} {fault(event.source)}",
            span=event.number_at if event.source is None else event.at("source"),
            subjects=datum.subjects,
            help=advice,
        )
    for group in (group for group in groups if fault(group.source)):
        yield Defect(
            message=f"the common-cause factor of `{group.name}` {fault(group.source)}",
            span=group.at("source", "beta", "mgl", "alpha"),
            subjects=(group.name,),
            help=advice,
        )
    hollow = {n: s for n, s in model.sources.items() if s.ref is not None and is_filler(s.ref)}
    for name, source in hollow.items():
        if citing := [e.name for e in numbered if e.source == name] + [
            group.name for group in groups if group.source == name
        ]:
            yield Defect(
                message=f"source `{name}`, cited by {names(citing, 3)}, is only a placeholder",
                span=source.at("ref"),
                subjects=tuple(citing),
                help="set `ref` to the document, with its table or page",
            )


def unjustified_probability(context: Context) -> Iterator[Defect]:
    model, advice = context.model, "add a `justification` that says how the number was reached"
    doubts = {
        event.name: doubt
        for event in _numbered(context)
        if (doubt := _doubt(context, event)) and is_filler(event.justification)
    }
    for datum in data(context, (model.events[name] for name in doubts)):
        event = datum.events[0]
        yield Defect(
            message=f"{datum.title} has {stated(event)}, {doubts[event.name]}, with no "
            "justification",
            span=event.number_at,
            subjects=datum.subjects,
            help=advice,
        )
    for group in _groups(context):
        if is_expert(model, group.source) and is_filler(group.justification):
            yield Defect(
                message=f"the factor of `{group.name}` is an expert estimate with no justification",
                span=group.at("beta", "mgl", "alpha"),
                subjects=(group.name,),
                help=advice,
            )


def _doubt(context: Context, event: Event) -> str | None:
    """Why the number needs a justification, if it does."""
    limits: Mapping[str, float] = context.options
    key = number_key(event)
    value = getattr(event, key) if key else max((event.phase_rates or {}).values(), default=None)
    if value is not None:
        floor = limits["min_probability" if key == "probability" else "min_rate"]
        if value == 0 or (value == 1 and key == "probability"):
            if event.type != "condition":
                return "which rules it out" if value == 0 else "which makes it certain"
        elif exceeds(floor, value):
            return f"which is below {figure(floor)}{'' if key == 'probability' else ' /h'}"
    if event.type == "human":
        chance = event.probability or event_probability(event, context.model)
        if chance is not None and exceeds(limits["min_human_error"], chance):
            return f"a human error below {figure(limits['min_human_error'])}"
    return "an expert estimate" if is_expert(context.model, event.source) else None


def inconsistent_data(context: Context) -> Iterator[Defect]:
    for same in together(
        ((plain(part), plain(event.mode)), (part, event))
        for event in _numbered(context)
        for part in event.traits.get("part", ())
        if event.mode
    ):
        part, first = same[0]
        if numbers := differing(event for _, event in same):
            yield Defect(
                message=f"part `{part}` has different numbers for mode `{first.mode}`",
                span=numbers[1].span,
                label=numbers[1].text,
                subjects=tuple(dict.fromkeys(event.name for _, event in same)),
                related=(numbers[0], *numbers[2:]),
                help="put the number in one `failure_data` record; if their duty or surroundings "
                "differ, say how in a waiver",
            )


def false_precision(context: Context) -> Iterator[Defect]:
    if context.model.format in _PRINTED_BY_A_PROGRAM:
        return
    most, seen = context.options["max_digits"], set[Span]()
    keys = ("probability", "rate", "mtbf", "frequency", "dormant_rate", "beta")
    digits_of = cache(significant_digits)
    items: list[Event | Group] = [*_numbered(context), *_groups(context)]
    for item in items:
        for text, span in filter(None, map(item.written.get, keys)):
            if span not in seen and (digits := digits_of(text)) > most:
                seen.add(span)
                yield Defect(
                    message=f"the number of `{item.name}` has {digits} significant digits",
                    span=span,
                    subjects=(item.name,),
                    help=f"round it to {most} or fewer, and give its uncertainty as `error_factor`",
                )
