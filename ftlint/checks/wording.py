"""Rules about the words in a tree's boxes."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ftlint.checks.alike import plain
from ftlint.checks.base import Context, Defect
from ftlint.checks.filler import is_filler
from ftlint.checks.numbers import MOST_PLACES
from ftlint.checks.usage import usage
from ftlint.model.nodes import Event, Gate

_FAILURE = r"(?:failure|fault|malfunction|error|defect|problem)s?"
_FAILS = r"(?:fails?|failed|malfunctions?|faulty|defective|bad|(?:does not|doesn't) work)"
_ONLY_FAILS = re.compile(
    rf"(?:.*\s)?(?:{_FAILURE}|{_FAILS})|{_FAILURE} (?:of|in) .+|(?:faulty|failed|defective) .+"
)
# A mode, a cause or a second clause. Whole words only: a starter or a shutdown valve is an item.
# It is slow to compile, and a model with good text never needs it.
_SAYS_HOW = (
    r"\b(?:(?:open|short|stick|leak|burst|crack|break|jam|jamm|block|clog|plugg|drift|start|run"
    r"|runn|wear|overheat|ground|earth|stop|give|leave|let|make|prevent|cut)(?:s|ed|ing)?"
    r"|(?:clos|ruptur|seiz|caus|corrod|disabl)(?:e|es|ed|ing)|corrosion|leakage|seizure|fatigue"
    r"|shut|stuck|closure|overload|(?:spurious|inadvertent)(?:ly)?|trips|loss|lost|to|no|by|from|when|while"
    r"|(?:high|low)(?![- ](?:pressure|voltage|level|speed|temperature)))\b"
)
_LONGEST_VAGUE_TEXT = 7
_MOST_IN_AN_EXPORT = 10
_METHOD_WORDS = r"(?i)\b(primary|secondary|command)[ -](failure|fault)s?\b"


def written_nodes(context: Context) -> list[Gate | Event]:
    """The nodes in use that the user named; a reader's own gates have no box to fill."""
    used = usage(context.analysis)
    return [*(gate for gate in used.gates.values() if not gate.synthetic), *used.events.values()]


def missing_text(context: Context) -> Iterator[Defect]:
    model, nodes = context.model, written_nodes(context)
    blank = [node for node in nodes if is_filler(node.text)]
    if model.format != "ftlint" and len(blank) == len(nodes) > 1:
        yield Defect(
            message=f"none of the {len(nodes):,} gates and events in this file has any text",
            span=model.span,
            help="ask for an export with descriptions, or `ftlint convert` it and add `text`",
        )
        return
    gates = [node for node in blank if isinstance(node, Gate)]
    for kind, same in (("gate", gates), ("event", blank[len(gates) :])):
        defects = [
            Defect(
                message=f"{kind} `{node.name}` has "
                f"{'a filler for its' if node.text else 'no'} text",
                span=node.at("text"),
                subjects=(node.name,),
                severity="low" if kind == "gate" else None,
                help="add `text` that says which item is in which state",
            )
            for node in same
        ]
        yield from _summed_up(context, defects, f"{kind}s have no text")


def vague_text(context: Context) -> Iterator[Defect]:
    defects = [
        Defect(
            message=f'the text of `{event.name}` does not say how it fails: "{event.text}"',
            span=event.at("text"),
            label="a guess from the wording",
            subjects=(event.name,),
            help="say what the item does or does not do, such as stuck open or no output",
        )
        for event in usage(context.analysis).failures.values()
        if _is_vague(event)
    ]
    yield from _summed_up(context, defects, "events have text that does not say how they fail")


def _summed_up(context: Context, defects: list[Defect], what: str) -> list[Defect]:
    """Whoever audits another tool's export cannot edit it, and has one request for its author."""
    standing = [each for each in defects if each.subjects[0] not in context.waived]
    if context.model.format == "ftlint" or len(standing) <= _MOST_IN_AN_EXPORT:
        return defects
    total = replace(
        standing[0],
        message=f"{len(standing):,} {what}",
        subjects=(),
        notes=tuple(each.message for each in standing[:MOST_PLACES]),
        figure=len(standing),
        help="ask the author for better descriptions; `ftlint convert` the model to see each",
    )
    return [total, *(each for each in defects if each.subjects[0] in context.waived)]


def _is_vague(event: Event) -> bool:
    text = plain(event.text)
    return bool(
        event.mode is None
        and text.count(" ") < _LONGEST_VAGUE_TEXT
        and _ONLY_FAILS.fullmatch(text)
        and not re.search(_SAYS_HOW, text)
    )


def method_words(context: Context) -> Iterator[Defect]:
    for node in written_nodes(context):
        text = node.text or ""
        if "fa" in text.lower() and (match := re.search(_METHOD_WORDS, text)):
            yield Defect(
                message=f'the text of `{node.name}` says "{match[0]}" and not what happens',
                span=node.at("text"),
                label="a guess from the wording",
                subjects=(node.name,),
                help="describe the cause itself",
            )
