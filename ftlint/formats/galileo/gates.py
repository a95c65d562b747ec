"""Galileo's gates and the other statements that list nodes."""

import re
from typing import NamedTuple

from ftlint.formats.assembly import parsed
from ftlint.formats.galileo.events import NO_REPAIR
from ftlint.formats.galileo.statements import is_mark
from ftlint.formats.reading import Quoted, Reading
from ftlint.model.quantities import parse_probability
from ftlint.model.span import Written
from ftlint.model.words import counted, did_you_mean

_KINDS = {
    **{word: word for word in ("and", "or", "seq", "sand", "mutex", "fdep")},
    **dict.fromkeys(("wsp", "csp", "hsp", "spare"), "spare"),
    **{
        f"{kind}{end}": kind
        for kind in ("pand", "por")
        for end in ("", "-incl", "<=", "-excl", "<")
    },
}
_VOTE = re.compile(r"vot([0-9]{1,9})|([0-9]{1,9})of([0-9]{1,9})")
_INSPECTION = re.compile(r"[0-9]*insp[0-9.][0-9.,e+-]*")
_RESEARCH = "a research variant whose meaning is not published"
_REFUSED = {
    r"[0-9]+rep[0-9.][0-9.,e+-]*": f"periodic replacement, and {NO_REPAIR}",
    r"ru(_f|_p|_nd)?|rbox": f"a repair unit, and {NO_REPAIR}",
    r"rdep": "a repair dependency in some tools and a rate dependency in others",
    r"spare-.*|pdep-bdmp": _RESEARCH,
}


class Listing(NamedTuple):
    """`kind` is a gate's, or seq, sand, mutex, fdep, inspection or refused."""

    name: Written
    keyword: Written
    kind: str
    children: list[Written]
    k: int | None = None
    probability: float = 1.0

    @property
    def excludes_ties(self) -> bool:
        return self.keyword.text.lower().endswith(("-excl", "<"))


def listing(reading: Reading, name: Written, keyword: Written, children: list[Written]) -> Listing:
    word, probability = keyword.text.lower(), None
    refused = Listing(name, keyword, "refused", [])
    for pattern, meaning in _REFUSED.items():
        if re.fullmatch(pattern, word):
            reading.error(keyword.span, f"`{keyword.text}` on `{name.text}` is {meaning}")
            return refused
    if word == "pdep" and len(children) > 1 and is_mark(children[0], "="):
        probability = parsed(reading, children[1], parse_probability)
        word, children = "fdep", children[2:]
    if runs_on := next((child for child in children if is_mark(child, "=")), None):
        reading.error(runs_on.span, f"the statement of `{name.text}` needs a `;` before this one")
        reading.incomplete = True
        return refused
    if vote := _VOTE.fullmatch(word):
        if vote[3] and int(vote[3]) != len(children):
            message = f"`{name.text}` is {word}, but has {counted(len(children), 'input')}"
            reading.error(keyword.span, message)
            return refused
        return Listing(name, keyword, "at_least", children, k=int(vote[1] or vote[2]))
    kind = "inspection" if _INSPECTION.fullmatch(word) else _KINDS.get(word)
    if kind == "fdep" and len(children) < 2:
        reading.error(keyword.span, f"`{name.text}` needs a trigger and at least one dependent")
    elif kind is not None:
        return Listing(
            name, keyword, kind, children, None, 1 if probability is None else probability
        )
    elif "~" in word:
        message = f"`{keyword.text}` is in the Kepler dialect, which ftlint does not read"
        reading.error(keyword.span, message, "write a constant failure rate as `lambda=0.1`")
    elif isinstance(keyword, Quoted):
        advice = "look for a stray `;` before it, or a missing word such as `or` after it"
        reading.error(name.span, f"`{name.text}` starts a statement, but has no gate type", advice)
    else:
        hint = did_you_mean(word[:50], _KINDS)
        reading.error(keyword.span, f"`{keyword.text}` is not a Galileo gate type{hint}")
    return refused


def is_keyword(word: Written) -> bool:
    text = word.text.lower()
    return not isinstance(word, Quoted) and (text in _KINDS or bool(_VOTE.fullmatch(text)))
