"""Variable orders. None wins everywhere, and the wrong one can cost fifty times the nodes."""

from collections import Counter
from collections.abc import Callable, Iterator

from ftlint.analysis.engine.modules import Shape
from ftlint.model.graph import post_order


def candidate_orders(shape: Shape) -> Iterator[list[int]]:
    """Each is a depth-first walk: all the shape's nodes, in the order to number and build them."""
    children: list[list[int]] = [[] for _ in range(shape.inputs + 1)]
    depth = [0] * len(children)
    support = [1 << node for node in range(len(children))]
    for gate in shape.gates:
        below = [arg >> 1 for arg in gate.args]
        children.append(below)
        depth.append(1 + max(depth[child] for child in below))
        support.append(0)
        for child in below:
            support[-1] |= support[child]
    size = [mask.bit_count() for mask in support]
    uses = Counter(child for below in children for child in below)
    keys: list[Callable[[int], tuple[int, ...]]] = [
        lambda node: (-depth[node], -uses[node]),
        lambda node: (-uses[node], size[node]),
        lambda node: (size[node], -uses[node]),
        lambda node: (-size[node], -uses[node]),
    ]
    for key in keys:
        ranked = [sorted(below, key=key) for below in children]
        yield post_order((root >> 1 for root in shape.roots), ranked.__getitem__)
