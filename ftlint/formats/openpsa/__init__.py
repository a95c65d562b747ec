"""The Open-PSA Model Exchange Format: the fault trees of a model that may span several files."""

from typing import Any

from ftlint.formats.openpsa.annotations import annotations
from ftlint.formats.openpsa.definitions import Definitions
from ftlint.formats.openpsa.elements import Element, parse
from ftlint.formats.openpsa.events import Events
from ftlint.formats.openpsa.expressions import Expressions
from ftlint.formats.openpsa.formulas import Formulas
from ftlint.formats.openpsa.groups import read_group
from ftlint.formats.reading import Reading
from ftlint.model.nodes import Event
from ftlint.model.tree import Content, Group, Model


def read(reading: Reading) -> Model:
    paths: dict[str, str] = {}
    for path in (reading.path, *reading.options.extra):
        paths.setdefault(reading.files.resolve(path), path)
    roots = [_root(reading, path) for path in paths.values()]
    definitions = Definitions(reading, roots)
    if not definitions.nodes and not reading.errors:
        advice = "if another file holds the fault trees, add it with `--with FILE`"
        reading.error(roots[0].span, "there is no gate or event in this file", advice)
    formulas, expressions = Formulas(definitions), Expressions(definitions)
    maker = Events(reading, expressions)
    events: dict[str, Event] = {}
    for name, definition in definitions.nodes.items():
        if definition.kind == "basic-event":
            events[name] = maker.basic(definition)
        elif definition.kind == "house-event":
            events[name] = maker.house(definition)
    groups: dict[str, Group] = {}
    for name, definition in definitions.groups.items():
        groups[name], members, total = read_group(definition, definitions, expressions)
        events.update((member.name, maker.basic(member, total)) for member in members)
    maker.report()
    used = {name for gate in formulas.gates.values() for name in gate.inputs}
    marked = [definitions.find(top, "event", "") for top in definitions.tops]
    tops = [top.name for top in marked if top] or [g for g in formulas.gates if g not in used]
    lacking: list[Content] = [] if any(e.source for e in events.values()) else ["sources"]
    return Model(
        **_described(roots[0], definitions),
        format="open-psa",
        tops=tuple(tops),
        mission_time=expressions.mission,
        gates=formulas.gates,
        events=events | formulas.events,
        failure_data=maker.records,
        groups=groups,
        cannot_hold=frozenset(("scope", "moe", *lacking)),
    )


def _root(reading: Reading, path: str) -> Element:
    root = parse(reading, path)
    if root.tag not in ("opsa-mef", "open-psa"):
        message = f"this is not an Open-PSA model: it starts with `<{root.tag}>`, not `<opsa-mef>`"
        reading.error(root.span, message, "export the model in the Model Exchange Format")
        raise reading.failure()
    return root


def _described(root: Element, definitions: Definitions) -> dict[str, Any]:
    """What the model says of itself. What its trees and components say is kept under `meta`."""
    own = annotations(root, {"description": None})
    title, meta = own.pop("text", root.name or None), own.get("meta", {})
    for path, container in definitions.containers.items():
        said = annotations(container, {})
        if notes := {**({"label": said["text"]} if "text" in said else {}), **said.get("meta", {})}:
            meta[path] = notes
    return {**own, "title": title, "meta": meta or None}
