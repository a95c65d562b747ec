"""Walks over a model's gates. None of them recurses: trees can be very deep."""

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

from ftlint.model.tree import Model

T = TypeVar("T", bound=Hashable)


def post_order(roots: Iterable[T], children: Callable[[T], Iterable[T]]) -> list[T]:
    """Everything reached from the roots, once each, children before their parents."""
    order: list[T] = []
    seen: set[T] = set()
    for root in roots:
        if root in seen:
            continue
        seen.add(root)
        stack = [(root, iter(children(root)))]
        while stack:
            for child in stack[-1][1]:
                if child not in seen:
                    seen.add(child)
                    stack.append((child, iter(children(child))))
                    break
            else:
                order.append(stack.pop()[0])
    return order


def below(model: Model, roots: Iterable[str]) -> list[str]:
    """The roots and the nodes drawn under them, inputs first."""
    gates = model.gates
    return post_order(roots, lambda name: gates[name].children if name in gates else ())


def influences(model: Model, roots: Iterable[str]) -> list[str]:
    """`below`, and whatever acts on those nodes through a dependency, sequence or mutex."""
    acting: dict[str, list[str]] = {}
    for dependency in model.dependencies:
        for name in dependency.dependents:
            acting.setdefault(name, []).append(dependency.trigger)
    for restriction in (*model.sequences, *model.mutex):
        for name in restriction.names:
            acting.setdefault(name, []).extend(restriction.names)

    def causes(name: str) -> tuple[str, ...]:
        drawn = model.gates[name].children if name in model.gates else ()
        return (*drawn, *acting.get(name, ()))

    return post_order(roots, causes)


def users(model: Model, gates: Iterable[str] | None = None) -> dict[str, list[str]]:
    """For each node that is an input, the distinct gates (of all, or of these) that use it."""
    found: dict[str, list[str]] = {}
    for name in model.gates if gates is None else gates:
        if name in model.gates:
            for child in dict.fromkeys(model.gates[name].children):
                found.setdefault(child, []).append(name)
    return found


def roots(model: Model) -> tuple[str, ...]:
    """The gates that no gate uses."""
    used = users(model)
    return tuple(name for name in model.gates if name not in used)
