"""Which files make up a SAPHIRE project, and their comma-separated lines."""

import posixpath
import re
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import PurePath, PureWindowsPath

from ftlint.formats.assembly import lines_of, mention
from ftlint.formats.reading import STAY_INSIDE, Reading
from ftlint.model.span import Span, Written

Members = Mapping[str, list[str]]
"""Paths by their extension, in capitals."""

_READ = ("FTL", "FAD", "FTD", "GTD", "BED", "BEI", "BEC", "BER")
_OUTSIDE = "is outside the project's folder"
# How many fields follow a description.
_AFTER_TEXT = {"BED": 1, "GTD": 1, "FAD": 2, "FTD": 3}


def find_members(reading: Reading) -> Members:
    is_list = _kind(reading.path) == "MARD"
    members: dict[str, list[str]] = {}
    found = _listed(reading) if is_list else _siblings(reading)
    for path in dict.fromkeys((*found, *reading.options.extra)):
        if _kind(path) in _READ:
            if path not in (reading.path, *reading.options.extra):
                _confine(reading, path)
            members.setdefault(_kind(path), []).append(path)
        elif path in reading.options.extra:
            help = f"a SAPHIRE model takes files that end in {', '.join(_READ)}"
            reading.error(Span(reading.path), f"{path} cannot be part of this model", help)
    others = sorted({_kind(path) for path in found} - {*_READ, "MARD"})
    what = "not read, since event trees, results and attributes do not change a fault tree"
    mention(reading, others, "file", what)
    return members


def _kind(path: str) -> str:
    return posixpath.splitext(path)[1][1:].upper()


def _confine(reading: Reading, path: str) -> None:
    folder = PurePath(reading.files.resolve(posixpath.dirname(reading.path) or "."))
    if not (
        reading.options.allow_outside or folder in PurePath(reading.files.resolve(path)).parents
    ):
        reading.give_up(Span(reading.path), f"{path} {_OUTSIDE}", STAY_INSIDE)


def _siblings(reading: Reading) -> list[str]:
    folder, own = posixpath.split(reading.path)
    stem = posixpath.splitext(own)[0].casefold()
    return [reading.path] + [
        posixpath.join(folder, name)
        for name in reading.files.names_in(folder or ".")
        if posixpath.splitext(name)[0].casefold() == stem
        and re.fullmatch("(BE|FT|GT|ET|SQ|ES|CS|FA)[A-Z]{1,4}", _kind(name))
        and _kind(name) not in ("FTL", "FTP")
    ]


def _listed(reading: Reading) -> list[str]:
    found, absent = [], []
    names_in = cache(lambda folder: {n.casefold(): n for n in reading.files.names_in(folder)})
    for entry, *_ in records(reading, reading.path, separator="\n"):
        relative = posixpath.normpath(entry.text.replace("\\", "/"))
        if PureWindowsPath(relative).anchor and not reading.options.allow_outside:
            # On Windows, even to list a folder of another computer is to log in to it.
            reading.give_up(entry.span, f"{relative} {_OUTSIDE}", STAY_INSIDE)
        folder, name = posixpath.split(posixpath.join(posixpath.dirname(reading.path), relative))
        present = names_in(folder or ".")
        if name.casefold() in present:
            found.append(posixpath.join(folder, present[name.casefold()]))
        elif _kind(name) in ("FTL", "BEI"):
            reading.error(entry.span, f"{relative} is not there", "ask for the whole export")
        else:
            absent.append(_kind(name) or name)
    mention(reading, absent, "file", "listed, but not there")
    return found


def records(reading: Reading, path: str, separator: str = ",") -> Iterator[list[Written]]:
    """The fields of each line that is not blank, a comment or the project's heading."""
    for number, line in lines_of(reading, path):
        if line.startswith("*") or (line.rstrip().endswith("=") and line.count(",") < 2):
            continue
        reading.spend(line.count(separator) + 1, Span(path, number))
        fields, start = [], 1
        for field in line.split(separator):
            text, indent = field.strip(), len(field) - len(field.lstrip())
            fields.append(Written(text, Span(path, number, start + indent, len(text))))
            start += len(field) + 1
        yield fields


def descriptions(reading: Reading, members: Members, *kinds: str) -> dict[str, Written]:
    """SAPHIRE writes a comma in a description as `*;`, but people and scripts do not."""
    found = {}
    for kind in kinds:
        for path in members.get(kind, ()):
            for name, *rest in records(reading, path):
                parts = rest[: max(len(rest) - _AFTER_TEXT[kind], 1)]
                if text := ", ".join(part.text for part in parts if part.text):
                    found[name.text] = Written(text.replace("*;", ","), rest[0].span)
    return found
