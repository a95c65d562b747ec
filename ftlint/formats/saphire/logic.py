"""The gates of SAPHIRE's FTL files."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from ftlint.formats.assembly import Draft, draft, lines_of_words, signed
from ftlint.formats.reading import Reading
from ftlint.model.nodes import GateKind
from ftlint.model.span import Span, Written


@dataclass(slots=True)
class Logic:
    trees: list[str] = field(default_factory=list)
    drafts: list[Draft] = field(default_factory=list)
    transfers: list[Written] = field(default_factory=list)
    votes: list[tuple[Draft, Written]] = field(default_factory=list)


def read_logic(reading: Reading, paths: Sequence[str]) -> Logic:
    logic = Logic()
    for path in paths:
        for line, words in lines_of_words(reading, path):
            if line.startswith("*") or words[0].text.upper() == "^EOS":
                continue
            if "," in line and words[-1].text.endswith("="):
                logic.trees.append(line.rpartition("=")[0].partition(",")[2].strip())
            elif not logic.drafts and line.count("=") == 1 and words[-1].text.endswith("="):
                continue  # The project's own heading
            else:
                _gate(reading, logic, [word for word in words if word.text != "="])
    for vote, kind in logic.votes:
        if int(kind.text.partition("/")[2]) != len(vote.inputs):
            message = f"`{vote.gate.name}` is `{kind.text}` but has {len(vote.inputs)} inputs"
            reading.error(kind.span, message, "an input may have been lost; export the tree again")
    if not logic.drafts and not reading.errors:
        help = "export the fault tree logic (an FTL file) from SAPHIRE"
        reading.error(Span(reading.path), "this project has no gates", help)
    logic.drafts = _without_copies(logic.drafts)
    return logic


def _gate(reading: Reading, logic: Logic, words: list[Written]) -> None:
    if not words:
        return
    name, kind = words[0], words[1].text.upper() if len(words) > 1 else ""
    reading.limit_nodes(len(logic.drafts), name.span)
    inputs = [signed(word, "/") for word in words[2:]]
    if kind in ("AND", "OR", "NAND", "NOR"):
        plain: GateKind = "and" if kind.endswith("AND") else "or"
        logic.drafts.append(draft(name, plain, inputs, inverted=kind.startswith("N")))
    elif vote := re.fullmatch("([0-9]{1,6})/[0-9]{1,6}", kind):
        logic.drafts.append(draft(name, "at_least", inputs, k=int(vote[1])))
        logic.votes.append((logic.drafts[-1], words[1]))
    elif kind == "TRAN" and not inputs:
        logic.transfers.append(name)
    elif kind == "CONT" and logic.drafts and logic.drafts[-1].gate.name == name.text:
        logic.drafts[-1].inputs.extend(inputs)
    elif kind in ("CONT", "TRAN"):
        help = "`CONT` follows the line of its own gate, and `TRAN` takes no inputs"
        reading.error(words[1].span, f"`{name.text} {kind}` is out of place", help)
    else:
        help = "the types are AND, OR, NAND, NOR, a vote such as 2/3, TRAN and CONT"
        reading.error(words[:2][-1].span, f"`{name.text}` has no known gate type", help)


def _without_copies(drafts: list[Draft]) -> list[Draft]:
    """SAPHIRE writes a shared gate out again in each tree that uses it."""
    distinct: dict[object, Draft] = {}
    for each in drafts:
        inputs = tuple(sorted((item.name, item.negated) for item in each.inputs))
        distinct.setdefault(
            (each.gate.name, each.gate.kind, each.gate.k, each.inverted, inputs), each
        )
    return list(distinct.values())
