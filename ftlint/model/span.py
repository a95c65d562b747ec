"""Where things stand in the user's files."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple


class Span(NamedTuple):
    """A stretch of one line, counted from 1. In a workbook, line and column are the cell's."""

    path: str
    line: int = 1
    column: int = 1
    width: int = 0
    cell: str | None = None

    def __str__(self) -> str:
        return f"{self.path}:{self.cell or f'{self.line}:{self.column}'}"


class Written(NamedTuple):
    """A value as the user typed it. A list or mapping has no text, and stands at its key."""

    text: str
    span: Span


class SourceFile(NamedTuple):
    """A file that a model was read from. A workbook has no text."""

    text: str
    sha256: str


@dataclass(frozen=True, kw_only=True, slots=True)
class Located:
    """Something read from a file. Equality is by meaning: places and spelling do not count.

    `written` is keyed by the format's lower-case key; nested keys are dotted (`weibull.shape`,
    `traits.zone`, `scope.boundary`).
    """

    span: Span = field(default=Span(""), compare=False, repr=False)
    written: Mapping[str, Written] = field(default_factory=dict, compare=False, repr=False)

    def at(self, *keys: str) -> Span:
        """The place of the first of these keys that was written, else the place of the name."""
        return next((self.written[key].span for key in keys if key in self.written), self.span)
