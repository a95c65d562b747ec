"""The mixes of keys on an event that have no meaning, and would otherwise be ignored."""

from collections.abc import Iterator
from itertools import combinations
from operator import attrgetter

from ftlint.formats.reading import Reading
from ftlint.model.finding import Label
from ftlint.model.nodes import Event
from ftlint.model.tree import Model
from ftlint.model.words import figure

_NUMBERS = ("probability", "rate", "phase_rates", "weibull", "frequency")
_TIMES = ("exposure", "check_interval", "repair_time")
_STANDBY = ("dormancy", "dormant_rate")
_QUALIFIERS = ("demands", *_TIMES, *_STANDBY, "error_factor", "range", "evidence")
_KEYS = (*_NUMBERS, *_QUALIFIERS)
_OTHERS = (*_KEYS[2:], "state", "dal")
_others, _NO_OTHERS = attrgetter(*_OTHERS), (None,) * len(_OTHERS)
_ONE_NUMBER = "an event has one of `probability`, `rate`, `mtbf`, `weibull` and `frequency`"

# A key, the keys that it cannot be with, and why.
_CLASHES = (
    *((first, (second,), _ONE_NUMBER) for first, second in combinations(_NUMBERS, 2)),
    (
        "probability",
        ("exposure", "repair_time", *_STANDBY),
        "a fixed probability does not depend on time; give a `rate` if this event does",
    ),
    ("demands", _NUMBERS[1:], "`demands` repeats a `probability`"),
    ("frequency", (*_TIMES, *_STANDBY), "an initiator happens; it is not exposed or waiting"),
    ("phase_rates", (*_TIMES, "dormant_rate"), "rates by phase run for the length of each phase"),
    ("weibull", ("dormant_rate",), "use `dormancy` for a spare that wears out"),
    ("dormancy", ("dormant_rate",), "they say the same thing; keep one of the two"),
    ("error_factor", ("range",), "they say the same thing; keep one of the two"),
    ("range", ("weibull", "phase_rates"), "a range bounds one number; use `error_factor`"),
)


def check_event(event: Event, model: Model, reading: Reading) -> None:
    if _is_plain(event):
        return
    record = model.failure_data.get(event.data or "")
    for keys, message, advice in _problems(event, whole=_is_whole(event, model, reading)):
        places = [event.at(*_spellings(key)) for key in keys]
        if record is not None and places == [record.at(*_spellings(key)) for key in keys]:
            continue  # Said once, of the record.
        related = [Label(place, "the other key") for place in places[1:] if place != places[0]]
        reading.error(places[0], f"`{event.name}` {message}", advice, related=related)


def _is_plain(event: Event) -> bool:
    """Most events have a probability or a rate and nothing else that could be wrong."""
    is_one = event.probability is None or event.rate is None
    return is_one and event.type != "house" and _others(event) == _NO_OTHERS


def _is_whole(event: Event, model: Model, reading: Reading) -> bool:
    """Nothing can be called missing from a record, or from an event with a refused value."""
    return model.failure_data.get(event.name) is not event and event.span not in reading.damaged


def _spellings(key: str) -> tuple[str, ...]:
    return {"rate": ("rate", "mtbf"), "phase_rates": ("rate",), "probability": (key, "range")}.get(
        key, (key,)
    )


def _problems(event: Event, whole: bool) -> Iterator[tuple[tuple[str, ...], str, str]]:
    given = [key for key in _KEYS if getattr(event, key) is not None]

    def typed(key: str) -> str:
        return next((word for word in _spellings(key) if word in event.written), key)

    if event.type == "house":
        if given:
            message = f"is a house event, so it cannot have `{typed(given[0])}`"
            yield (given[0], "type"), message, "a house is on or off: give it only a `state`"
        elif event.state is None and whole:
            yield (
                ("type",),
                "is a house event with no `state`",
                "add `state: true` or `state: false`",
            )
        return
    if event.state is not None and whole:
        yield ("state", "type"), "has a `state`, but is not a house event", "add `type: house`"
    if event.dal is not None and event.type != "software" and whole:
        yield ("dal", "type"), "has a `dal`, but is not software", "add `type: software`"
    for first, others, advice in _CLASHES if len(given) > 1 else ():
        if first in given and (second := next((key for key in others if key in given), None)):
            yield (second, first), f"has both `{typed(first)}` and `{typed(second)}`", advice
            return
    if event.latent is False and event.check_interval is not None:
        advice = "a failure that waits for a check is latent; delete one of the two"
        yield ("latent", "check_interval"), "has a `check_interval` but `latent: false`", advice
    if event.repair_time is not None and event.check_interval is None:
        advice = "a repaired event has a constant `rate` and no exposure; or add a `check_interval`"
        for key in ("exposure", "weibull"):
            if key in given and whole:
                yield (
                    (key, "repair_time", "check_interval"),
                    f"has both `repair_time` and `{key}`",
                    advice,
                )
    yield from _bad_values(event)


def _bad_values(event: Event) -> Iterator[tuple[tuple[str, ...], str, str]]:
    if event.weibull is not None and 0 in event.weibull:
        yield ("weibull",), "has a Weibull shape or scale of 0", "both must be above 0"
    if event.error_factor is not None and event.error_factor < 1:
        advice = "it is the 95th percentile over the median"
        yield ("error_factor",), "has an `error_factor` below 1", advice
    if event.evidence and event.evidence.failures > (event.evidence.demands or float("inf")):
        yield ("evidence",), "has evidence of more failures than demands", ""
    if event.evidence and 0 in (event.evidence.demands, event.evidence.time):
        yield ("evidence",), "has evidence from no demands and no time", "delete `evidence`"
    for key in ("probability", "rate", "frequency") if event.range else ():
        value = getattr(event, key)
        if event.range and value is not None and not event.range[0] <= value <= event.range[1]:
            low, high = map(figure, event.range)
            message = f"has a {key} of {figure(value)}, outside its range of {low} to {high}"
            yield ("range", key), message, "check both; with no unit, a rate is per hour"
