"""SAPHIRE's flat files: a MARD list or an FTL file, with the files that belong to it."""

from dataclasses import replace

from ftlint.formats.assembly import build_gates, describe, leaves
from ftlint.formats.reading import Reading
from ftlint.formats.saphire.events import describe_events
from ftlint.formats.saphire.logic import read_logic
from ftlint.formats.saphire.project import descriptions, find_members
from ftlint.model.graph import roots
from ftlint.model.span import Span
from ftlint.model.tree import Content, Model


def read(reading: Reading) -> Model:
    members = find_members(reading)
    logic = read_logic(reading, members.get("FTL", []))
    gates = build_gates(reading, logic.drafts)
    describe(gates, descriptions(reading, members, "FTD", "GTD"))
    for transfer in logic.transfers:
        if transfer.text not in gates:
            reading.error(
                transfer.span,
                f"`{transfer.text}` transfers to a tree that is not in the file",
                "export that tree too, or give its FTL file with `--with`",
                rule="undefined-name",
            )
    has_text = any(kind in members for kind in ("BED", "GTD", "FTD"))
    lacking: tuple[Content, ...] = () if has_text else ("text",)
    model = Model(
        path=reading.path,
        span=Span(reading.path),
        format="saphire",
        title=next((text.text for text in descriptions(reading, members, "FAD").values()), None),
        gates=gates,
        events=describe_events(reading, members, leaves(reading, gates), gates),
        cannot_hold=frozenset(("sources", "scope", "moe", *lacking)),
    )
    # CAFTA exports one record whose name is no gate's, and then the tops are what nothing uses.
    named = [tree for tree in logic.trees if tree in gates]
    unnamed = roots(model) if len(named) < len(logic.trees) or not named else ()
    return replace(model, tops=tuple(dict.fromkeys((*named, *unnamed))))
