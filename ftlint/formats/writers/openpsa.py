"""A static model to the Open-PSA Model Exchange Format."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import TypeVar
from urllib.parse import quote
from xml.etree.ElementTree import Element, indent, tostring

from ftlint.formats.openpsa.annotations import EVENT_KEYS, GATE_KEYS, GROUP_KEYS
from ftlint.formats.openpsa.definitions import OWN_INITIATOR, OWN_MISSION, OWN_NAME, OWN_TOP
from ftlint.formats.writers.openpsa_losses import losses, refuse_what_changes_numbers
from ftlint.formats.writers.openpsa_parts import (
    IDENTIFIER,
    expression,
    formula,
    identifiers,
    main_number,
    node,
)
from ftlint.model.graph import roots
from ftlint.model.nodes import Event, Gate
from ftlint.model.tree import Group, Model

_Sourced = TypeVar("_Sourced", Event, Group)
_NOT_XML = "\0-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff"


def write(model: Model) -> tuple[bytes, list[str]]:
    refuse_what_changes_numbers(model)
    model = replace(model, events=_cited(model.events, model), groups=_cited(model.groups, model))
    names = (*model.gates, *model.events, *model.groups, *model.failure_data)
    ids = identifiers(names, OWN_MISSION)
    own = [
        node("attribute", name=OWN_NAME + new, value=_escaped(name))
        for name, new in ids.items()
        if new != name
    ]
    if model.tops != roots(model):
        own += [node("attribute", name=OWN_TOP + ids[top], value="true") for top in model.tops]
    root = node("opsa-mef", *_said(model, model.title, ["description"], own))
    gates = (
        node(
            "define-gate",
            *_said(gate, gate.text, GATE_KEYS),
            formula(gate, model, ids),
            name=ids[n],
        )
        for n, gate in model.gates.items()
    )
    root.append(node("define-fault-tree", *gates, name="main"))
    root.extend(_data(model, ids))
    indent(root)
    data = f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'.encode()
    return data, losses(model, data, [name for name, new in ids.items() if new != name])


def _cited(items: Mapping[str, _Sourced], model: Model) -> dict[str, _Sourced]:
    """With no list of sources to refer to, each item cites its own."""
    refs = {name: source.ref for name, source in model.sources.items() if source.ref}
    return {
        name: replace(item, source=refs[item.source]) if item.source in refs else item
        for name, item in items.items()
    }


def _data(model: Model, ids: Mapping[str, str]) -> list[Element]:
    parameters: dict[str, Element] = {}
    mission = node("system-mission-time")
    if model.mission_time is not None:
        mission = node("parameter", name=OWN_MISSION)
        hours = node("define-parameter", model.mission_time, name=OWN_MISSION, unit="hours")
        parameters[OWN_MISSION] = hours

    def value(event: Event) -> list[Element]:
        number, record = main_number(event), model.failure_data.get(event.data or "")
        shared = main_number(record) if record else None
        if record and number is not None and shared is not None and _same(number, shared):
            name = ids[record.name]
            parameters[name] = node("define-parameter", number, name=name)
            number = node("parameter", name=name)
        found = expression(event, model, number, mission)
        return [] if found is None else [found]

    groups = [
        _group(group, value(model.events[group.members[0]]), ids) for group in model.groups.values()
    ]
    members = {name for group in model.groups.values() for name in group.members}
    events = []
    for name, event in model.events.items():
        if event.type == "house":
            state = node("constant", value=str(event.state).lower())
            said = _said(event, event.text, ["notes"])
            events.append(node("define-house-event", *said, state, name=ids[name]))
        elif name not in members:
            marks = [node("attribute", name=OWN_INITIATOR, value="per hour")]
            said = _said(event, event.text, EVENT_KEYS, marks * (event.frequency is not None))
            events.append(node("define-basic-event", *said, *value(event), name=ids[name]))
    return [*groups, node("model-data", *parameters.values(), *events)]


def _same(one: Element, other: Element) -> bool:
    return [part.attrib for part in one.iter()] == [part.attrib for part in other.iter()]


def _group(group: Group, total: list[Element], ids: Mapping[str, str]) -> Element:
    kind, first, factors = "MGL", 2, list(group.mgl or ())
    if group.beta is not None:
        kind, first, factors = "beta-factor", len(group.members), [group.beta]
    elif group.alpha is not None and group.testing != "staggered":
        kind, first, factors = "alpha-factor", 1, list(group.alpha)
    elif group.alpha is not None:
        # Open-PSA's alpha factors are non-staggered. Staggered ones are Greek letters in disguise.
        tails = [math.fsum(group.alpha[size:]) for size in range(len(group.alpha))]
        factors = [more and more / some for some, more in pairwise(tails)]
        total = total if math.isclose(tails[0], 1) else [node("mul", *total, tails[0])]
    levels = (node("factor", each, level=str(level)) for level, each in enumerate(factors, first))
    return node(
        "define-CCF-group",
        *_said(group, group.text, GROUP_KEYS),
        node("members", *(node("basic-event", name=ids[name]) for name in group.members)),
        node("distribution", *total),
        node("factors", *levels),
        name=ids[group.name],
        model=kind,
    )


def _said(
    item: Model | Gate | Event | Group,
    text: str | None,
    keys: Iterable[str],
    own: Iterable[Element] = (),
) -> list[Element]:
    """The label and attributes, each only if there is something to put in it."""
    label = node("label")
    label.text = _clean(text or "")
    values = {
        key: getattr(item, key) for key in keys if (key, getattr(item, key)) != ("type", "basic")
    }
    values = (item.meta if isinstance(item.meta, dict) else {}) | {
        key: value for key, value in values.items() if value is not None
    }
    attributes = [
        node("attribute", name=key, value=word)
        for key, value in values.items()
        if isinstance(value, str | int | float) and IDENTIFIER.fullmatch(key)
        if (word := str(value).lower() if isinstance(value, bool) else _clean(str(value)))
    ]
    parts = (label, node("attributes", *attributes, *own))
    return [part for part in parts if part.text or len(part)]


def _clean(text: str) -> str:
    return " ".join(re.sub(f"[{_NOT_XML}]", " ", text).split())


def _escaped(name: str) -> str:
    return re.sub(f"[%\xa0{_NOT_XML}]|^ | $", lambda found: quote(found[0]), name)
