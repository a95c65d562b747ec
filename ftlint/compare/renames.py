"""Which names of an old model became which names of a new one.

A wrong pairing could pass off a replaced part as the same one, so a pair needs evidence: the same
text, the same name but for case and punctuation, or the same content in the same place.
"""

import re
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field

from ftlint.compare.meaning import ORDERED_GATES, meaning, operator
from ftlint.model.graph import below, users
from ftlint.model.span import Located
from ftlint.model.tree import Model

Key = Callable[[str], Hashable]
_NAMES_OTHERS = frozenset({"moe", "common_cause_of", "claimed", "switch", "source", "data"})


@dataclass(frozen=True, slots=True)
class Renames:
    """From old name to new, in each of a model's name spaces."""

    nodes: Mapping[str, str] = field(default_factory=dict)
    groups: Mapping[str, str] = field(default_factory=dict)
    sources: Mapping[str, str] = field(default_factory=dict)
    failure_data: Mapping[str, str] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.nodes or self.groups or self.sources or self.failure_data)


def find_renames(old: Model, new: Model) -> Renames:
    nodes = _node_renames(old, new)
    groups = _Pairing(old.groups, new.groups)
    groups.by(
        lambda name: frozenset(nodes.get(member, member) for member in old.groups[name].members),
        lambda name: frozenset(new.groups[name].members),
    )
    return Renames(
        nodes,
        groups.found,
        _same_content(old.sources, new.sources),
        _same_content(old.failure_data, new.failure_data),
    )


class _Pairing:
    """Names that only the old side has, names that only the new side has, and pairs of them."""

    def __init__(self, old: Mapping[str, object], new: Mapping[str, object]) -> None:
        self.gone = dict.fromkeys(name for name in old if name not in new)
        self.fresh = dict.fromkeys(name for name in new if name not in old)
        self.found: dict[str, str] = {}

    def add(self, old: str, new: str) -> None:
        self.found[old] = new
        del self.gone[old], self.fresh[new]

    def by(self, old_key: Key, new_key: Key) -> None:
        """Pairs the names that are alone on each side with their key."""
        new = _grouped(self.fresh, new_key)
        for key, names in _grouped(self.gone, old_key).items():
            if len(names) == 1 == len(new.get(key, ())):
                self.add(names[0], new[key][0])

    def in_order(self, old: Iterable[str], new: Iterable[str], old_key: Key, new_key: Key) -> None:
        """Pairs those of these names that have equal keys, and equals in the order written."""
        fresh = _grouped((name for name in new if name in self.fresh), new_key)
        for key, names in _grouped((name for name in old if name in self.gone), old_key).items():
            for pair in zip(names, fresh.get(key, ()), strict=False):
                self.add(*pair)


class _Side:
    """One model, with keys that do not depend on the names that the other model lacks."""

    def __init__(self, model: Model, moved: Iterable[str], codes: dict[Hashable, int]) -> None:
        self.model = model
        self._users = users(model)
        self._moved = set(moved)
        self.shape: dict[str, int] = {}
        for name in below(model, moved):
            key: Hashable = name
            if name in self._moved and name in model.gates:
                key = self.logic(name, self.shape.__getitem__), self.text(name)
            elif name in self._moved:
                key = _content(model.events[name])
            self.shape[name] = codes.setdefault(key, len(codes))

    def logic(self, name: str, key: Key) -> Hashable:
        gate = self.model.gates[name]
        inputs = [key(child) for child in gate.children]
        return operator(gate), *(inputs if gate.kind in ORDERED_GATES else sorted(inputs, key=str))

    def spelling(self, name: str) -> Hashable:
        return name in self.model.gates, re.sub(r"[\W_]", "", name).casefold()

    def text(self, name: str) -> Hashable:
        text = self.model.node(name).text
        return (name in self.model.gates, *text.split()) if text else None

    def shape_and_place(self, name: str) -> Hashable:
        used_by = self._users.get(name, ())
        kept = frozenset(user for user in used_by if user not in self._moved)
        return self.shape[name], len(used_by), kept


def _node_renames(old: Model, new: Model) -> dict[str, str]:
    pairs = _Pairing({**old.gates, **old.events}, {**new.gates, **new.events})
    if not (pairs.gone and pairs.fresh):
        return {}
    codes: dict[Hashable, int] = {}
    before, after = _Side(old, pairs.gone, codes), _Side(new, pairs.fresh, codes)
    pairs.by(before.spelling, after.spelling)
    pairs.by(before.text, after.text)

    def now(name: str) -> str:
        return pairs.found.get(name, name)

    def siblings(olds: Iterable[str], news: Iterable[str]) -> None:
        olds, news = dict.fromkeys(olds), dict.fromkeys(news)
        pairs.in_order(olds, news, before.shape_and_place, after.shape_and_place)
        pairs.in_order(olds, news, before.shape.__getitem__, after.shape.__getitem__)
        for gone_kind, fresh_kind in ((old.gates, new.gates), (old.events, new.events)):
            gone = [name for name in olds if name in pairs.gone and name in gone_kind]
            fresh = [name for name in news if name in pairs.fresh and name in fresh_kind]
            if len(gone) == 1 == len(fresh) and _edited(old, gone[0], new, fresh[0], now):
                pairs.add(gone[0], fresh[0])

    siblings(old.tops, new.tops)
    for name in reversed(below(old, old.gates)):
        if name in old.gates and now(name) in new.gates:
            siblings(old.gates[name].children, new.gates[now(name)].children)
    pairs.by(
        lambda name: before.logic(name, now) if name in old.gates else None,
        lambda name: after.logic(name, str) if name in new.gates else None,
    )
    return pairs.found


def _edited(old: Model, gone: str, new: Model, fresh: str, now: Callable[[str], str]) -> bool:
    """Whether the one node that left a place and the one that took it are a node, edited."""
    if gone in old.gates:
        before, after = set(map(now, old.gates[gone].children)), set(new.gates[fresh].children)
        return 2 * len(before & after) >= max(len(before), len(after))
    was, is_now = old.events[gone], new.events[fresh]
    identity = (was.component, was.mode)
    return all(identity) and identity == (is_now.component, is_now.mode)


def _same_content(old: Mapping[str, Located], new: Mapping[str, Located]) -> dict[str, str]:
    pairs = _Pairing(old, new)
    pairs.by(lambda name: _content(old[name]), lambda name: _content(new[name]))
    return pairs.found


def _content(item: Located) -> Hashable:
    return frozenset(pair for pair in meaning(item).items() if pair[0] not in _NAMES_OTHERS)


def _grouped(names: Iterable[str], key: Key) -> dict[Hashable, list[str]]:
    groups: dict[Hashable, list[str]] = {}
    for name in names:
        groups.setdefault(key(name), []).append(name)
    groups.pop(None, None)
    return groups
