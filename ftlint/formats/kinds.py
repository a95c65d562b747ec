"""The kinds of single value that a table of keys can ask for."""

import json
import re
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import Any

from ftlint.formats.document import CutShort, Items, Node, Pairs, is_empty, split_at_comma
from ftlint.formats.fields import fold, list_of, named
from ftlint.formats.reading import Quoted
from ftlint.formats.scan import Kind, RefusedError, Scan, Schema, wrong_shape
from ftlint.formats.yaml_text import QUOTE_IT
from ftlint.model import quantities
from ftlint.model.quantities import QuantityError
from ftlint.model.span import Written
from ftlint.model.words import did_you_mean

_TRUTH = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_JSON_SCALAR = r"true|false|-?(0|[1-9][0-9]{0,15})(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?"


def parsed(wanted: str, parse: Callable[[str], Any], schema: Schema) -> Kind:
    """A scalar, read by a function that raises `QuantityError`. `wanted` is like "a time"."""
    cached = lru_cache(maxsize=4096)(parse)
    is_number = "minimum" in schema

    def read(node: Node, key: Written, scan: Scan) -> Any:
        if not isinstance(node, Written):
            raise wrong_shape(node, key, wanted)
        if not node.text.strip():
            raise RefusedError(key.span, f"`{key.text}` needs {wanted}")
        try:
            value = cached(node.text)
        except QuantityError as error:
            raise RefusedError(node.span, f"{key.text}: {error}") from error
        if is_number:
            scan.numbers.append(node)
        return value

    return Kind(read, schema)


def quantity(wanted: str, parse: Callable[[str], Any], **limits: float) -> Kind:
    return parsed(wanted, parse, {"type": ["number", "string"], "minimum": 0, **limits})


def choice(*words: str) -> Kind:
    """One of some fixed words, in any letter case."""
    folded = {fold(word): word for word in words}

    def parse(text: str) -> str:
        if fold(text) not in folded:
            hint = did_you_mean(text[:100], words)
            raise QuantityError(f"`{text}` is not one of {', '.join(words)}{hint}")
        return folded[fold(text)]

    return parsed(f"one of {', '.join(words)}", parse, {"enum": list(words)})


def numbers(kind: Kind) -> Kind:
    """A list of numbers, where a comma with no space after it may be a decimal comma."""
    listed = list_of(kind)

    def read(node: Node, key: Written, scan: Scan) -> Any:
        items = node.items if isinstance(node, Items) else []
        for head, tail in pairwise(items):
            both = split_at_comma(head, tail)
            if both and "." not in both.text:
                one, two = both.text.replace(",", "."), both.text.replace(",", ", ")
                message = f"`{both.text}` can be the one number {one} or the two numbers {two}"
                advice = "in a list, write decimal points, and a space after each comma"
                raise RefusedError(both.span, message, advice)
        return listed.read(node, key, scan)

    return Kind(read, listed.schema)


def _read_name_lists(node: Node, key: Written, scan: Scan) -> Any:
    if isinstance(node, Items) and any(isinstance(item, Written) for item in node.items):
        message = f"`{key.text}` is a list of lists, and needs brackets around each one"
        raise RefusedError(node.span, message, "write it like `[[A, B], [C, D]]`")
    return list_of(NAMES).read(node, key, scan)


def _parse_count(text: str) -> int:
    number = quantities.parse_number(text)
    if not number.is_integer():
        raise QuantityError(f"`{text}` is not a whole number")
    return int(number)


def _parse_truth(text: str) -> bool:
    if fold(text) not in _TRUTH:
        raise QuantityError(f"`{text}` is neither true nor false")
    return _TRUTH[fold(text)]


def _read_text(node: Node, key: Written, scan: Scan) -> str:
    if not isinstance(node, Written):
        raise wrong_shape(node, key, "text")
    if type(node) is CutShort:  # `Pump #1` and `Pump #2` would both be `Pump`.
        message = f"`#` starts a comment, which cuts this text short at `{node.text}`"
        raise RefusedError(node.span, message, f"{QUOTE_IT}, or put a space after the `#`")
    return node.text.strip()


def _read_name(node: Node, key: Written, scan: Scan) -> Written:
    if isinstance(node, Pairs):
        advice = "give a nested gate its own entry under `gates`; quote a name with a colon in it"
        raise RefusedError(node.span, f"`{key.text}` takes only names", advice)
    if not isinstance(node, Written):
        raise wrong_shape(node, key, "a name")
    if not node.text.strip():
        raise RefusedError(node.span, f"a name is missing under `{key.text}`")
    return node


def _read_anything(node: Node, key: Written, scan: Scan) -> Any:
    """Only what JSON would call a number, a truth value or null is one; the rest is text."""
    if isinstance(node, Pairs):
        entry = named(ANYTHING).read(node, key, scan)
        return {name: entry.values.get(name) for name in entry.written}
    if isinstance(node, Items):
        return [_read_anything(item, key, scan) for item in node.items]
    if type(node) is Quoted:
        return node.text
    if is_empty(node):
        return None
    if re.fullmatch(_JSON_SCALAR, node.text):
        return json.loads(node.text)
    return _read_text(node, key, scan)


TEXT = Kind(_read_text, {"type": ["string", "number", "boolean", "null"]})
TEXTS = list_of(TEXT, or_one=True)
# Names are read as `Written`, since whatever refers to a name must be able to point at it.
# To an editor `104` is a number and `NO` a boolean; here they are names, and so is `NULL`.
NAME = Kind(_read_name, {"type": ["string", "number", "boolean"]}, reads_empty=True)
NAMES = list_of(NAME, or_one=True)
NAME_LISTS = Kind(_read_name_lists, list_of(list_of(NAME)).schema)
ANYTHING = Kind(_read_anything, {})
BOOLEAN = parsed("true or false", _parse_truth, {"type": "boolean"})
DATE = parsed("a date", quantities.parse_date, {"type": "string"})
NUMBER = quantity("a number", quantities.parse_number)
COUNT = quantity("a whole number", _parse_count)
PROBABILITY = quantity("a probability", quantities.parse_probability, maximum=1)
TIME = quantity("a time", quantities.parse_time)
RATE = quantity("a rate", quantities.parse_rate)
FREQUENCY = parsed("a frequency", quantities.parse_frequency, {"type": "string", "minimum": 0})
