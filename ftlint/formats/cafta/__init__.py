"""CAFTA's FTAP text export, joined by name to the tables of its database."""

from dataclasses import replace

from ftlint.formats.assembly import build_gates, describe, leaves, mention
from ftlint.formats.cafta.database import read_database
from ftlint.formats.cafta.events import describe_events
from ftlint.formats.cafta.ftap import read_ftap
from ftlint.formats.reading import Reading
from ftlint.model.graph import roots
from ftlint.model.span import Span
from ftlint.model.tree import Content, Model


def read(reading: Reading) -> Model:
    ftap = read_ftap(reading)
    database = read_database(reading, ftap.database)
    gates = build_gates(reading, ftap.drafts)
    describe(gates, {n: record["text"] for n, record in database.gates.items() if "text" in record})
    events, records = describe_events(reading, leaves(reading, gates), ftap.values, database)
    unused = [name for name in ftap.values if name not in events]
    mention(reading, unused, "value", "imported, but no gate uses an event of that name")
    for top in ftap.tops:
        if top.text not in gates and top.text not in events:
            message = f"`PROCESS` names `{top.text}`, which is not in the tree"
            reading.error(top.span, message, rule="undefined-name")
    lacking: tuple[Content, ...] = () if database.events or database.gates else ("text", "sources")
    model = Model(
        path=reading.path,
        span=Span(reading.path),
        format="cafta",
        title=ftap.title,
        gates=gates,
        events=events,
        failure_data=records,
        cannot_hold=frozenset(("scope", "moe", *lacking)),
    )
    tops = dict.fromkeys(top.text for top in ftap.tops if top.text in model)
    return replace(model, tops=tuple(tops) or roots(model))
