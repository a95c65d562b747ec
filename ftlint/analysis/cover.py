"""A model's static logic as a circuit. Dynamic gates become their static cover."""

from collections.abc import Callable, Iterable, Mapping

from ftlint.analysis.engine.circuit import FALSE, Circuit
from ftlint.analysis.groups import shared_failures
from ftlint.model.graph import post_order
from ftlint.model.nodes import Gate
from ftlint.model.tree import Dependency, Model


def coin_name(dependency: Dependency) -> str:
    """In cut sets, the chance that a trigger does fail its dependents."""
    return f"{dependency.trigger}->[{','.join(dependency.dependents)}]"


def lower(
    model: Model,
    roots: Iterable[str],
    circuit: Circuit,
    leaf: Callable[[str], int],
    given: Mapping[str, int] | None = None,
) -> dict[str, int]:
    """The literal of every node that the roots depend on.

    `leaf` gives the literal of an event, shared failure or coin by its name in cut sets.
    Nodes in `given` are taken as those literals, whatever is under them or acts on them.
    """
    given = given or {}
    acting: dict[str, list[Dependency]] = {}
    for dependency in model.dependencies:
        for name in dependency.dependents:
            acting.setdefault(name, []).append(dependency)

    def inputs(name: str) -> tuple[str, ...]:
        return model.gates[name].children if name in model.gates and name not in given else ()

    def causes(name: str) -> tuple[str, ...]:
        if name in given or name not in acting:
            return inputs(name)
        return (*inputs(name), *(dependency.trigger for dependency in acting[name]))

    order = post_order(roots, causes)
    if acting:
        order = post_order(order, inputs)
    shares = _shares(model, set(order))
    literals: dict[str, int] = {}

    def passed_on(dependency: Dependency) -> int:
        trigger = literals.get(dependency.trigger, FALSE)
        if dependency.probability == 1:
            return trigger
        return circuit.all_of([trigger, leaf(coin_name(dependency))])

    def literal(name: str) -> int:
        if name in given:
            return given[name]
        if name in model.gates:
            own = _gate(circuit, model.gates[name], literals)
        else:
            event = model.events[name]
            own = int(bool(event.state)) if event.type == "house" else leaf(name)
        if name not in shares and name not in acting:
            return own
        others = [*map(leaf, shares.get(name, ())), *map(passed_on, acting.get(name, ()))]
        return circuit.any_of([own, *others])

    # A trigger may depend on its own dependents. Each round lets failure cross one more
    # dependency, so as many rounds as there are dependencies reach the least fixed point.
    for _ in range(len(model.dependencies) + 1):
        before = dict(literals)
        for name in order:
            literals[name] = literal(name)
        if literals == before:
            break
    return literals


def _shares(model: Model, reached: set[str]) -> dict[str, list[str]]:
    """The shared failures of each group member."""
    shares: dict[str, list[str]] = {}
    for group in model.groups.values():
        if not reached.isdisjoint(group.members):
            for name, failure in shared_failures(group).items():
                for member in failure.members:
                    shares.setdefault(member, []).append(name)
    return shares


def _gate(circuit: Circuit, gate: Gate, literals: Mapping[str, int]) -> int:
    args = [literals[name] for name in gate.inputs]
    match gate.kind:
        case "or" | "phased":
            return circuit.any_of(args)
        case "at_least":
            return circuit.at_least(gate.k or 0, args)
        case "xor":
            return circuit.xor(*args)
        case "not":
            return args[0] ^ 1
        case "por":
            return args[0]
        case "spare" if gate.switch is not None:
            no_backup = circuit.any_of([circuit.all_of(args[1:]), literals[gate.switch]])
            return circuit.all_of([args[0], no_backup])
        case _:
            return circuit.all_of(args)
