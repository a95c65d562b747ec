"""A YAML file and its includes, merged into one model."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ftlint.formats.limits import MAX_PHASES
from ftlint.formats.native import nodes
from ftlint.formats.native.includes import read_files
from ftlint.formats.native.nodes import fields_of, texts
from ftlint.formats.reading import Reading
from ftlint.formats.scan import Entry
from ftlint.model.nodes import Event, Gate
from ftlint.model.quantities import QuantityError, parse_date
from ftlint.model.tree import Dependency, Group, Model, NameList, Scenario, Source

_AS_READ = ("title", "description", "mission_time", "assumptions", "meta")


def read(reading: Reading) -> Model:
    files = read_files(reading)
    own = files[0]
    fields = _own_fields(own, reading)
    records = _merged(files, reading, "failure_data")["failure_data"]
    entries = _merged(files, reading, "gates", "events")
    reading.limit_nodes(sum(map(len, entries.values())), own.span)
    gates = {
        name: nodes.gate(name, entry, fields["phases"], reading)
        for name, entry in entries["gates"].items()
    }
    events = {
        name: nodes.event(name, _filled(entry, records, reading), reading)
        for name, entry in entries["events"].items()
    }
    _confirm(files, gates, events, reading)
    sources = _merged(files, reading, "sources")["sources"]
    groups = _merged(files, reading, "common_cause")["common_cause"]
    return Model(
        **fields,
        gates=gates,
        events=events,
        failure_data={name: nodes.event(name, entry, reading) for name, entry in records.items()},
        sources={name: _source(name, entry) for name, entry in sources.items()},
        groups={name: _group(name, entry, reading) for name, entry in groups.items()},
        exclusive=tuple(_name_lists(files, "exclusive")),
        mutex=tuple(_name_lists(files, "mutex")),
        sequences=tuple(_name_lists(files, "sequences")),
        dependencies=tuple(
            Dependency(**fields_of(entry, "dependents")) for entry in _sound(files, "dependencies")
        ),
        scenarios=tuple(
            Scenario(**fields_of(entry, "failed")) for entry in _sound([own], "scenarios")
        ),
    )


def _own_fields(own: Entry, reading: Reading) -> dict[str, Any]:
    """What a model has only from its own file, never from an include."""
    values = own.values
    fields = {key: values[key] for key in _AS_READ if key in values}
    for key in ("scope", "ground_rules", "phases"):
        fields[key] = values[key].values if key in values else {}
    if len(fields["phases"]) > MAX_PHASES:
        message = f"the mission is over the limit of {MAX_PHASES} phases"
        reading.give_up(own.written["phases"].span, message)
    tops = values.get("top", ())
    own.written.update((f"top.{top.text}", top) for top in tops)
    if "top" in values and not tops:
        advice = "name the top gate, or delete the line if this file is a library"
        reading.error(own.written["top"].span, "`top` lists nothing", advice)
    if {"top", "phases"} & set(own.refused) or ("phases" in values and values["phases"].refused):
        reading.damaged.add(own.span)
    elif fields["phases"]:
        fields.setdefault("mission_time", math.fsum(fields["phases"].values()))
    if "waive" in values:
        fields["waive"] = nodes.waivers(values["waive"])
    return {**fields, "tops": texts(tops), "span": own.span, "written": own.written}


def _merged(files: list[Entry], reading: Reading, *sections: str) -> dict[str, dict[str, Entry]]:
    """The entries of some sections, which share one name space across all the files."""
    found: dict[str, dict[str, Entry]] = {section: {} for section in sections}
    first: dict[str, Entry] = {}
    for file in files:
        for section, listing in file.values.items():
            if section not in sections:
                continue
            # What was refused outright is still defined, so that its users are not errors too.
            blank = {n: Entry(listing.keys[n], refused=nodes.ALL) for n in listing.refused}
            for name, entry in (listing.values | blank).items():
                if first.setdefault(name, entry) is entry:
                    found[section][name] = entry
                else:
                    reading.duplicate(name, entry.span, first[name].span)
    return found


def _filled(entry: Entry, records: Mapping[str, Entry], reading: Reading) -> Entry:
    if "data" not in entry.values:
        return entry
    name, span = entry.values["data"]
    if name in records:
        reading.spend(len(records[name].written), span)
        return nodes.with_data(entry, records[name])
    reading.undefined(name, span, "a record under `failure_data`", records)
    return replace(entry, refused=nodes.ALL)


def _confirm(
    files: list[Entry], gates: dict[str, Gate], events: dict[str, Event], reading: Reading
) -> None:
    for file in files:
        for name, entry in file.values.get("moe", Entry(file.span)).values.items():
            added = () if entry.refused else (nodes.confirmation(entry),)
            if name in gates:
                gates[name] = replace(gates[name], moe=gates[name].moe + added)
            elif name in events:
                events[name] = replace(events[name], moe=events[name].moe + added)
            else:
                reading.undefined(name, entry.span, "a gate or an event", gates, events)


def _source(name: str, entry: Entry) -> Source:
    source = Source(name=name, **fields_of(entry))
    try:
        return replace(source, date=parse_date(source.date or "").isoformat())
    except QuantityError:
        return source  # A year or an edition dates a source well enough.


def _group(name: str, entry: Entry, reading: Reading) -> Group:
    if entry.refused:
        reading.damaged.add(entry.span)
    return Group(name=name, **{"members": (), **fields_of(entry, "members")})


def _sound(files: list[Entry], key: str) -> Iterator[Entry]:
    return (entry for file in files for entry in file.values.get(key, ()) if not entry.refused)


def _name_lists(files: list[Entry], key: str) -> Iterator[NameList]:
    for file in files:
        for names in file.values.get(key, ()):
            yield NameList(
                names=texts(names),
                span=names[0].span if names else file.written[key].span,
                written={f"names.{name.text}": name for name in names},
            )
