"""Ericson's audit checklist, and the rules that bear on each of its items."""

from dataclasses import dataclass
from functools import cache

from ftlint.audit.rulebook import read_data
from ftlint.formats.fields import Key, list_of, record
from ftlint.formats.kinds import TEXT, TEXTS


@dataclass(frozen=True, slots=True)
class Item:
    """`person` is the part of the question that no rule can settle, if there is one."""

    item: str
    rules: tuple[str, ...]
    person: str | None = None


@cache
def checklist() -> tuple[Item, ...]:
    keys = {
        "item": Key(TEXT, "What must hold.", required=True),
        "rules": Key(TEXTS, "The rules that bear on it.", required=True),
        "person": Key(TEXT, "What is left to a person."),
    }
    kind = record("the checklist", {"items": Key(list_of(record("an item", keys)), "In order.")})
    return tuple(Item(**item.values) for item in read_data("checklist.yaml", kind).values["items"])
