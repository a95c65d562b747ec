"""A node as a custom rule sees it: the format's keys, with numbers as numbers in hours."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from datetime import date
from typing import Any

from ftlint.model.nodes import Event, Gate

_NOT_KEYS = ("kind", "inputs", "k", "switch", "phases", "synthetic", "phase_rates")


def node_data(node: Gate | Event) -> dict[str, Any]:
    """Only keys that have a value are there, so that `required` means what it says."""
    data: dict[str, Any] = {k: v for k, v in _plain(node).items() if k not in _NOT_KEYS}
    if node.waive:
        data["waive"] = {waiver.pop("rule"): waiver for waiver in data["waive"]}
    if node.moe:
        under = [gate for moe in node.moe for gate in moe.under]
        data["moe"] = {**data["moe"][0], "under": under}
    if isinstance(node, Gate):
        data[node.kind] = _logic(node)
        if node.target:
            data["target"] = node.target.value
        if node.claimed and node.claimed.cut_sets:
            data["claimed"]["cut_sets"] = [list(each.events) for each in node.claimed.cut_sets]
        return data
    if node.traits:
        data["traits"] = {k: v[0] if len(v) == 1 else list(v) for k, v in node.traits.items()}
    if node.phase_rates:
        data["rate"] = dict(node.phase_rates)
    if node.rate and "mtbf" in node.written:
        data["mtbf"] = 1 / node.rate
    if node.is_latent:
        data["latent"] = True
    return data


def _logic(gate: Gate) -> object:
    first, *rest = inputs = list(gate.inputs)
    match gate.kind:
        case "not":
            return first
        case "at_least":
            return {"k": gate.k, "of": inputs}
        case "inhibit":
            return dict(zip(("input", "condition"), inputs, strict=False))
        case "spare":
            return _plain({"primary": first, "spares": rest, "switch": gate.switch})
        case "phased":
            return dict(zip(gate.phases, inputs, strict=True))
    return inputs


def _plain(value: Any) -> Any:
    if is_dataclass(value):
        value = {field.name: getattr(value, field.name) for field in fields(value) if field.compare}
    elif hasattr(value, "_asdict"):
        value = value._asdict()
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items() if item not in (None, (), {})}
    if isinstance(value, tuple | list):
        return [_plain(item) for item in value]
    return value.isoformat() if isinstance(value, date) else value
