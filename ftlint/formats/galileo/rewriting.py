"""What Galileo says in one statement, and ftlint in several nodes."""

from collections.abc import Container, Mapping
from dataclasses import replace

from ftlint.formats.assembly import mention
from ftlint.formats.galileo.events import Basic
from ftlint.formats.reading import Reading
from ftlint.model.nodes import Event, Gate
from ftlint.model.tree import Model, NameList


def with_stages(reading: Reading, model: Model, basics: Mapping[str, Basic]) -> Model:
    """An Erlang life is stages that fail in turn, and `prob` beside `lambda` is one more input."""
    gates, events, sequences = dict(model.gates), dict(model.events), list(model.sequences)
    ordered = {name for each in model.sequences for name in each.names[1:]}
    ordered.update(name for each in model.mutex for name in each.names)
    staged = {name: b for name, b in basics.items() if b.phases > 1 or b.chance < 1}
    for name, basic in staged.items():
        event = events.pop(name)
        if name in ordered:
            message = f"`{name}` has `phases`, or both `lambda` and `prob`, so ftlint cannot "
            reading.error(event.span, message + "hold it back in a `seq` or a `mutex`")
        parts = {f"stage_{number + 1}": event for number in range(basic.phases)}
        if basic.chance < 1:
            parts["prone"] = replace(event, rate=None, dormancy=None, probability=basic.chance)
        inputs = tuple(_fresh(f"{name}_{suffix}", gates, events) for suffix in parts)
        for fresh, part in zip(inputs, parts.values(), strict=True):
            events[fresh] = replace(part, name=fresh)
        reading.limit_nodes(len(gates) + len(events), event.span)
        gates[name] = Gate(name=name, kind="and", inputs=inputs, span=event.span)
        if basic.phases > 1:
            sequences.append(NameList(names=inputs[: basic.phases], span=event.span))
    what = "read as a gate over its stages (`phases`) and its chance to fail at all (`prob`)"
    mention(reading, list(staged), "event", what)
    return replace(model, gates=gates, events=events, sequences=tuple(sequences))


def with_forced_gates(reading: Reading, model: Model) -> Model:
    """Only events are dependents, so a dependent gate gains one that never fails by itself."""
    gates, events = dict(model.gates), dict(model.events)
    forced: dict[str, str] = {}
    for name in (name for each in model.dependencies for name in each.dependents):
        if name in model.gates and name not in forced:
            span = gates[name].span
            own, forced[name] = (
                _fresh(f"{name}_{end}", gates, events) for end in ("own", "forced")
            )
            gates[own] = replace(gates[name], name=own, synthetic=True)
            gates[name] = Gate(name=name, kind="or", inputs=(own, forced[name]), span=span)
            events[forced[name]] = Event(name=forced[name], probability=0.0, span=span)
    what = "failed by a trigger through an added event, whose name ends in `_forced`"
    mention(reading, list(forced), "dependent gate", what)
    dependencies = tuple(
        replace(each, dependents=tuple(forced.get(name, name) for name in each.dependents))
        for each in model.dependencies
    )
    return replace(model, gates=gates, events=events, dependencies=dependencies)


def _fresh(name: str, *taken: Container[str]) -> str:
    while any(name in names for names in taken):
        name += "_"
    return name
