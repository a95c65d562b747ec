"""Labels and attributes. An attribute named like one of ftlint's keys is that key."""

from typing import Any, get_args

from ftlint.formats.openpsa.definitions import OWN, attributes
from ftlint.formats.openpsa.elements import Element
from ftlint.model.nodes import Consequence, EventType, Role
from ftlint.model.span import Written

# For each key, the words that it takes; None for any text.
Keys = dict[str, dict[str, object] | None]


def _words(*words: str) -> dict[str, object]:
    return {word: word for word in words}


GATE_KEYS: Keys = {
    "notes": None,
    "severity": _words(*get_args(Consequence)),
    "fault": _words("component", "system"),
}
GROUP_KEYS: Keys = dict.fromkeys(("notes", "source", "justification"))
EVENT_KEYS: Keys = {
    **GROUP_KEYS,
    "component": None,
    "mode": None,
    "type": _words(*(word for word in get_args(EventType) if word != "house")),
    "role": _words(*get_args(Role)),
    "dal": {level.lower(): level for level in "ABCDE"},
    "latent": {"true": True, "false": False},
}


def annotations(element: Element, keys: Keys) -> dict[str, Any]:
    """Arguments for a node's class. Any other attribute is kept under `meta`."""
    written: dict[str, Written] = {}
    fields: dict[str, Any] = {"span": element.span, "written": written}
    labels = [child for child in element.children if child.tag == "label" and child.text]
    if labels:
        fields["text"] = " ".join(word for label in labels for word in label.text.split())
        written["text"] = Written(fields["text"], labels[0].span)
    others: dict[str, list[str]] = {}
    for attribute in attributes(element):
        if attribute.name.startswith(OWN):
            continue
        value, key = attribute.given.get("value", "").strip(), attribute.name.lower()
        key = "type" if key == "flavor" else key  # SCRAM's word for it
        words = keys.get(key, {})
        if value and key not in fields and (words is None or value.lower() in words):
            fields[key] = value if words is None else words[value.lower()]
            written[key] = Written(value, attribute.span)
        else:
            others.setdefault(attribute.name or "unnamed", []).append(value)
    if "dal" in fields and fields.get("type") != "software":
        others["dal"] = [fields.pop("dal")]
    if others:
        fields["meta"] = {name: "; ".join(values) for name, values in others.items()}
    return fields
