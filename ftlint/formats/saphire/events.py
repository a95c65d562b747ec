"""SAPHIRE's basic events. The calculated probability stands; rates that give it are kept."""

from collections.abc import Container, Iterator, Mapping
from dataclasses import replace

from ftlint.formats.assembly import (
    initiator,
    mention,
    mention_unreproduced,
    parsed,
    reproduces,
)
from ftlint.formats.reading import Reading
from ftlint.formats.saphire.project import Members, descriptions, records
from ftlint.model.nodes import Event
from ftlint.model.quantities import parse_number, parse_probability
from ftlint.model.span import Written

Record = dict[str, Written]

_FIELDS = (
    *("name", "calculation", "correlation", "distribution", "error_factor", "probability", "rate"),
    *("tau", "exposure", "initiator", "flag", "second_parameter", "stated"),
)
_MOST_FIELDS = 17
_HOUSES = {"T": True, "F": False, "<TRUE>": True, "<FALSE>": False}
_BY_RATE = ("2", "3", "4", "5", "6", "7")


def describe_events(
    reading: Reading, members: Members, bare: Mapping[str, Event], gates: Container[str]
) -> dict[str, Event]:
    rows = _rows(reading, members)
    texts = descriptions(reading, members, "BED")
    causes = dict(_common_causes(reading, members))
    events, unreproduced, other_spreads = {}, [], []
    for name, event in bare.items():
        row = rows.get(name, {})
        if name in texts:
            event = replace(event, text=texts[name].text, written={"text": texts[name]})
        shared = tuple(member for member in causes.get(name, ()) if member in bare)
        event = replace(event, common_cause_of=shared if len(shared) > 1 else ())
        calculation = _word(row, "calculation")
        state = _HOUSES.get(name.upper(), _HOUSES.get(calculation))
        if name.upper() == "<PASS>" or calculation == "I":
            message = f"`{name}` is set to be ignored, which changes the logic of its gates"
            reading.error(event.span, message, "take it out of those gates, or give it a value")
        elif state is not None:
            event = replace(event, type="house", state=state)
        elif row:
            event = _valued(reading, replace(event, span=row["name"].span), row)
            if calculation in _BY_RATE and event.probability is not None:
                unreproduced.append(name)
            if _word(row, "distribution") not in ("", "L", "0"):
                other_spreads.append(name)
        events[name] = event
    unused = [name for name in rows if name not in bare and name not in gates and name[0] != "<"]
    mention(reading, unused, "event", "left out, since no gate uses them")
    mention(reading, other_spreads, "event", "the uncertainty is not lognormal, and is not read")
    mention_unreproduced(reading, unreproduced)
    return events


def _word(row: Record, key: str) -> str:
    return row[key].text.upper() if key in row else ""


def _rows(reading: Reading, members: Members) -> dict[str, Record]:
    rows: dict[str, Record] = {}
    for path in members.get("BEI", ()):
        for fields in records(reading, path):
            name, row = fields[0], dict(zip(_FIELDS, fields, strict=False))
            if len(fields) < 6 or not name.text:
                help = "a BEI line holds name, calculation type, three fields, then the probability"
                reading.error(name.span, "this line is not a basic event's data", help)
                continue
            if len(fields) > _MOST_FIELDS and any(each.text for each in fields[_MOST_FIELDS:]):
                help = "a decimal comma splits a number in two: write points"
                reading.error(name.span, f"this line has over {_MOST_FIELDS} fields", help)
                continue
            first = rows.setdefault(name.text, row)
            if first is not row and any(_word(first, key) != _word(row, key) for key in _FIELDS):
                reading.duplicate(name.text, name.span, first["name"].span)
    return rows


def _valued(reading: Reading, event: Event, row: Record) -> Event:
    calculation = _word(row, "calculation")
    spread = row["error_factor"] if _word(row, "distribution") == "L" else None
    factor = parsed(reading, spread, parse_number)
    event = replace(
        event,
        type="human" if calculation == "X" else "basic",
        error_factor=factor if factor and factor > 1 else None,
    )
    # Files written by scripts leave the calculated probability at 0.
    is_calculated = bool(parsed(reading, row.get("stated"), parse_number))
    cell = row["stated" if is_calculated else "probability"]
    if calculation == "N" or _word(row, "initiator") == "I":
        return initiator(reading, event, cell)
    timed = _timed(reading, event, row) if calculation in _BY_RATE else None
    if not is_calculated and calculation not in ("1", "V"):
        return timed if timed and calculation in ("3", "5") else event
    probability = parsed(reading, cell, parse_probability)
    if timed and probability is not None and reproduces(timed, probability, cell.text):
        return replace(timed, written={**timed.written, "stated": cell})
    return replace(event, probability=probability, written={**event.written, "probability": cell})


def _timed(reading: Reading, event: Event, row: Record) -> Event | None:
    rate, tau, time = (
        parsed(reading, row.get(k), parse_number) for k in ("rate", "tau", "exposure")
    )
    calculation = _word(row, "calculation")
    if rate is None or not (time if calculation in ("2", "3") else tau):
        return None
    written = {**event.written, "rate": row["rate"]}
    if calculation in ("2", "3"):
        written["exposure"] = row["exposure"]
        return replace(event, rate=rate, exposure=time, written=written)
    if calculation in ("4", "5"):
        return replace(event, rate=rate, repair_time=tau, written=written)
    written |= {"check_interval": row["tau"], "exposure": row["tau"]}
    return replace(event, rate=rate, check_interval=tau, exposure=(tau or 0) / 2, written=written)


def _common_causes(reading: Reading, members: Members) -> Iterator[tuple[str, list[str]]]:
    """Each common-cause event, with the events named in its record."""
    for path in (*members.get("BEC", ()), *members.get("BER", ())):
        record: list[list[str]] = []
        for fields in (*records(reading, path), []):
            if fields and fields[0].text.upper() != "^EOS":
                record.append([field.text for field in fields])
                continue
            if record and any(word == "R" or "CCF" in word for word in record[0][1:4]):
                yield record[0][0], [word for line in record[1:] for word in line[1:]]
            record = []
