"""What all text outputs share: users' text made harmless, colour, and display width."""

import re
import textwrap
import unicodedata
from dataclasses import dataclass

import click

_BREAKS = re.compile(r"\r\n|[\t\n\r\x85\u2028\u2029]")
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
# Wrapping can bring any word to the start of a line, where a CI runner obeys `::`.
_CI_MARKERS = re.compile(r"(?<!\S):(?=:)|##(?=(?:vso)?\[)")


def safe(text: str) -> str:
    """The text on one line, with nothing in it that a terminal or a CI runner would obey."""
    text = _CONTROLS.sub(lambda match: ascii(match[0])[1:-1], _BREAKS.sub(" ", text))
    return _CI_MARKERS.sub(r"\g<0>\\", text)


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 3] + "..."


def display_width(text: str) -> int:
    """The terminal cells that the text takes."""
    if text.isascii():
        return len(text)
    visible = (char for char in text if unicodedata.category(char) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in visible)


@dataclass(frozen=True, slots=True)
class Look:
    """How text will be shown. Files and pipes have no colour and no width."""

    color: bool = False
    width: int | None = None

    def paint(self, text: str, color: str | None = None, bold: bool = False) -> str:
        return (
            click.style(text, fg=color, bold=bold or None)
            if self.color and text and (color or bold)
            else text
        )

    def wrap(self, text: str, first: str = "", rest: str = "") -> list[str]:
        """The lines of a user's text, made safe, behind the `first` and `rest` prefixes."""
        if self.width is None:
            return [first + safe(text)]
        wrapper = textwrap.TextWrapper(
            self.width, first, rest, break_long_words=False, break_on_hyphens=False
        )
        return wrapper.wrap(safe(text)) or [first]
