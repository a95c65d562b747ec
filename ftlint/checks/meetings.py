"""Which events meet in a minimal cut set, asked of every top without listing any sets."""

import heapq
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import reduce
from itertools import compress, product
from operator import or_
from typing import NamedTuple

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.family import Family, Query
from ftlint.checks.alike import joined
from ftlint.checks.base import GapError
from ftlint.checks.usage import usage
from ftlint.model.graph import below
from ftlint.model.words import braced, figure


class Meeting(NamedTuple):
    """A minimal cut set of a gate."""

    top: str
    events: tuple[str, ...]
    probability: float | None

    def __str__(self) -> str:
        size = "" if self.probability is None else f" ({figure(self.probability)})"
        return f"cut set of `{self.top}`: {braced(self.events)}{size}"

    @property
    def rank(self) -> tuple[float, int]:
        """Sorts the most probable first, then the shortest."""
        return -(self.probability or 0.0), len(self.events)


class Search:
    """Questions to the cut sets of some gates, by default the tops.

    `partial` names the gates whose sets were asked but are not all known.
    """

    def __init__(
        self, analysis: Analysis, gates: Iterable[str] | None = None, drawn: bool = False
    ) -> None:
        self.partial: dict[str, None] = {}
        self._analysis = analysis
        self._gates = [top.name for top in analysis.tops] if gates is None else list(gates)
        self._drawn = drawn
        self._used = usage(analysis)
        self._negated: frozenset[str] | None = None

    def find(
        self, queries: Sequence[Query], costs: Mapping[str, float] | None = None
    ) -> list[list[Meeting]]:
        """For each query, the best set of each gate that has one, most probable first."""
        found: list[list[Meeting]] = [[] for _ in queries]
        for gate, family, batch in self._batches(queries):
            for index, best in zip(batch, family.find(list(batch.values()), costs), strict=True):
                if best is not None:
                    found[index].append(Meeting(gate, tuple(best.events), best.probability))
        return [sorted(meetings, key=lambda meeting: meeting.rank) for meetings in found]

    def has(self, queries: Sequence[Query]) -> list[bool]:
        """For each query, whether any gate has such a set."""
        found = [False] * len(queries)
        for _, family, batch in self._batches(queries):
            for index in compress(batch, family.has(list(batch.values()))):
                found[index] = True
        return found

    def _batches(self, queries: Sequence[Query]) -> Iterator[tuple[str, Family, dict[int, Query]]]:
        """Each gate with its sets, and by their index the queries that have members below it."""
        asking: dict[str, list[int]] = {}
        for index, query in enumerate(queries):
            for name in query.members:
                asking.setdefault(name, []).append(index)
        for gate in self._gates if asking else ():
            solution = self._analysis.gate(gate)
            present: dict[int, list[str]] = {}
            for name in solution.events:
                for index in asking.get(name, ()):
                    present.setdefault(index, []).append(name)
            batch = {
                index: Query(tuple(members), queries[index].at_least, queries[index].only)
                for index, members in sorted(present.items())
                if len(members) >= queries[index].at_least
            }
            if not batch:
                continue
            family = solution.drawn_cut_sets if self._drawn else solution.cut_sets
            if not family.complete:
                self.partial[gate] = None
            yield gate, family, batch

    def across(
        self, partitions: Sequence[Sequence[Sequence[str]]], only: bool = False
    ) -> list[list[Meeting]]:
        """For each list of classes of events, sets that hold events of two different classes."""
        asked = [
            (index, Query(members, 2, only))
            for index, classes in enumerate(partitions)
            for members in _one_of_each(self.in_contact(classes))
        ]
        found: list[list[Meeting]] = [[] for _ in partitions]
        for (index, _), meetings in zip(asked, self.find([q for _, q in asked]), strict=True):
            found[index] += meetings
        return [sorted(meetings, key=lambda meeting: meeting.rank) for meetings in found]

    def in_contact(self, classes: Sequence[Sequence[str]]) -> list[list[str]]:
        """The classes, less the events that the drawing lets meet only their own class."""
        class_of = {name: number for number, each in enumerate(classes) for name in each}
        kept: dict[int, list[str]] = {}
        for cluster in self.clusters(class_of):
            for name in cluster if len({class_of[name] for name in cluster}) > 1 else ():
                kept.setdefault(class_of[name], []).append(name)
        return list(kept.values())

    def clusters(self, members: Collection[str]) -> list[tuple[str, ...]]:
        """The members that the drawing lets meet. Two in different clusters, or in none, cannot.

        This needs no cut sets: it climbs from the members until their paths have all joined.
        """
        model, used = self._analysis.model, self._used
        order = [name for name in members if name in used.position]
        if len(order) < 2 or model.dependencies or model.sequences:
            return [tuple(order)] if len(order) > 1 else []
        place = {name: index for index, name in enumerate(order)}
        pending = sorted((used.position[name], name) for name in order)
        arrived: dict[str, list[int]] = {}
        links = []
        while pending:
            _, name = heapq.heappop(pending)
            paths = [1 << place[name]] if name in place else arrived.pop(name)
            mask = reduce(or_, paths)
            if len(paths) > 1 and mask.bit_count() > 1 and self._combines(name):
                links.append([order[index] for index in _bits(mask)])
                mask &= -mask  # From here up, one of them stands for all.
            for user in used.users.get(name, ()) if pending else ():
                if user not in arrived:
                    heapq.heappush(pending, (used.position[user], user))
                arrived.setdefault(user, []).append(mask)
        return [tuple(sorted(cluster, key=place.__getitem__)) for cluster in joined(links)]

    def _combines(self, gate: str) -> bool:
        """Under a NOT, an OR does the work of an AND."""
        if self._negated is None:
            gates = self._used.gates.values()
            negations = [each.name for each in gates if each.kind in ("not", "xor")]
            self._negated = frozenset(below(self._analysis.model, negations))
        return self._used.gates[gate].kind != "or" or gate in self._negated

    def admit_gaps(self) -> None:
        """To be called last: a search of only some cut sets has not shown that all is well."""
        admit_gaps(self.partial)


def admit_gaps(gates: Collection[str]) -> None:
    if gates:
        raise GapError(gates)


def _one_of_each(classes: Sequence[Sequence[str]]) -> list[tuple[str, ...]]:
    """A few picks of one event a class, such that every two of different classes share a pick.

    Two classes differ in some bit of their numbers, and each bit tries all pairs of places.
    """
    picks: dict[tuple[str, ...], None] = {}
    for bit in range((len(classes) - 1).bit_length() if classes else 0):
        sides = [number >> bit & 1 for number in range(len(classes))]
        sized = list(zip(classes, sides, strict=True))
        longest = [max(len(each) for each, side in sized if side == which) for which in (0, 1)]
        for places in product(*map(range, longest)):
            picks[tuple(each[places[side] % len(each)] for each, side in sized)] = None
    return list(picks)


def _bits(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest
