"""Variable orders. None wins everywhere, and the wrong one can cost a thousand times the nodes."""

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from ftlint.analysis.engine.modules import Shape
from ftlint.model.graph import post_order

Children = Sequence[Sequence[int]]
_RERANKED = 40
_FORCE_ROUNDS = 50


def candidate_orders(shape: Shape) -> Iterator[list[int]]:
    """Orders of the shape's inputs, counted from 0, from the top of the diagram down."""
    children: list[list[int]] = [[] for _ in range(shape.inputs + 1)]
    depth = [0] * len(children)
    for gate in shape.gates:
        children.append([arg >> 1 for arg in gate.args])
        depth.append(1 + max(depth[child] for child in children[-1]))
    uses = Counter(child for below in children for child in below)
    roots = [root >> 1 for root in shape.roots]
    deepest = [sorted(below, key=lambda n: (-depth[n], -uses[n])) for below in children]
    shared = [sorted(below, key=lambda n: (-uses[n], depth[n])) for below in children]

    def inputs(nodes: Sequence[int]) -> list[int]:
        return [node - 1 for node in nodes if 0 < node <= shape.inputs]

    walk = post_order(roots, deepest.__getitem__)
    yield inputs(walk)
    yield inputs(_interleaved(roots, deepest))
    yield inputs(_familiar_first(roots, shared))
    yield inputs(_drawn_together(walk, children))
    yield inputs(post_order(roots, shared.__getitem__))


def _familiar_first(roots: Sequence[int], children: Children) -> list[int]:
    """Depth first, always into the child with the smallest share of variables not yet placed."""
    support: list[int] = []
    for node, below in enumerate(children):
        support.append(0 if below else 1 << node)
        for child in below:
            support[node] |= support[child]
    placed = 0

    def novelty(node: int) -> float:
        return (support[node] & ~placed).bit_count() / support[node].bit_count()

    def ranked(node: int) -> Iterator[int]:
        nonlocal placed
        left = sorted(children[node], key=novelty)
        while 0 < len(left) <= _RERANKED:
            yield left.pop(0)
            left.sort(key=novelty)
        yield from left
        placed |= support[node]

    return post_order(roots, ranked)


def _interleaved(roots: Sequence[int], children: Children) -> list[int]:
    """Depth first, but a new variable goes right after the last one met (Fujii's interleaving).

    That keeps each train's own failures next to the support system that it shares.
    """
    lowest: dict[int, tuple[int, ...]] = {}
    place: tuple[int, ...] = (0,)

    def visit(node: int) -> Iterator[int]:
        nonlocal place
        for child in children[node]:
            if child in lowest:
                place = (*lowest[child], -len(lowest), 0)
            yield child
        if children[node]:
            lowest[node] = max(lowest[child] for child in children[node])
        else:
            lowest[node] = place = (*place[:-1], place[-1] + 1)

    return sorted(post_order(roots, visit), key=lowest.__getitem__)


def _drawn_together(walk: Sequence[int], children: Children) -> list[int]:
    """Move each node to the centre of the gates it belongs to, over and over (Aloul's FORCE)."""
    pairs = [
        (node, each) for node, below in enumerate(children) if below for each in (node, *below)
    ]
    gates, members = np.array(pairs, np.intp).reshape(-1, 2).T
    size = len(children)
    position = np.zeros(size)
    position[list(walk)] = np.arange(len(walk))
    for _ in range(_FORCE_ROUNDS):
        centre = np.bincount(gates, position[members], size) / np.bincount(gates, None, size).clip(
            1
        )
        pull = np.bincount(members, centre[gates], size) / np.bincount(members, None, size).clip(1)
        position[np.argsort(pull, kind="stable")] = np.arange(size)
    return sorted(walk, key=position.item)
