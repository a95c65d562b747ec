"""Finding and reading `.ftlint.yaml`."""

import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from ftlint import git
from ftlint.analysis.budget import Budget
from ftlint.audit.rulebook import Rule, rulebook, unknown_rule
from ftlint.audit.settings_keys import settings_kind
from ftlint.formats.disk import DISK
from ftlint.formats.document import Node, Pairs, read_document
from ftlint.formats.fields import fold, read_root
from ftlint.formats.reading import Reading
from ftlint.formats.scan import Entry
from ftlint.model.errors import FtlintError
from ftlint.model.files import Files
from ftlint.model.nodes import Waiver
from ftlint.model.span import Located, SourceFile

NAMES = (".ftlint.yaml", ".ftlint.yml")


@dataclass(frozen=True, slots=True)
class ScopedWaiver:
    waiver: Waiver
    nodes: tuple[str, ...]
    paths: tuple[str, ...]


@dataclass(frozen=True, kw_only=True, slots=True)
class Settings(Located):
    """`rules` is the whole rulebook as tuned, with the custom rules. `folder` is absolute.

    `written` has each top-level key, and `rules.<id>`, `rules.<id>.<option>` and `limits.<name>`.
    """

    path: str | None = None
    folder: str | None = None
    profile: str = "review"
    fail_on: str = "high"
    exclude: tuple[str, ...] = ()
    rules: Mapping[str, Rule] = field(default_factory=rulebook)
    waive: tuple[ScopedWaiver, ...] = ()
    limits: Budget = field(default_factory=Budget)
    notices: tuple[str, ...] = ()
    files: Mapping[str, SourceFile] = field(default_factory=dict, repr=False)

    def excludes(self, path: str) -> bool:
        return self._matches(path, self.exclude)

    def waivers_for(self, model_path: str) -> Iterator[tuple[str | None, Waiver]]:
        """Each with a node that it sits on, or None if it is for the whole model."""
        for scoped in self.waive:
            if not scoped.paths or self._matches(model_path, scoped.paths):
                yield from ((name, scoped.waiver) for name in scoped.nodes or [None])

    def _matches(self, path: str, patterns: Iterable[str]) -> bool:
        """As in .gitignore, a pattern with no slash inside it matches at any depth."""
        for written in patterns:
            real = Path(os.path.realpath(Path(path).parent), Path(path).name)
            if self.folder is None or not real.is_relative_to(self.folder):
                break
            pattern = written.replace("\\", "/").rstrip("/")
            pattern = (
                "/" + pattern.removeprefix("./").lstrip("/") if "/" in pattern else "*/" + pattern
            )
            subject = f"/{real.relative_to(self.folder).as_posix()}/"
            if any(fnmatchcase(subject, f"{p}/*") for p in (pattern, pattern.replace("/**/", "/"))):
                return True
        return False


def find_settings(model_path: str, files: Files = DISK) -> Settings:
    return settings_in(Path(model_path).parent.as_posix(), files)


def settings_in(given: str, files: Files = DISK) -> Settings:
    """The nearest settings in or above a folder, up to the top of its repository."""
    start = Path(files.resolve(given))
    top = git.root(start.as_posix())
    for folder in (start, *start.parents):
        if present := [name for name in NAMES if _exists((folder / name).as_posix(), files)]:
            if len(present) > 1:
                raise FtlintError(f"{folder.as_posix()} has both {' and '.join(NAMES)}; keep one")
            path = (folder / present[0]).as_posix()
            refuse_link_outside(path, files)
            return read_settings(path if Path(given).is_absolute() else relative(path), files)
        if folder.as_posix() == top:
            break
    return Settings()


def refuse_link_outside(path: str, files: Files) -> None:
    """For a file that nobody named: errors quote lines, and CI runs on strangers' links."""
    top, real = git.root(Path(path).parent.as_posix()), Path(files.resolve(path))
    if top and (not real.is_relative_to(top) or ".git" in real.relative_to(top).parts):
        raise FtlintError(f"{path} is a link that leaves the repository; put the file itself there")


def relative(path: str) -> str:
    """From the current folder, where there is a way: Windows has none between drives."""
    try:
        return Path(os.path.relpath(path)).as_posix()
    except ValueError:
        return path


def read_settings(path: str, files: Files = DISK) -> Settings:
    """Raises `InvalidModelError` with every mistake in the file."""
    reading = Reading(path, files)
    root = read_document(reading, path)
    entry = read_root(reading, root, settings_kind(_custom_ids(root)))
    given, nothing = entry.values, Entry(entry.span)
    rules = dict(rulebook())
    if "custom" in given:
        from ftlint.audit.custom import custom_rules

        rules |= custom_rules(given["custom"], reading)
    for name, tuning in given.get("rules", nothing).values.items():
        if name in rules:
            rules[name] = _tuned(rules[name], tuning)
    waivers = tuple(_waivers(given.get("waive", nothing), rules, reading))
    if reading.errors:
        raise reading.failure()
    return Settings(
        span=entry.span,
        written=entry.written,
        path=path,
        folder=files.resolve(Path(path).parent.as_posix()),
        rules=rules,
        waive=waivers,
        limits=Budget(**given.get("limits", nothing).values),
        notices=tuple(reading.notices),
        files=reading.sources,
        **{key: given[key] for key in ("profile", "fail_on", "exclude") if key in given},
    )


def _exists(path: str, files: Files) -> bool:
    try:
        files.read(path)
    except OSError as error:
        return not isinstance(error, FileNotFoundError | NotADirectoryError)
    return True


def _custom_ids(root: Node) -> list[str]:
    pairs = root.pairs if isinstance(root, Pairs) else []
    sections = [node for key, node in pairs if fold(key.text) == "custom"]
    return [key.text for node in sections if isinstance(node, Pairs) for key, _ in node.pairs]


def _tuned(rule: Rule, tuning: Entry | str) -> Rule:
    given: dict[str, Any] = (
        dict(tuning.values) if isinstance(tuning, Entry) else {"severity": tuning}
    )
    level = given.pop("severity", None)
    return replace(
        rule,
        off=level == "off",
        chosen_severity=None if level == "off" else level,
        options={**rule.options, **given},
    )


def _waivers(section: Entry, rules: Mapping[str, Rule], reading: Reading) -> Iterator[ScopedWaiver]:
    for name, items in section.values.items():
        place = section.keys[name]
        if name not in rules:
            reading.error(place, unknown_rule(name, rules), "`ftlint rules` lists the ids")
        for item in items:
            given = dict(item.values) if isinstance(item, Entry) else {"reason": item}
            if any(key in given and not given[key] for key in ("nodes", "paths")):
                reading.error(
                    item.span,
                    "an empty `nodes` or `paths` covers nothing",
                    "leave the key out to cover all",
                )
            nodes, paths = given.pop("nodes", ()), given.pop("paths", ())
            if "reason" in given:
                span = item.span if isinstance(item, Entry) else place
                yield ScopedWaiver(Waiver(rule=name, span=span, **given), nodes, paths)
