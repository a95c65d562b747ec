"""The sections of an FTAP file: gates, `PROCESS`, `IMPORT` and directives."""

import re
from dataclasses import dataclass, field
from pathlib import PureWindowsPath
from typing import NamedTuple

from ftlint.formats.assembly import Draft, draft, lines_of_words, signed
from ftlint.formats.reading import Reading
from ftlint.model.span import Span, Written


class Value(NamedTuple):
    number: Written
    is_initiator: bool


@dataclass(slots=True)
class Ftap:
    """`database` is the name, without folder or extension, of the one it was exported from."""

    drafts: list[Draft] = field(default_factory=list)
    tops: list[Written] = field(default_factory=list)
    values: dict[str, Value] = field(default_factory=dict)
    title: str | None = None
    database: str | None = None


def read_ftap(reading: Reading) -> Ftap:
    ftap = Ftap()
    section, margin = "GATES", 0
    for line, words in lines_of_words(reading, reading.path):
        keyword, indent = words[0].text.upper(), words[0].span.column
        has_sign = len(words) > 1 and words[1].text in ("+", "*")
        # Against the gate's own line, since a file that was pasted may be indented as a whole.
        continues = bool(ftap.drafts) and indent > margin and not has_sign and keyword != "ENDTREE"
        is_gate = len(words) > 2 and _is_logic(words[1])
        if keyword.startswith("*"):
            _directive(ftap, line)
        elif section == "GATES" and continues:
            ftap.drafts[-1].inputs.extend(signed(word, "-") for word in words)
        elif keyword in ("ENDTREE", "PROCESS", "IMPORT", "LIMIT") and not (
            is_gate and section == "GATES"
        ):
            section = keyword
            if keyword == "PROCESS":
                ftap.tops += words[1:]
            elif keyword == "LIMIT" and len(words) > 1:
                reading.notice(f"`LIMIT {words[1].text}` is not applied: no cut set is dropped")
        elif section == "GATES":
            _gate(reading, ftap.drafts, words)
            margin = indent
        elif section == "PROCESS":
            ftap.tops += words
        elif section == "IMPORT":
            _value(reading, ftap.values, words)
        else:
            message = f"`{words[0].text}` is not expected after `{section}`"
            reading.error(words[0].span, message, "ftlint reads `PROCESS`, `IMPORT` and `LIMIT`")
    if not ftap.drafts:
        reading.error(Span(reading.path), "this file has no gates", "export the tree as FTAP text")
    elif section == "GATES":
        message = "the gates do not end with `ENDTREE`, so the file may have been cut short"
        reading.error(ftap.drafts[-1].gate.span, message, "export the tree again")
    return ftap


def _directive(ftap: Ftap, line: str) -> None:
    key, _, value = (part.strip() for part in line.partition(":"))
    if key.upper() == "**FTITLE":
        ftap.title = value or None
    elif key.upper() == "**DBNAME":
        ftap.database = PureWindowsPath(value).stem or None


def _is_logic(word: Written) -> bool:
    return re.fullmatch(r"[+*]|[0-9]{1,6}", word.text) is not None


def _gate(reading: Reading, drafts: list[Draft], words: list[Written]) -> None:
    name, *rest = words
    if rest and _is_logic(rest[0]):
        reading.limit_nodes(len(drafts), name.span)
        logic, inputs = rest[0].text, [signed(word, "-") for word in rest[1:]]
        if logic in ("+", "*"):
            drafts.append(draft(name, "or" if logic == "+" else "and", inputs))
        else:
            drafts.append(draft(name, "at_least", inputs, k=int(logic)))
    else:
        reading.error(
            (rest or words)[0].span,
            f"`{name.text}` is not followed by a gate type",
            "write `+` for OR, `*` for AND or a number for a vote, then the inputs",
        )


def _value(reading: Reading, values: dict[str, Value], words: list[Written]) -> None:
    flags = [word.text.upper() for word in words[2:]]
    if len(words) < 2 or flags not in ([], ["I"]):
        help = "write the value, the event's name, and `I` if it is an initiator"
        reading.error(words[0].span, "this `IMPORT` line cannot be read", help)
    elif (name := words[1].text) in values:
        reading.duplicate(name, words[0].span, values[name].number.span)
    else:
        values[name] = Value(words[0], is_initiator=bool(flags))
