"""Wrapping text in any script, with no font at hand to measure it."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

# Upper limits in ems, for Arial and the fonts that share its metrics.
_ASCII = {
    char: ems
    for chars, ems in {
        "'ijl|": 0.26,
        " !,./:;I[\\]ft": 0.28,
        '"()-`r{}*': 0.39,
        "Jcksvxyz^": 0.5,
        "#$0123456789?L_abdeghnopqu": 0.56,
        "+<=>~FTZ": 0.62,
        "&ABEKPSVXY": 0.67,
        "CDHNRUw": 0.73,
        "GOQ": 0.78,
        "%Mm": 0.89,
        "@W": 1.02,
    }.items()
    for char in chars
}
_CLOSING = frozenset("、。，．：；！？）」』】〉》ー,.;:!?)")  # noqa: RUF001


@cache
def _ems(char: str) -> float:
    base = unicodedata.normalize("NFD", char)[0]
    category = unicodedata.category(char)
    if base in _ASCII:
        return _ASCII[base]
    if category in ("Mn", "Me", "Cf"):
        return 0.0
    if unicodedata.east_asian_width(char) in "WF":
        return 1.3 if category == "So" else 1.0
    if char < "\u0900":  # European, Hebrew and Arabic letters
        return 0.85 if category == "Lu" else 0.66
    return 1.0


def width(text: str) -> float:
    """In ems, erring on the wide side."""
    return sum(map(_ems, text))


def is_right_to_left(text: str) -> bool:
    directions = map(unicodedata.bidirectional, text)
    return next((each for each in directions if each in ("L", "R", "AL")), "L") != "L"


def wrap(text: str, room: float, most: int) -> list[str]:
    """At most `most` lines of `room` ems. An ellipsis shows where there was more."""
    text = " ".join(text.split())
    if width(text) <= room:
        return [text] if text else []
    lines, used = [""], 0.0
    for piece in _pieces(text, room):
        if lines[-1] and used + width(piece.rstrip()) > room:
            if len(lines) == most:
                lines[-1] = lines[-1].rstrip()[:-2] + "…"
                break
            lines.append("")
            used = 0.0
        lines[-1] += piece
        used += width(piece)
    return [line.strip() for line in lines if line]


def _pieces(text: str, room: float) -> Iterator[str]:
    """Words; for a word too long for a line, its parts; and failing those, its letters."""
    for word in re.findall(r"\S+ ?", text):
        if width(word.rstrip()) <= room:
            yield word
            continue
        for part in _parts(word):
            yield from [part] if width(part.rstrip()) <= room else _letters(part)


def _parts(word: str) -> list[str]:
    """A name breaks after its punctuation, and Chinese or Japanese between any two signs."""
    parts = [""]
    for letter in _letters(word):
        last = parts[-1][-1:]
        wide = any(unicodedata.east_asian_width(char) in "WF" for char in letter[0] + last)
        if last and letter not in _CLOSING and (wide or last in "_-/.:"):
            parts.append("")
        parts[-1] += letter
    return parts


def _letters(word: str) -> list[str]:
    """Each character with the marks that belong to it."""
    letters: list[str] = []
    for char in word:
        if letters and (char == " " or unicodedata.category(char) in ("Mn", "Mc", "Me", "Cf")):
            letters[-1] += char
        else:
            letters.append(char)
    return letters
