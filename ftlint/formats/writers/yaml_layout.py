"""Plain data to YAML in the layout of a hand-kept model: a block a node, short lists in line."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping

from ftlint.formats.writers.values import Number

WIDTH = 100
_NAME = re.compile(r"[^\W\d][\w./+-]*(?: [\w./+-]+)*")
_PROSE = re.compile(r"[^\W\d](?:(?!: | #|  ).)*(?<![: ])")
# What some YAML readers, editors among them, would not take for text.
_RESERVED = frozenset(("y", "n", "yes", "no", "on", "off", "true", "false", "null"))


class InLine(dict[str, object]):
    """A mapping that reads best in braces."""


def lines(data: Mapping[str, object], indent: str = "") -> Iterator[str]:
    """Recursion follows the format's keys and `meta`, whose depth is limited, never the tree."""
    for key, value in data.items():
        head = f"{indent}{_flow(key)}:"
        if len(head) > 1000:  # YAML's limit for a key with no `?`
            yield f"{indent}? {_flow(key)}"
            head = f"{indent}:"
        is_block = bool(value) and (type(value) is dict or (type(value) is list and not indent))
        short = "" if is_block else _scalar(value, _PROSE) if type(value) is str else _flow(value)
        if not is_block and len(head) + len(short) < WIDTH:
            yield f"{head} {short}"
        elif isinstance(value, dict) and value:
            yield head
            yield from lines(value, indent + "  ")
        elif isinstance(value, list | tuple) and value:
            yield head
            yield from (f"{indent}  - {_flow(item)}" for item in value)
        elif type(value) is str and " " in value and _is_wrappable(value):
            yield f"{head} >-"
            inner = indent + "  "
            wrapped = textwrap.wrap(
                value, WIDTH - len(inner), break_long_words=False, break_on_hyphens=False
            )
            yield from (inner + line for line in wrapped)
        else:
            yield f"{head} {short}"


def _is_wrappable(text: str) -> bool:
    return text.isprintable() and text == " ".join(text.split())


def _flow(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_flow, value)) + "]"
    if isinstance(value, Number):
        return value
    return _scalar(value, _NAME) if isinstance(value, str) else json.dumps(value)


def _scalar(text: str, plain: re.Pattern[str]) -> str:
    if text.isprintable() and plain.fullmatch(text) and text.lower() not in _RESERVED:
        return text
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in quoted)
