"""CAFTA's events. The tree's own value stands; the database adds what agrees with it."""

import re
from collections.abc import Mapping
from dataclasses import replace

from ftlint.formats.assembly import (
    YEAR,
    initiator,
    mention,
    mention_unreproduced,
    parsed,
    reproduces,
)
from ftlint.formats.cafta.database import Database, Record
from ftlint.formats.cafta.ftap import Value
from ftlint.formats.reading import Reading
from ftlint.model.nodes import Event, EventType
from ftlint.model.quantities import QuantityError, parse_number, parse_probability
from ftlint.model.span import Written

# CAFTA's month has 30 days.
_HOURS = {"H": 1.0, "D": 24.0, "W": 168.0, "M": 720.0, "Y": YEAR}
_TYPES: dict[str, EventType] = {"U": "undeveloped", "H": "human"}
_NOTHING = Written("", Event(name="").span)


def describe_events(
    reading: Reading, bare: Mapping[str, Event], values: Mapping[str, Value], database: Database
) -> tuple[dict[str, Event], dict[str, Event]]:
    """The events, and the type codes that gave them their rates."""
    events, records = {}, {}
    differing, unreproduced = [], []
    for name, event in bare.items():
        record = database.events.get(name, {})
        code = database.type_codes.get(_text(record, "type") or _text(record, "rate"), {})
        listed = record.get("probability")
        value = values.get(name)
        flagged = value is not None and value.is_initiator
        if (value is None or _is_no_data(value.number)) and listed and not _is_no_data(listed):
            value = Value(listed, _text(record, "calculation") == "9" or flagged)
        event = _described(event, record, code, bare)
        if value is not None and not _is_no_data(value.number):
            event = _valued(reading, event, value, _text(record, "calculation"))
            if listed and event.probability is not None and _differs(event, listed):
                differing.append(name)
        timed = _timed(event, record, code, database.type_codes)
        if timed and value and event.probability is not None:
            if reproduces(timed, event.probability, value.number.text):
                event = timed
            else:
                unreproduced.append(name)
        if event.data and event.data not in records:
            shared = Event(name=event.data, span=code["type"].span, rate=event.rate)
            source = _text(code, "source") or None
            records[event.data] = replace(shared, source=source, written={"rate": code["rate"]})
        events[name] = event
    mention(reading, differing, "event", "the database has another value; the tree's own is used")
    mention_unreproduced(reading, unreproduced)
    return events, records


def _text(record: Record, key: str) -> str:
    return record.get(key, _NOTHING).text


def _number(record: Record, key: str) -> float | None:
    try:
        return parse_number(_text(record, key))
    except QuantityError:
        return None


def _is_no_data(cell: Written) -> bool:
    return re.fullmatch(r"-1([.,]0*)?(e\+?0+)?", cell.text, re.I) is not None


def _differs(event: Event, listed: Written) -> bool:
    number = _number({"probability": listed}, "probability")
    return number is not None and not reproduces(event, number, listed.text)


def _described(event: Event, record: Record, code: Record, known: Mapping[str, Event]) -> Event:
    written = {key: (record.get(key) or code.get(key)) for key in ("text", "source")}
    members = [name.strip() for name in _text(record, "constituents").split(",")]
    members = [name for name in members if name in known]
    spread = next((r for r in (record, code) if _text(r, "distribution").upper() == "L"), {})
    factor = _number(spread, "error_factor")
    return replace(
        event,
        span=record["name"].span if record else event.span,
        type=_TYPES.get(_text(record, "symbol").upper(), "basic"),
        text=written["text"].text if written["text"] else None,
        source=written["source"].text if written["source"] else None,
        error_factor=factor if factor and factor > 1 else None,
        common_cause_of=tuple(members) if len(members) > 1 else (),
        written={key: cell for key, cell in written.items() if cell},
    )


def _valued(reading: Reading, event: Event, value: Value, calculation: str) -> Event:
    if value.is_initiator:
        return initiator(reading, event, value.number)
    probability = parsed(reading, value.number, parse_probability)
    if (calculation, probability) in (("+", 1), ("-", 0)):
        return replace(event, type="house", state=calculation == "+", error_factor=None)
    written = {**event.written, "probability": value.number}
    return replace(event, probability=probability, written=written)


def _timed(event: Event, record: Record, code: Record, codes: Mapping[str, Record]) -> Event | None:
    """The event by its rate and time, where the database calculates it from those."""
    if _text(record, "calculation") in ("", "0", "9", "+", "-") or event.probability is None:
        return None
    own = {"rate": record.get("factor", _NOTHING), "units": record.get("units", _NOTHING)}
    time = codes.get(_text(record, "factor"), own)
    rated = code or {"rate": record.get("rate", _NOTHING)}
    rate, length = _number(rated, "rate"), _number(time, "rate")
    per, unit = (_HOURS.get(_text(each, "units").upper() or "H") for each in (rated, time))
    if rate is None or length is None or per is None or unit is None:
        return None
    written = {key: cell for key, cell in event.written.items() if key != "probability"}
    written |= {"stated": event.written["probability"], "rate": rated["rate"]}
    return replace(
        event,
        probability=None,
        rate=rate / per,
        exposure=length * unit,
        data=_text(code, "type") or None,
        written={**written, "exposure": record["factor"]},
    )
