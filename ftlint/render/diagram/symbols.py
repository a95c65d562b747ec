"""The standard symbols, each drawn about its middle within 40 by 40 pixels."""

from collections.abc import Iterable
from typing import NamedTuple

from ftlint.render.diagram.layout import Sheet


class Symbol(NamedTuple):
    path: str
    letters: str
    meaning: str


_AND = "M-18 17V0a18 18 0 0 1 36 0V17Z"
_OR = "M-19 18Q0 8 19 18C19 0 13-11 0-19C-13-11-19 0-19 18Z"
_XOR = _OR + "M-19 22Q0 12 19 22Q0 12-19 22"
_CIRCLE = "M-16 0a16 16 0 0 1 32 0a16 16 0 0 1-32 0Z"
_DIAMOND = "M0-17 22 0 0 17-22 0Z"

SYMBOLS = {
    "and": Symbol(_AND, "AND", "All inputs"),
    "or": Symbol(_OR, "OR", "Any input"),
    "at_least": Symbol(_OR, "k/n", "At least k of n inputs"),
    "xor": Symbol(_XOR, "XOR", "Exactly one input"),
    "xnor": Symbol(_XOR, "=", "Both inputs or neither"),
    "not": Symbol(
        "M-4-15a4 4 0 0 1 8 0a4 4 0 0 1-8 0ZM0-11 22 17H-22Z", "NOT", "The input does not occur"
    ),
    "inhibit": Symbol("M0-19 17-9V9L0 19-17 9V-9Z", "INH", "Input and condition"),
    "pand": Symbol(_AND + "M-18 12H18", "PAND", "All, left to right"),
    "por": Symbol(_OR, "POR", "First input before others"),
    "spare": Symbol("M-21-16H21V16H-21ZM-21 9H21M-7 9V16M7 9V16", "SPARE", "No spare is left"),
    "phased": Symbol(_OR, "PH", "Any input, in its phase"),
    "basic": Symbol(_CIRCLE, "", "Basic event"),
    "human": Symbol(_CIRCLE, "HE", "Human error"),
    "software": Symbol(_CIRCLE, "SW", "Software"),
    "undeveloped": Symbol(_DIAMOND, "", "Undeveloped event"),
    "secondary": Symbol(_DIAMOND, "SEC", "Secondary failure"),
    "condition": Symbol("M-24 0a24 13 0 0 1 48 0a24 13 0 0 1-48 0Z", "", "Condition"),
    "house": Symbol("M0-18 17-5V16H-17V-5Z", "", "House event"),
    "transfer": Symbol("M0-18 22 17H-22Z", "", "Transfer to that sheet"),
    "continued": Symbol("", "", ""),
}


def symbols_used(sheets: Iterable[Sheet]) -> list[str]:
    """What a key must explain, with `repeated` for the mark on a node that has several uses."""
    used = set()
    for node in (node for sheet in sheets for node in sheet.nodes):
        used.add("transfer" if node.leads_to else node.card.symbol)
        if node.card.uses > 1:
            used.add("repeated")
    return [name for name in (*SYMBOLS, "repeated") if name in used and name != "continued"]
