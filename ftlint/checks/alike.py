"""Finding what has something in common, without comparing all pairs."""

from collections.abc import Hashable, Iterable
from typing import TypeVar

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
