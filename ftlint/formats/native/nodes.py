"""Entries, once read, to gates and events."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, get_args

from ftlint.formats.reading import Reading
from ftlint.formats.scan import Entry
from ftlint.model import quantities
from ftlint.model.nodes import (
    Claim,
    ClaimedSet,
    Event,
    Evidence,
    Gate,
    GateKind,
    Moe,
    Waiver,
    Weibull,
)
from ftlint.model.span import Written

_LOGIC = frozenset(get_args(GateKind))
# The `refused` of an entry of which nothing could be read.
ALL: tuple[str, ...] = get_args(GateKind)


def texts(names: Iterable[Written]) -> tuple[str, ...]:
    return tuple(name.text for name in names)


def fields_of(entry: Entry, *lists: str) -> dict[str, Any]:
    """Arguments for the entry's class. A name in one of `lists` is placed at `list.NAME`."""
    fields = {**entry.values, "span": entry.span, "written": entry.written}
    for key, value in entry.values.items():
        if type(value) in (str, float):
            continue
        if key in lists:
            fields[key] = texts(value)
            entry.written.update((f"{key}.{name.text}", name) for name in value)
        elif isinstance(value, Written):
            fields[key] = value.text
        elif key == "waive":
            fields[key] = waivers(value)
        elif key == "moe":
            fields[key] = () if value.refused else (confirmation(value),)
    return fields


def waivers(entry: Entry) -> tuple[Waiver, ...]:
    """From the value of a `waive` key."""
    return tuple(
        Waiver(rule=rule, **{"reason": "", **fields_of(given)})
        if isinstance(given, Entry)
        else Waiver(
            rule=rule, reason=given, span=entry.keys[rule], written={"reason": entry.written[rule]}
        )
        for rule, given in entry.values.items()
    )


def confirmation(entry: Entry) -> Moe:
    return Moe(**fields_of(entry, "under"))


def gate(name: str, entry: Entry, phases: Iterable[str], reading: Reading) -> Gate:
    fields = fields_of(entry)
    kinds = [key for key in entry.values if key in _LOGIC]
    for key in kinds:
        del fields[key]
    if "claimed" in fields:
        fields["claimed"] = _claim(fields["claimed"])
    logic: Any = entry.values[kinds[0]] if kinds else None
    if not _LOGIC.isdisjoint(entry.refused) or (isinstance(logic, Entry) and logic.refused):
        reading.damaged.add(entry.span)
        return Gate(name=name, kind="or", inputs=(), **fields)
    switch, fields["kind"] = [], kinds[0]
    match kinds[0]:
        case "at_least":
            inputs, fields["k"] = logic.values["of"], logic.values["k"]
        case "inhibit":
            inputs = logic.values["input"], logic.values["condition"]
        case "spare":
            inputs = logic.values["primary"], *logic.values["spares"]
            if "switch" in logic.values:
                switch, fields["switch"] = [logic.values["switch"]], logic.values["switch"].text
        case "phased":
            in_order = dict.fromkeys([*phases, *logic.values])
            fields["phases"] = tuple(phase for phase in in_order if phase in logic.values)
            inputs = [logic.values[phase] for phase in fields["phases"]]
        case _:
            inputs = logic
    spans = tuple(written.span for written in (*inputs, *switch))
    return Gate(name=name, inputs=texts(inputs), input_spans=spans, **fields)


def _claim(entry: Entry) -> Claim:
    fields = fields_of(entry)
    if "cut_sets" in fields:
        fields["cut_sets"] = tuple(
            ClaimedSet(events=texts(names), span=names[0].span if names else entry.span)
            for names in fields["cut_sets"]
        )
    return Claim(**fields)


def with_data(own: Entry, record: Entry) -> Entry:
    """The event's keys over its record's. Traits and waivers are merged one by one."""
    shadowed = set(own.written)
    if shadowed & {"rate", "mtbf"}:
        shadowed |= {"rate", "mtbf"}
    values = {key: value for key, value in record.values.items() if key not in shadowed}
    values |= own.values
    for key in ("traits", "waive"):
        if key in own.values and key in record.values:
            below, above = record.values[key], own.values[key]
            values[key] = replace(
                above,
                values=below.values | above.values,
                written=below.written | above.written,
                keys=below.keys | above.keys,
            )
            shadowed.discard(key)
    written = {k: w for k, w in record.written.items() if k.partition(".")[0] not in shadowed}
    return Entry(own.span, values, written | own.written, refused=own.refused + record.refused)


def event(name: str, entry: Entry, reading: Reading) -> Event:
    fields = fields_of(entry, "common_cause_of")
    sound = not entry.refused
    for key in ("weibull", "evidence", "rate", "traits"):
        if type(value := fields.get(key)) is Entry:
            del fields[key]
            if value.refused:
                sound = False
            elif key in ("weibull", "evidence"):
                fields[key] = (Weibull if key == "weibull" else Evidence)(**value.values)
            else:
                fields["phase_rates" if key == "rate" else key] = value.values
    if "traits" in fields:
        filled = {trait: tuple(filter(None, given)) for trait, given in fields["traits"].items()}
        for trait in filled:
            typed = entry.written.get(f"traits.{trait}")
            if type(typed) is Written and "," in typed.text:
                advice = "put it in square brackets if it is several, or in quotes if not"
                reading.notice(f"the trait `{trait}: {typed.text}` is read as one value: {advice}")
        fields["traits"] = {trait: given for trait, given in filled.items() if given}
    if (mtbf := fields.pop("mtbf", None)) is not None:
        if "rate" in entry.values:
            message = "an event cannot have both `rate` and `mtbf`"
            reading.error(entry.written["mtbf"].span, message, "keep one of the two")
        elif mtbf == 0:
            reading.error(entry.written["mtbf"].span, "`mtbf` must be above 0")
            sound = False
        else:
            fields["rate"] = _inverse(mtbf)
    if fields.pop("range", None) is not None and sound:
        fields |= _range(entry, reading)
    if not sound:
        reading.damaged.add(entry.span)
    return Event(name=name, **fields)


def _inverse(hours: float) -> float:
    """Rounded, so that `mtbf: 1e5 h` is exactly the rate that `1e-5 /h` is."""
    return float(f"{1 / hours:.15g}")


def _range(entry: Entry, reading: Reading) -> Mapping[str, Any]:
    parsers = {
        "rate": quantities.parse_rate,
        "mtbf": quantities.parse_time,
        "frequency": quantities.parse_frequency,
        "dormant_rate": quantities.parse_rate,
    }
    key = next((key for key in parsers if key in entry.values), "probability")
    try:
        bounds = [parsers.get(key, quantities.parse_probability)(t) for t in entry.values["range"]]
        if len(bounds) != 2 or not 0 < bounds[0] <= bounds[1]:
            raise quantities.QuantityError("it needs two numbers above 0, the lower one first")
    except quantities.QuantityError as error:
        advice = f"write the 5th and 95th percentiles of the `{key}` as `[low, high]`"
        reading.error(entry.written["range"].span, f"range: {error}", advice)
        reading.damaged.add(entry.span)
        return {}
    low, high = map(_inverse, reversed(bounds)) if key == "mtbf" else bounds
    if key != "probability" or "probability" in entry.values or "weibull" in entry.values:
        return {"range": (low, high)}
    mean = min(max(math.sqrt(low) * math.sqrt(high), low), high)
    return {"range": (low, high), "probability": mean}
