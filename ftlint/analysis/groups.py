"""Common-cause groups: the failures that members share, and how likely each is."""

import math
from collections.abc import Mapping
from functools import reduce
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from ftlint.model.tree import Group


class SharedFailure(NamedTuple):
    group: str
    members: tuple[str, ...]


def shared_failures(group: Group) -> dict[str, SharedFailure]:
    """Named as in cut sets. An MGL or alpha group has one for every two or more members."""
    count = len(group.members)
    sizes = [count] if group.beta is not None else range(2, count + 1)
    return {
        f"{group.name}[{','.join(members)}]": SharedFailure(group.name, members)
        for size in sizes
        for members in combinations(group.members, size)
    }


def share(group: Group, size: int) -> float:
    """The part of a member's total with which one particular set of `size` members fails."""
    count = len(group.members)
    if group.beta is not None:
        return group.beta if size == count else 1 - group.beta if size == 1 else 0.0
    ways = math.comb(count - 1, size - 1)
    if group.mgl is not None:
        factors = [1.0, *group.mgl, *[0.0] * count]
        return math.prod(factors[:size]) * (1 - factors[size]) / ways
    alpha = [*(group.alpha or ()), *[0.0] * count]
    if group.testing == "staggered":
        return alpha[size - 1] / ways
    return size * alpha[size - 1] / (ways * sum(i * a for i, a in enumerate(alpha, 1)))


def split_totals(group: Group, totals: Mapping[str, Any]) -> dict[str, Any]:
    """The members' independent shares and the shared failures, from the members' own numbers.

    The shared parts come from the smallest member, and each member keeps the rest of its own.
    The numbers are floats, or arrays of them.
    """
    smallest = reduce(np.minimum, (totals[member] for member in group.members))
    smallest = smallest if np.ndim(smallest) else float(smallest)
    alone = smallest * share(group, 1)
    return {member: totals[member] - smallest + alone for member in group.members} | {
        name: smallest * share(group, len(failure.members))
        for name, failure in shared_failures(group).items()
    }
