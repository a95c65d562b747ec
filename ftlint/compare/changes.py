"""The edits that turn one model into another, by meaning."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal, get_args

from ftlint.compare.meaning import entries, formula, meaning, nested_formulas, operands, operator
from ftlint.compare.renames import Renames
from ftlint.model.finding import Impact
from ftlint.model.nodes import Event, Gate
from ftlint.model.span import Located, Span
from ftlint.model.tree import Model

Nature = Literal["logic", "number", "text"]
Section = Literal["model", "nodes", "groups", "failure_data", "sources"]

LOGIC_FIELDS = frozenset(
    {"gate", "inputs", "switch", "state", "members"}
    | {"top", "exclusive", "mutex", "sequences", "dependencies"}
)
NUMBER_FIELDS = frozenset(
    {"probability", "demands", "rate", "phase_rates", "repair_time", "weibull", "frequency"}
    | {"exposure", "latent", "check_interval", "dormancy", "dormant_rate", "error_factor", "range"}
    | {"beta", "mgl", "alpha", "testing", "mission_time", "phases", "target", "claimed", "evidence"}
)


@dataclass(frozen=True, kw_only=True, slots=True)
class Change:
    """`node` is the new name, and is None for what belongs to the whole model.

    `old` and `new` are as typed where the file has one value to quote. `gained` and `lost` are a
    gate's inputs. `effect` is what this change, made alone, does to the old model.
    """

    kind: Literal["added", "removed", "renamed", "changed"]
    nature: Nature
    span: Span
    section: Section = "model"
    node: str | None = None
    field: str | None = None
    old: str | None = None
    new: str | None = None
    gained: tuple[str, ...] = ()
    lost: tuple[str, ...] = ()
    effect: Impact | None = None


def find_changes(old: Model, new: Model, renames: Renames) -> list[Change]:
    """`old` is already in the new names. Logic comes first, then numbers, then text."""
    formulas = nested_formulas(old, new), nested_formulas(new, old)
    found = [*_edits(old, new, Change(kind="changed", nature="text", span=new.span), formulas)]
    found += _list_changes(old, new)
    for section in get_args(Section)[1:]:
        before, after = _items(old, section, formulas[0]), _items(new, section, formulas[1])
        for was, name in getattr(renames, section).items():
            if name in after:
                base = _about(section, name, after[name])
                found.append(replace(base, kind="renamed", nature="text", old=was, new=name))
        for name, item in {**before, **after}.items():
            if before.get(name) == after.get(name) and not formulas[1]:
                continue
            base = _about(section, name, item)
            if name not in after:
                found.append(replace(base, kind="removed", old=_summary(item, formulas[0])))
            elif name not in before:
                found.append(replace(base, kind="added", new=_summary(item, formulas[1])))
            elif type(before[name]) is not type(item):
                was, now = _summary(before[name], formulas[0]), _summary(item, formulas[1])
                found.append(replace(base, field="gate", old=was, new=now))
            else:
                edits = _edits(before[name], item, base, formulas)
                found += (edit for edit in edits if not _inherited(edit, old, new))
    return sorted(found, key=lambda change: get_args(Nature).index(change.nature))


Formulas = tuple[Mapping[str, str], Mapping[str, str]]


def _items(model: Model, section: Section, nested: Mapping[str, str]) -> Mapping[str, Located]:
    if section == "nodes":
        return {n: node for n, node in {**model.gates, **model.events}.items() if n not in nested}
    items: Mapping[str, Located] = getattr(model, section)
    return items


def _about(section: Section, name: str, item: Located) -> Change:
    nature: Nature = "logic" if section in ("nodes", "groups") else "text"
    return Change(kind="changed", nature=nature, span=item.span, section=section, node=name)


def _nature(field: str) -> Nature:
    return "logic" if field in LOGIC_FIELDS else "number" if field in NUMBER_FIELDS else "text"


def _edits(old: Located, new: Located, base: Change, formulas: Formulas) -> Iterator[Change]:
    if isinstance(old, Gate) and isinstance(new, Gate):
        base = replace(base, span=new.at(new.kind))
        # An AND and an OR of one input are the same gate.
        either = len(new.inputs) == 1 and {old.kind, new.kind} == {"and", "or"}
        if operator(old) != operator(new) and not either:
            yield replace(base, field="gate", old=operator(old), new=operator(new))
        was, now = operands(old, formulas[0]), operands(new, formulas[1])
        if was != now and (Counter(was) != Counter(now) or old.kind == new.kind):
            gained, lost = (Counter(a) - Counter(b) for a, b in ((now, was), (was, now)))
            edit = replace(base, field="inputs", old=", ".join(was), new=", ".join(now))
            yield replace(edit, gained=tuple(gained.elements()), lost=tuple(lost.elements()))
    before, after = meaning(old), meaning(new)
    for key in {**before, **after}:
        if before.get(key) != after.get(key):
            typed = _as_typed(old, key, before), _as_typed(new, key, after)
            values = typed if typed[0] != typed[1] else (before.get(key), after.get(key))
            yield replace(
                base,
                nature=_nature(key),
                span=new.at(key, *(["mtbf"] if key == "rate" else [])),
                field=key,
                old=values[0],
                new=values[1],
            )


def _as_typed(item: Located, key: str, said: Mapping[str, str]) -> str | None:
    typed = item.written.get(key) if key in NUMBER_FIELDS and key in said else None
    return (typed and typed.text) or said.get(key)


def _inherited(edit: Change, old: Model, new: Model) -> bool:
    """Whether an event only echoes an edit of its `failure_data` record."""
    if edit.section != "nodes" or edit.node is None or edit.node not in new.events:
        return False
    name, key = new.events[edit.node].data, edit.field or ""
    if name is None or name != old.events[edit.node].data:
        return False
    return all(
        name in model.failure_data
        and meaning(model.failure_data[name]).get(key) == meaning(model.events[edit.node]).get(key)
        for model in (old, new)
    )


def _list_changes(old: Model, new: Model) -> Iterator[Change]:
    before, after = entries(old), entries(new)
    for key in after:
        for text, entry in {**before[key], **after[key]}.items():
            span = new.at(key) if key in ("top", "assumptions") else entry.span
            change = Change(kind="added", nature=_nature(key), span=span, field=key)
            if text not in before[key]:
                yield replace(change, new=text)
            elif text not in after[key]:
                yield replace(change, kind="removed", old=text)


def _summary(item: Located, formulas: Mapping[str, str]) -> str | None:
    if isinstance(item, Gate):
        return formula(item, formulas)
    said = meaning(item)
    parts = [f"{key} {_as_typed(item, key, said)}" for key in said if _nature(key) != "text"]
    return ", ".join([f"{item.type} event", *parts] if isinstance(item, Event) else parts) or None
