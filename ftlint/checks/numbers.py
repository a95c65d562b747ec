"""The numbers that events state, as the rules compare, name and change them."""

import math
from collections.abc import Hashable, Iterable
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from ftlint.checks.base import Context
from ftlint.model.finding import Label
from ftlint.model.nodes import Event
from ftlint.model.tree import Model
from ftlint.model.words import figure, hours, names

MOST_PLACES = 4
_rounded = cache(figure)
# A citation in place has no `kind`, but these say what it is.
_JUDGED = ("expert judg", "expert opinion", "expert estimate", "engineering judg")


class Datum(NamedTuple):
    """One number and the events that carry it: several if it comes from a `data` record."""

    events: tuple[Event, ...]
    record: str | None

    @property
    def subjects(self) -> tuple[str, ...]:
        return tuple(event.name for event in self.events)

    @property
    def title(self) -> str:
        used = names(self.subjects, 3)
        return f"data record `{self.record}` (used by {used})" if self.record else used


def data(context: Context, events: Iterable[Event]) -> list[Datum]:
    """A fault in a record is one finding, however many events use the record."""
    found: dict[Hashable, tuple[list[Event], str | None]] = {}
    for event in events:
        record = context.model.failure_data.get(event.data or "")
        inherited = record is not None and stated(record) == stated(event)
        waived = event.name in context.waived
        key = (event.data, event.source, event.evidence, waived) if inherited else event.name
        found.setdefault(key, ([], event.data if inherited else None))[0].append(event)
    return [Datum(tuple(carriers), record) for carriers, record in found.values()]


def stated(event: Event) -> str | None:
    """The number in words. Two events have equal numbers when these are equal."""
    if event.probability is not None:
        return _rounded(event.probability, 4)
    if event.rate is not None:
        return f"{_rounded(event.rate, 4)} /h"
    if event.frequency is not None:
        return f"a frequency of {figure(event.frequency, 4)} /h"
    if event.weibull is not None:
        return f"Weibull shape {figure(event.weibull.shape)}, scale {hours(event.weibull.scale)}"
    if event.phase_rates is not None:
        rates = sorted(event.phase_rates.items())
        return ", ".join(f"{figure(rate, 4)} /h in {phase}" for phase, rate in rates)
    if event.dormant_rate is not None:
        return f"{figure(event.dormant_rate, 4)} /h while waiting"
    return None


def number_key(event: Event) -> str | None:
    """The key that holds the event's number, if that is a single one."""
    keys = ("probability", "rate", "frequency", "dormant_rate")
    return next((key for key in keys if getattr(event, key) is not None), None)


def with_number(event: Event, value: float) -> Event:
    """The event with another value under its `number_key`."""
    changed: dict[str, float] = {number_key(event) or "probability": value}
    return replace(event, **changed)  # type: ignore[arg-type]


def with_probability(event: Event, probability: float) -> Event:
    """The event with a fixed probability in place of whatever it had."""
    return Event(name=event.name, type=event.type, probability=probability)


def is_expert(model: Model, source: str | None) -> bool:
    entry = model.sources.get(source or "")
    return entry.kind == "expert" if entry else (source or "").lower().startswith(_JUDGED)


def exceeds(value: float, limit: float) -> bool:
    """By more than rounding, so that 1e-2 x 1e-3 is neither above nor below 1e-5."""
    return value > limit and not math.isclose(value, limit, rel_tol=1e-9)


def differing(events: Iterable[Event]) -> tuple[Label, ...]:
    """The place of each distinct number that the events state, or nothing if they agree."""
    first: dict[str, Event] = {}
    for event in events:
        if number := stated(event):
            first.setdefault(number, event)
    labels = [Label(each.number_at, f"`{each.name}` has {it}") for it, each in first.items()]
    return tuple(labels[:MOST_PLACES]) if len(labels) > 1 else ()
