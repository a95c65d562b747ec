"""The states that a network can reach, and the moves between them."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ftlint.analysis.dynamic.network import NO_RATE, Network
from ftlint.analysis.dynamic.step import States, settle
from ftlint.analysis.dynamic.symmetry import Swap, find_swaps, put_in_order
from ftlint.model import progress
from ftlint.model.errors import UnsolvedError

Bits = NDArray[np.uint8]
Indices = NDArray[np.intp]

_TASK = "Exploring the Markov chain"
_BATCH_BITS = 1 << 24
# A state of a large network costs more: the limit allows each this many nodes times moves.
_WORK_A_STATE = 4000


@dataclass(frozen=True, slots=True)
class Chain:
    """A move goes from `source` to `target` at `count` times the rate numbered `rate`.

    `first` is the first state for each fall of the coins (coin i is bit i), and `ticks` the next
    state when each clock strikes. `shown` has a row of output values for each state, and
    `unexplored` marks the states that the limit left without their moves.
    """

    source: Indices
    target: Indices
    rate: Indices
    count: Indices
    first: Indices
    ticks: dict[int, Indices]
    shown: Bits
    unexplored: NDArray[np.bool_]
    depth: int
    contested: bool


@lru_cache(maxsize=64)
def explore(network: Network, limit: int, keep_ranks: bool = False) -> Chain:
    """Breadth first, so that what the limit cuts off needs the most failures.

    Gates that share a spare count as mirror images, until a tie shows that their ranks matter.
    """
    size = len(network.nodes)
    timed = network.of_kind("timed")
    clocks = sorted(network.of_kind("clock"), key=lambda at: network.nodes[at].label)
    wakes = [network.nodes[at].inputs[0] for at in timed]
    rates = np.array([network.nodes[at].label for at in timed], np.intp).reshape(-1, 2)
    found = _Found(network, find_swaps(network, keep_ranks))
    first = found.add(_tosses(network, limit), may_drop=False)
    moves = [np.zeros((3, 0), np.intp)]
    struck: list[tuple[int, Indices, Indices]] = []
    done = work = 0
    batch = max(1, min(limit // 20, _BATCH_BITS // (2 * size * (len(timed) + 1))))
    while done < len(found.keys) <= limit and work <= limit * _WORK_A_STATE:
        bits = found.bits(done, done + batch)
        is_open = (bits[:size] | bits[size:]) == 0
        rate = np.where(bits[wakes], rates[:, :1], rates[:, 1:])
        leaf, row = np.nonzero(is_open[timed] & (rate != NO_RATE))
        target = found.add(_failing(bits, row, np.array(timed, np.intp)[leaf]), may_drop=True)
        moves.append(np.stack([target, done + row, rate[leaf, row]])[:, target >= 0])
        work += len(row) * size
        waiting = np.ones(bits.shape[1], bool)
        for at in clocks:
            row = np.flatnonzero(is_open[at] & waiting)
            waiting[row] = False
            target = found.add(_failing(bits, row, np.full(len(row), at)), may_drop=False)
            struck.append((at, done + row, target))
        done += bits.shape[1]
        progress.report(_TASK, min(len(found.keys), limit - 1), limit)
        if found.contested and not keep_ranks:
            break
    progress.report(_TASK, limit, limit)
    if found.contested and not keep_ranks:
        return explore(network, limit, keep_ranks=True)
    total = len(found.keys)
    ticks = {network.nodes[at].label[0]: np.arange(total) for at in clocks}
    for at, row, target in struck:
        ticks[network.nodes[at].label[0]][row] = target
    shape = (total, total, int(rates.max(initial=0)) + 1)
    distinct, count = np.unique(
        np.ravel_multi_index(tuple(np.concatenate(moves, axis=1)), shape), return_counts=True
    )
    target, source, rate = np.unravel_index(distinct, shape)
    shown, barred = np.split(np.concatenate(found.shown), 2, axis=1)
    unexplored = (np.arange(total) >= done) & ~(shown | barred).all(axis=1)
    depth = min(len(timed), total)
    return Chain(
        source, target, rate, count, first, ticks, shown, unexplored, depth, found.contested
    )


def _tosses(network: Network, limit: int) -> Bits:
    coins = np.array(network.of_kind("coin"), np.intp)
    size, falls = len(network.nodes), 1 << len(coins)
    if falls > limit or falls * size > limit * _WORK_A_STATE:
        raise UnsolvedError(
            f"its {len(coins)} fixed probabilities give more than {limit:,} states at the start"
        )
    bits = np.zeros((2 * size, falls), np.uint8)
    bits[coins] = (np.arange(falls) >> np.arange(len(coins))[:, None]) & 1
    bits[size + coins] = 1 - bits[coins]
    return bits


def _failing(bits: Bits, rows: Indices, nodes: Indices) -> Bits:
    after = bits.take(rows, axis=1)
    after[nodes, np.arange(len(rows))] = 1
    return after


class _Found:
    """The distinct states so far. As bits, a state is a column: `failed`, then `never`."""

    def __init__(self, network: Network, swaps: list[Swap]) -> None:
        self.network = network
        self.swaps = swaps
        self.keys: list[bytes] = []
        self.numbers: dict[bytes, int] = {}
        self.shown: list[Bits] = []
        self.contested = False

    def bits(self, start: int, stop: int) -> Bits:
        keys = self.keys[start:stop]
        packed = np.frombuffer(b"".join(keys), np.uint8).reshape(len(keys), -1)
        return np.unpackbits(packed, axis=1, count=2 * len(self.network.nodes)).T.copy()

    def add(self, bits: Bits, may_drop: bool) -> Indices:
        """The number of the state that each column settles in, or -1 where it is forbidden."""
        size, width = len(self.network.nodes), bits.shape[1]
        if not width:
            return np.zeros(0, np.intp)
        packed = np.packbits(bits, axis=1, bitorder="little")
        masks = [int.from_bytes(row.tobytes(), "little") for row in packed]
        states = States(masks[:size], masks[size:], (1 << width) - 1)
        settle(self.network, states)
        if states.tied or (states.broken and not may_drop):
            raise UnsolvedError(
                "members of a `mutex` or a sequence can occur at the same instant, so that none "
                "comes first (for disjoint events with fixed probabilities, use `exclusive`)"
            )
        self.contested |= bool(states.contested & ~states.broken)
        put_in_order(self.swaps, states)
        rows = (*states.failed, *states.never, states.broken)
        joined = b"".join(mask.to_bytes(packed.shape[1], "little") for mask in rows)
        packed = np.frombuffer(joined, np.uint8).reshape(len(rows), -1)
        bits = np.unpackbits(packed, axis=1, count=width, bitorder="little")
        allowed = np.flatnonzero(bits[-1] == 0)
        packed = np.packbits(bits[:-1].T[allowed], axis=1)
        numbers, fresh = np.full(width, -1), []
        found = []
        for row, key in enumerate(packed.view(f"V{packed.shape[1]}").ravel().tolist()):
            if key not in self.numbers:
                self.numbers[key] = len(self.keys)
                self.keys.append(key)
                fresh.append(row)
            found.append(self.numbers[key])
        numbers[allowed] = found
        outputs = [at + half for half in (0, size) for at in self.network.outputs]
        self.shown.append(bits[outputs][:, allowed[fresh]].T)
        return numbers
