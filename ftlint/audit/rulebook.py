"""The rules and profiles, read from their folder of data."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, get_args

from ftlint.formats import kinds
from ftlint.formats.disk import DISK, Disk
from ftlint.formats.fields import Key, named, read_file, record
from ftlint.formats.reading import Reading
from ftlint.formats.scan import Entry, Kind
from ftlint.model.finding import SEVERITIES, Severity
from ftlint.model.tree import Content
from ftlint.model.words import did_you_mean

if TYPE_CHECKING:
    from ftlint.checks.base import Defect

Check = Callable[[Any], Iterator["Defect"]]

CATEGORIES = (
    "integrity",
    "logic",
    "repeats",
    "dependence",
    "data",
    "time",
    "claims",
    "documentation",
    "revision",
)
_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the folder inside the package; a checkout keeps it beside the package.
FOLDER = _PACKAGE / "_rules" if (_PACKAGE / "_rules").is_dir() else _PACKAGE.parent / "rules"


@dataclass(frozen=True, kw_only=True, slots=True)
class Rule:
    """`off`, `chosen_severity` and changed `options` come from the user's settings."""

    id: str
    summary: str
    category: str
    severity: Severity
    profile: str
    check: str | Check | None = None
    options: Mapping[str, Any] = field(default_factory=dict)
    references: tuple[str, ...] = ()
    hides: tuple[str, ...] = ()
    needs: Content | None = None
    off: bool = False
    chosen_severity: Severity | None = None

    def function(self) -> Check:
        assert self.check is not None
        if not isinstance(self.check, str):
            return self.check
        module, _, name = self.check.rpartition(".")
        check: Check = getattr(import_module(f"ftlint.checks.{module}"), name)
        return check

    def page(self) -> str:
        """The Markdown page of a built-in rule."""
        return (FOLDER / self.id / "README.md").read_text(encoding="utf-8")


@cache
def profiles() -> Mapping[str, str]:
    """Their descriptions, from the fewest rules to the most."""
    return read_data("profiles.yaml", named(kinds.TEXT)).values


@cache
def rulebook() -> Mapping[str, Rule]:
    """The built-in rules, by category and then by id."""
    keys = {
        "summary": Key(kinds.TEXT, "What the rule finds, in one line.", required=True),
        "category": Key(kinds.choice(*CATEGORIES), "Its family.", required=True),
        "severity": Key(kinds.choice(*SEVERITIES), "Its usual severity.", required=True),
        "profile": Key(kinds.choice(*profiles()), "The first that has it.", required=True),
        "check": Key(kinds.TEXT, "`module.function` under ftlint.checks."),
        "options": Key(kinds.ANYTHING, "Each option, with its default."),
        "references": Key(kinds.TEXTS, "Its published sources."),
        "hides": Key(kinds.TEXTS, "The rules whose findings can be echoes of this one's."),
        "needs": Key(kinds.choice(*get_args(Content)), "What a file's format must hold."),
    }
    entries = read_data("*/rule.yaml", named(record("a rule", keys)), _AllRules()).values
    rules = [Rule(id=name, **entry.values) for name, entry in entries.items()]
    rules.sort(key=lambda rule: (CATEGORIES.index(rule.category), rule.id))
    return {rule.id: rule for rule in rules}


class _AllRules(Disk):
    """Every rule.yaml as one document: starting a parser for each would double the time."""

    def read(self, path: str) -> bytes:
        return b"".join(
            b"\n  ".join([f"\n{file.parent.name}:".encode(), *file.read_bytes().splitlines()])
            for file in FOLDER.glob("*/rule.yaml")
        )


def read_data(name: str, kind: Kind, files: Disk = DISK) -> Entry:
    reading = Reading((FOLDER / name).as_posix(), files)
    entry = read_file(reading, reading.path, kind)
    if reading.errors:
        raise reading.failure()
    return entry


def unknown_rule(word: str, known: Iterable[str]) -> str:
    return f"there is no rule `{word}`{did_you_mean(word[:100], known)}"
