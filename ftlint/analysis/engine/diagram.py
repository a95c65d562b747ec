"""Decision diagrams as arrays, for numpy to sweep a layer at a time."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Slots = NDArray[np.intp]
Floats = NDArray[np.float64]
FIRST_LEAF = 2


@dataclass(frozen=True, eq=False, slots=True)
class Diagram:
    """Slots 0 and 1 are the constants, then come the leaves, then the nodes, children first.

    As a function, a node is `hi` if `test` holds, else `lo`. As a family of sets, it is every
    union of a set of `test` with one of `hi`, and the sets of `lo`. A test is a leaf or the root
    of an independent module, which lets one sweep cover all the modules of a tree.
    """

    leaves: int
    test: Slots
    hi: Slots
    lo: Slots
    layers: tuple[slice, ...]
    roots: tuple[int, ...]

    @property
    def size(self) -> int:
        return len(self.test)

    @property
    def first_node(self) -> int:
        return FIRST_LEAF + self.leaves

    @property
    def root(self) -> int:
        return self.roots[0]


def arrange(
    leaves: int, nodes: Slots, depths: Slots, roots: Sequence[int]
) -> tuple[Diagram, Slots]:
    """Sort nodes (three rows: test, hi, lo) into layers. Also gives each old slot's new number."""
    first = FIRST_LEAF + leaves
    order = np.argsort(depths, kind="stable")
    moved = np.arange(first + len(order))
    moved[first + order] = np.arange(first, len(moved))
    table = np.zeros((3, len(moved)), np.intp)
    table[:, first:] = moved[nodes[:, order]]
    edges = (first + np.flatnonzero(np.diff(depths[order], prepend=-1, append=-1))).tolist()
    layers = tuple(slice(start, stop) for start, stop in pairwise(edges))
    return Diagram(
        leaves, table[0], table[1], table[2], layers, tuple(moved[list(roots)].tolist())
    ), moved


def depths_of(diagram: Diagram) -> Slots:
    """The layer of each node, counted from 1."""
    widths = [layer.stop - layer.start for layer in diagram.layers]
    return np.repeat(np.arange(1, len(widths) + 1), widths)


def nodes_of(diagram: Diagram) -> Slots:
    return np.stack([diagram.test, diagram.hi, diagram.lo])[:, diagram.first_node :]


def reached(diagram: Diagram) -> NDArray[np.bool_]:
    """The slots that the roots lead to."""
    seen = np.zeros(diagram.size, bool)
    seen[list(diagram.roots)] = True
    for layer in reversed(diagram.layers):
        live = seen[layer]
        for edges in (diagram.test, diagram.hi, diagram.lo):
            seen[edges[layer][live]] = True
    return seen


def extract(diagram: Diagram, leaves: Slots, nodes: Slots) -> tuple[Diagram, Slots]:
    """The diagram of these nodes over these slots as leaves, and the old slot of each new one."""
    origin = np.concatenate([np.arange(FIRST_LEAF), leaves, nodes])
    renumbered = np.zeros(diagram.size, np.intp)
    renumbered[origin] = np.arange(len(origin))
    table = renumbered[np.stack([diagram.test[nodes], diagram.hi[nodes], diagram.lo[nodes]])]
    depths = depths_of(diagram)[nodes - diagram.first_node]
    return arrange(len(leaves), table, depths, renumbered[list(diagram.roots)].tolist())[0], origin


def trimmed(diagram: Diagram) -> Diagram:
    """Without the nodes that no root leads to."""
    nodes = diagram.first_node + np.flatnonzero(reached(diagram)[diagram.first_node :])
    return extract(diagram, np.arange(FIRST_LEAF, diagram.first_node), nodes)[0]


def cone(diagram: Diagram, changed: Sequence[int]) -> tuple[Diagram, Slots]:
    """Only the nodes above these leaves, which come first among the leaves of the result.

    A question about a few events then costs little in a tree of thousands.
    """
    given = FIRST_LEAF + np.array(changed, np.intp)
    above = np.zeros(diagram.size, bool)
    above[given] = True
    for layer in diagram.layers:
        above[layer] = (
            above[diagram.test[layer]] | above[diagram.hi[layer]] | above[diagram.lo[layer]]
        )
    nodes = diagram.first_node + np.flatnonzero(above[diagram.first_node :])
    border = np.zeros(diagram.size, bool)
    for slots in (diagram.test[nodes], diagram.hi[nodes], diagram.lo[nodes], list(diagram.roots)):
        border[slots] = True
    border[:FIRST_LEAF] = False
    return extract(diagram, np.concatenate([given, np.flatnonzero(border & ~above)]), nodes)


class Part(NamedTuple):
    """A module's diagram, and the wire into each of its leaves: variables first, then parts."""

    diagram: Diagram
    wires: tuple[int, ...]


def assemble(variables: int, parts: Sequence[Part]) -> tuple[Diagram, Slots]:
    """One diagram whose roots are the last part's, and the slot of every wire."""
    slot_of = list(range(FIRST_LEAF, FIRST_LEAF + variables))
    depth_of = [0] * variables
    copies: dict[Diagram, list[list[int]]] = {}
    free = FIRST_LEAF + variables
    roots: list[int] = []
    for diagram, wires in parts:
        base = max([depth_of[wire] for wire in wires], default=0)
        given = [0, 1, *[slot_of[wire] for wire in wires]]
        shift = free - len(given)
        copies.setdefault(diagram, []).append([base, shift, *given])
        roots = [given[root] if root < len(given) else root + shift for root in diagram.roots]
        slot_of.append(roots[0])
        depth_of.append(base + len(diagram.layers))
        free = shift + diagram.size
    nodes = np.zeros((3, free), np.intp)
    depths = np.zeros(free, np.intp)
    for diagram, rows in copies.items():
        table = np.array(rows, np.intp)
        own = table[:, 1:2] + np.arange(diagram.first_node, diagram.size)
        slots = np.hstack([table[:, 2:], own])
        for row, edges in zip(nodes, nodes_of(diagram), strict=True):
            row[own] = slots[:, edges]
        depths[own] = table[:, :1] + depths_of(diagram)
    first = FIRST_LEAF + variables
    whole, moved = arrange(variables, nodes[:, first:], depths[first:], roots)
    return whole, moved[slot_of]
