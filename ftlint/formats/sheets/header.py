"""What the columns of a table mean, going by their headers."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ftlint.formats.sheets.delimited import Row
from ftlint.formats.sheets.units import is_bare_number, unit_for
from ftlint.model.span import Written

IGNORE = "ignore"
_WITH_UNIT = re.compile(
    r"(.+?)[ ,]*(?:[(\[](.*)[)\]]|((?:/|\bper ).+|%)"
    r"| (?:in )?(h|hrs?|hours|min|minutes|days|weeks|months|years|fit|fpmh))",
    re.I,
)


class Column(NamedTuple):
    """A header that means nothing here has the empty key."""

    key: str
    header: Written
    unit: str = ""


Header = dict[int, Column]


@dataclass(frozen=True)
class Vocabulary:
    """`usual` gives each key's other headers, with commas between, and `#` for any number.

    Cells of the `wide` key may run on to the right, with no header over them. `headerless` gives
    the columns of a table that starts with this row of data, if it is one.
    """

    usual: Mapping[str, str]
    is_header: Callable[[Sequence[str]], bool]
    wide: str = ""
    headerless: Callable[[Row], Header | None] = lambda row: None

    @cached_property
    def keys(self) -> dict[str, str]:
        pairs = (
            (key, name) for key, rest in self.usual.items() for name in (key, *rest.split(","))
        )
        return {folded(name): key for key, name in pairs if name}

    def header_of(self, row: Row, mapped: Mapping[str, str]) -> Header | None:
        """The columns, if this row is a header. `mapped` holds the user's own headers."""
        if self.headerless(row) or all(map(is_bare_number, row.values())):
            return None
        # The same options serve a tree's table and a table of claims, whose keys differ.
        own = {folded(header): key.strip().lower() for header, key in mapped.items()}
        own = {header: key for header, key in own.items() if key in (*self.usual, IGNORE)}
        header = {index: self._column(cell, own) for index, cell in row.items()}
        return header if self.is_header([c.key for c in header.values() if c.key]) else None

    def _column(self, cell: Written, own: Mapping[str, str]) -> Column:
        text = " ".join(unicodedata.normalize("NFKC", cell.text[:100]).replace("_", " ").split())
        match = _WITH_UNIT.fullmatch(text)
        stem, unit = (match[1], match[2] or match[3] or match[4] or "") if match else (text, "")
        spellings = (folded(text), folded(stem), re.sub(r"\d+$", "#", folded(text)))
        known = (table[name] for table in (own, self.keys) for name in spellings if name in table)
        key = next(known, "")
        return Column(key, cell, "" if folded(unit) == "freq" else unit_for(key, unit))


def folded(text: str) -> str:
    return re.sub(r"[^\w#]|_", "", text.casefold())
