"""Exchanges of look-alike branches that leave a network as it was."""

from collections import Counter
from collections.abc import Hashable, Sequence

from ftlint.analysis.dynamic.network import Network, Node
from ftlint.analysis.dynamic.step import States

Swap = tuple[tuple[int, int], ...]
Links = list[list[tuple[int, int]]]

# The search is quadratic, and only ever an economy.
_MOST_NODES = 600


def find_swaps(network: Network, keep_ranks: bool) -> list[Swap]:
    """Each is checked to be a symmetry. Missing one costs states, never accuracy."""
    nodes = network.nodes
    if len(nodes) > _MOST_NODES:
        return []
    links: Links = [[] for _ in nodes]
    for at, node in enumerate(nodes):
        for place, read in _reads(node):
            links[at].append((2 * place, read))
            links[read].append((2 * place + 1, at))
    marks = [
        (kind, label if keep_ranks or kind != "claim" else (), at if at in network.outputs else -1)
        for at, (kind, _, label, _) in enumerate(nodes)
    ]
    colours = _refined(marks, links)
    swaps: list[Swap] = []
    swapped: set[tuple[int, int]] = set()
    previous: dict[int, int] = {}
    for at in reversed(range(len(nodes))):
        other = previous.get(colours[at])
        previous[colours[at]] = at
        if other is not None and (at, other) not in swapped:
            swap = _exchange(at, other, colours, links)
            if swap and _is_symmetry(swap, nodes):
                swaps.append(swap)
                swapped.update(swap)
    return swaps


def put_in_order(swaps: Sequence[Swap], states: States) -> None:
    """Apply swaps while any makes a state smaller, so that mirror images become equal."""
    moved = True
    while moved:
        moved = False
        for swap in (*swaps, *reversed(swaps)):
            equal, larger = states.every, 0
            for left, right in swap:
                for marks in (states.failed, states.never):
                    differ = equal & (marks[left] ^ marks[right])
                    larger |= differ & marks[left]
                    equal ^= differ
            if larger:
                moved = True
                for left, right in swap:
                    for marks in (states.failed, states.never):
                        change = larger & (marks[left] ^ marks[right])
                        marks[left] ^= change
                        marks[right] ^= change


def _reads(node: Node) -> list[tuple[int, int]]:
    """What a node reads, each with a place that is shared by inputs whose order is free."""
    last = {"pand": len(node.inputs), "sequence": len(node.inputs), "por": 1, "claim": 1}
    places = [(min(at, last.get(node.kind, 0)), read) for at, read in enumerate(node.inputs)]
    return places + [(-1, read) for read in node.watches]


def _refined(marks: Sequence[Hashable], links: Links) -> list[int]:
    """Colours that are equal only for nodes whose neighbours are coloured alike."""
    count = 0
    while True:
        palette: dict[Hashable, int] = {}
        colours = [palette.setdefault(mark, len(palette)) for mark in marks]
        if len(palette) == count:
            return colours
        count = len(palette)
        marks = [
            (colour, *sorted((place, colours[other]) for place, other in around))
            for colour, around in zip(colours, links, strict=True)
        ]


def _exchange(first: int, second: int, colours: list[int], links: Links) -> Swap | None:
    """A guess at what else must move, from two copies marked the opposite way round."""
    size = len(colours)
    marks = colours * 2
    marks[first] = marks[size + second] = -1
    marks[second] = marks[size + first] = -2
    both = _refined(marks, links + [[(p, size + other) for p, other in each] for each in links])
    if Counter(both[:size]) != Counter(both[size:]):
        return None
    targets: dict[int, list[int]] = {}
    for at in reversed(range(size)):
        targets.setdefault(both[size + at], []).append(at)
    image = [targets[colour].pop() for colour in both[:size]]
    if any(image[other] != at for at, other in enumerate(image)):
        return None
    return tuple((at, other) for at, other in enumerate(image) if at < other)


def _is_symmetry(swap: Swap, nodes: Sequence[Node]) -> bool:
    image = dict(swap) | {right: left for left, right in swap}
    return all(
        sorted((place, image.get(read, read)) for place, read in _reads(node))
        == sorted(_reads(nodes[image.get(at, at)]))
        for at, node in enumerate(nodes)
    )
