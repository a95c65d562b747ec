"""What someone needs to make the same report again."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ftlint import git
from ftlint.audit.rulebook import rulebook
from ftlint.audit.selection import Selection
from ftlint.audit.settings import Settings
from ftlint.formats.disk import DISK
from ftlint.formats.reading import ReadOptions
from ftlint.model.span import SourceFile
from ftlint.model.words import hours


class InputFile(NamedTuple):
    """`committed` says that the commit holds this very content."""

    path: str
    sha256: str
    committed: bool


def input_files(path: str, commit: str | None, files: Mapping[str, SourceFile]) -> list[InputFile]:
    revision = git.Revision(commit, path) if commit else None
    return [
        InputFile(name, file.sha256, revision is not None and _is_in(revision, name))
        for name, file in files.items()
    ]


def _is_in(revision: git.Revision, path: str) -> bool:
    if git.root(path) is None:
        return False
    try:
        stored = revision.read(path)
    except OSError:
        return False
    # Git changes line endings on Windows.
    return stored.replace(b"\r\n", b"\n") == DISK.read(path).replace(b"\r\n", b"\n")


def choices(settings: Settings, selection: Selection, options: ReadOptions) -> dict[str, str]:
    """Whatever was in force that bears on the findings or the figures."""
    limits = settings.limits
    found = {
        "Settings": settings.path or "none: the defaults",
        "Profile": selection.profile or settings.profile,
        "Only these rules": ", ".join(selection.select),
        "Rules ignored": ", ".join(selection.ignore),
        "Rules changed": "; ".join(_tuned(settings)),
        "Waivers": "applied" if selection.waivers else "not applied",
        "Mission time": f"set to {hours(options.mission_time)}" if options.mission_time else "",
        "Read with": ", ".join(options.extra),
        "Columns": ", ".join(f"{header}={key}" for header, key in options.columns.items()),
        "Limits": f"{limits.nodes:,} nodes, {limits.work:,} of work, {limits.states:,} states"
        + (f", {limits.seconds:g} seconds" if limits.seconds else ""),
    }
    return {name: value for name, value in found.items() if value}


def _tuned(settings: Settings) -> Iterator[str]:
    for rule in settings.rules.values():
        standard = rulebook().get(rule.id)
        if standard is None:
            yield f"{rule.id}: a custom rule"
        elif rule != standard:
            edits = [f"{k} = {v}" for k, v in rule.options.items() if v != standard.options.get(k)]
            level = "off" if rule.off else rule.chosen_severity
            yield f"{rule.id}: {', '.join(filter(None, [level, *edits]))}"
