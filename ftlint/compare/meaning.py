"""What each part of a model says, as text that is equal when the meaning is equal.

Order that does not matter, layout, units and the file that a node stands in leave no trace here.
"""

from collections.abc import Mapping
from dataclasses import fields

from ftlint.model.graph import post_order
from ftlint.model.nodes import Gate, Target, Waiver
from ftlint.model.span import Located
from ftlint.model.tree import Model
from ftlint.model.words import figure

ORDERED_GATES = frozenset({"inhibit", "pand", "por", "spare", "phased"})
ORDERED_FIELDS = frozenset({"mgl", "alpha", "range"})
DOTTED_FIELDS = frozenset({"traits", "scope", "ground_rules"})
UNITS = {
    **dict.fromkeys(("rate", "dormant_rate", "frequency"), " /h"),
    **dict.fromkeys(("exposure", "check_interval", "repair_time", "mission_time"), " h"),
}
# Enough to see any edit, and too few to see the rounding of a change of unit.
DIGITS = 10

_GATE_LOGIC = frozenset({"kind", "k", "inputs", "phases", "synthetic"})
_MODEL_FIELDS = ("title", "description", "mission_time", "scope", "ground_rules", "meta")


def meaning(item: Located) -> dict[str, str]:
    """The fields that are set, but for the name, a gate's logic and a model's lists and nodes."""
    found: dict[str, str] = {}
    for key in _MODEL_FIELDS if isinstance(item, Model) else _compared(item):
        value = getattr(item, key)
        if value is None or key == "name" or (isinstance(item, Gate) and key in _GATE_LOGIC):
            continue
        if key in DOTTED_FIELDS:
            found |= {f"{key}.{part}": _describe(text) for part, text in value.items()}
        elif text := _describe(value, key in ORDERED_FIELDS):
            found[key] = text + UNITS.get(key, "")
    if isinstance(item, Model) and item.phases:
        found["phases"] = ", ".join(f"{n} {_describe(time)} h" for n, time in item.phases.items())
        found.pop("mission_time", None)
    return found


def entries(model: Model) -> dict[str, dict[str, Located]]:
    """For each of a model's lists, its entries and where they stand."""
    return {
        "top": {top: model.node(top) for top in model.tops},
        "exclusive": {_describe(entry.names): entry for entry in model.exclusive},
        "mutex": {_describe(entry.names): entry for entry in model.mutex},
        "sequences": {", ".join(entry.names): entry for entry in model.sequences},
        "dependencies": {
            f"{entry.trigger} fails {name} with probability {_describe(entry.probability)}": entry
            for entry in model.dependencies
            for name in entry.dependents
        },
        "scenarios": {_describe(entry): entry for entry in model.scenarios},
        "assumptions": {_describe(text): model for text in model.assumptions},
        "waive": {_describe(waiver): waiver for waiver in model.waive},
    }


def operator(gate: Gate) -> str:
    return gate.kind if gate.k is None else f"{gate.kind} {gate.k}"


def operands(gate: Gate, formulas: Mapping[str, str]) -> list[str]:
    names = [formulas.get(name, name) for name in gate.inputs]
    if gate.phases:
        return sorted(f"{phase}: {name}" for phase, name in zip(gate.phases, names, strict=True))
    return names if gate.kind in ORDERED_GATES else sorted(names)


def formula(gate: Gate, formulas: Mapping[str, str]) -> str:
    return f"{operator(gate)} [{', '.join(operands(gate, formulas))}]"


def nested_formulas(model: Model, other: Model) -> dict[str, str]:
    """The gates that a reader named, spelt out, since such names shift when a file is reordered."""
    unnamed = {
        name: gate
        for name, gate in model.gates.items()
        if gate.synthetic and (name not in other.gates or other.gates[name].synthetic)
    }
    found: dict[str, str] = {}
    for name in post_order(unnamed, lambda at: (n for n in unnamed[at].inputs if n in unnamed)):
        found[name] = formula(unnamed[name], found)
    return found


def _compared(item: Located) -> tuple[str, ...]:
    return tuple(field.name for field in fields(item) if field.compare)


def _describe(value: object, ordered: bool = False) -> str:
    if isinstance(value, str):
        return " ".join(value.split())
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float | int):
        return figure(value, DIGITS)
    if isinstance(value, Target):
        return _describe(value.value) + (" /h" if value.per_hour else "")
    if isinstance(value, Waiver):
        signed = "".join(f", {k} {v}" for k, v in (("by", value.by), ("until", value.until)) if v)
        return f"{value.rule} ({_describe(value.reason)}{signed})"
    if isinstance(value, Located):
        value = {key: getattr(value, key) for key in _compared(value)}
    elif hasattr(value, "_asdict"):
        value = value._asdict()
    if isinstance(value, Mapping):
        pairs = (f"{key}: {_describe(item)}" for key, item in value.items() if item is not None)
        return "{" + ", ".join(sorted(pairs)) + "}" if value else ""
    if isinstance(value, tuple | list):
        items = map(_describe, value)
        return ", ".join(items if ordered or isinstance(value, list) else sorted(items))
    return str(value)
