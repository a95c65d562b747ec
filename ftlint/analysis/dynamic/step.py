"""What follows at once from a failure, for many states together.

A node is open, `failed`, or `never` going to fail, and once decided it stays so. Each list holds
one integer a node, and each integer one bit a state, so one `&` serves every state of a batch.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import groupby, pairwise
from operator import or_

from ftlint.analysis.dynamic.network import Network, Node


@dataclass(slots=True)
class States:
    """`broken` marks those that a sequence or mutex forbids, and `tied` a mutex with no winner.

    In those that are `contested`, two gates needed one spare at the same instant.
    """

    failed: list[int]
    never: list[int]
    every: int
    broken: int = 0
    tied: int = 0
    contested: int = 0

    def open(self, index: int) -> int:
        return self.every & ~(self.failed[index] | self.never[index])


def settle(network: Network, states: States) -> None:
    """Spread the failures that the caller has marked, then forget what no longer matters."""
    nodes = network.nodes
    claims = sorted((node.label, at) for at, node in enumerate(nodes) if node.kind == "claim")
    _spread(network, states)
    waited = [0] * len(nodes)
    while _take_spares(nodes, claims, states, waited):
        _spread(network, states)
    states.contested = _any(waited[at] & ~states.failed[at] for _, at in claims)
    _check_restrictions(nodes, states)
    _rule_out(network, states)
    _forget(network, states)


def _any(masks: Iterable[int]) -> int:
    return reduce(or_, masks, 0)


def _at_least(k: int, masks: Sequence[int], every: int) -> int:
    if k == 1:
        return _any(masks)
    if 0 < k <= len(masks) < 2 * k - 1:
        return every & ~_at_least(len(masks) - k + 1, [every & ~mask for mask in masks], every)
    reached = [every] + [0] * k
    for mask in masks:
        for count in range(k, 0, -1):
            reached[count] |= reached[count - 1] & mask
    return reached[-1]


def _out_of_order(failed: Sequence[int]) -> int:
    return _any(later & ~earlier for earlier, later in pairwise(failed))


def _passes(network: Network, marks: list[int]) -> Iterator[None]:
    """Inputs come first, so a second pass is needed only where the logic feeds back."""
    before = None
    while before != marks:
        before = list(marks)
        yield
        if not network.feeds_back:
            return


def _spread(network: Network, states: States) -> None:
    failed, never = states.failed, states.never
    for _ in _passes(network, failed):
        for at, node in enumerate(network.nodes):
            if node.kind in ("vote", "pand"):
                k = node.label[0] if node.kind == "vote" else len(node.inputs)
                fails = _at_least(k, [failed[i] for i in node.inputs], states.every)
            elif node.kind == "por":
                fails = failed[node.inputs[0]]
            elif node.kind == "tails":
                fails = never[node.inputs[0]]
            else:
                continue
            failed[at] |= fails & ~never[at]


def _take_spares(
    nodes: Sequence[Node],
    claims: Sequence[tuple[tuple[int, ...], int]],
    states: States,
    waited: list[int],
) -> bool:
    """In each state, grant the waiting claims of the first rank that has any."""
    served = 0
    for _, equals in groupby(claims, key=lambda claim: claim[0]):
        granted = 0
        for _, at in equals:
            need, *vetoes = (states.failed[i] for i in nodes[at].inputs)
            waiting = need & ~_any(vetoes) & states.open(at)
            waited[at] |= waiting
            states.failed[at] |= waiting & ~served
            granted |= waiting
        served |= granted
    return served != 0


def _check_restrictions(nodes: Sequence[Node], states: States) -> None:
    for at, node in enumerate(nodes):
        if node.kind in ("sequence", "mutex"):
            members = [states.failed[i] for i in node.inputs]
            in_force = ~states.never[at]
            if node.kind == "sequence":
                states.broken |= _out_of_order(members) & in_force
            else:
                several = _at_least(2, members, states.every) & in_force
                states.broken |= several
                states.tied |= several & ~states.failed[at]
                states.failed[at] |= _any(members) & in_force


def _rule_out(network: Network, states: States) -> None:
    failed, never = states.failed, states.never
    for _ in _passes(network, never):
        for at, node in enumerate(network.nodes):
            lost = [never[i] for i in node.inputs]
            if node.kind == "vote":
                cannot = _at_least(len(lost) - node.label[0] + 1, lost, states.every)
            elif node.kind == "pand":
                cannot = _any(lost) | _out_of_order([failed[i] for i in node.inputs])
            elif node.kind in ("por", "claim"):
                cannot = lost[0] | _any(failed[i] for i in node.inputs[1:])
            else:
                continue
            never[at] |= cannot & ~failed[at]


def _forget(network: Network, states: States) -> None:
    """Give one value to every node that no open node reads, so that more states are equal."""
    needed = [0] * len(network.nodes)
    for at in network.outputs:
        needed[at] = states.every
    for _ in _passes(network, needed):
        for at in reversed(range(len(needed))):
            node = network.nodes[at]
            reading = needed[at] & (~states.never[at] if node.kind == "mutex" else states.open(at))
            for read in (*node.inputs, *node.watches):
                needed[read] |= reading
    for at, mask in enumerate(needed):
        states.failed[at] &= mask
        states.never[at] |= states.every & ~mask
