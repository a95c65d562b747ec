"""Finding what has something in common, without comparing all pairs."""

from collections.abc import Hashable, Iterable, Sequence
from typing import TypeVar

from ftlint.model.graph import post_order

T = TypeVar("T")


def together(keyed: Iterable[tuple[Hashable, T]]) -> list[list[T]]:
    """The lists of two or more items that have the same key."""
    found: dict[Hashable, list[T]] = {}
    for key, item in keyed:
        found.setdefault(key, []).append(item)
    return [items for items in found.values() if len(items) > 1]


def plain(text: str | None) -> str:
    """The text without what a typist varies: case, spacing and a last full stop."""
    return " ".join((text or "").casefold().split()).rstrip(".")


def joined(lists: Sequence[Sequence[str]]) -> list[list[str]]:
    """The lists, with any that overlap made one."""
    if len(lists) < 2:
        return [list(each) for each in lists]
    linked: dict[str, list[str]] = {}
    for first, *others in lists:
        linked.setdefault(first, []).extend(others)
        for name in others:
            linked.setdefault(name, []).append(first)
    unions, seen = [], set[str]()
    for name in linked:
        if name not in seen:
            unions.append(post_order([name], linked.__getitem__))
            seen.update(unions[-1])
    return unions
