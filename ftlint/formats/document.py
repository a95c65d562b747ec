"""YAML text to nodes that keep their places. Scalars stay text, exactly as typed."""

import re
from typing import Any, NamedTuple, NoReturn

from ruamel.yaml import events
from ruamel.yaml.cyaml import CParser  # type: ignore[attr-defined]
from ruamel.yaml.error import MarkedYAMLError

from ftlint.formats import yaml_text
from ftlint.formats.limits import MAX_ALIASED_VALUES, MAX_NESTING
from ftlint.formats.reading import Quoted, Reading
from ftlint.formats.yaml_text import QUOTE_IT
from ftlint.model.span import Span, Written


class CutShort(Written):
    """A scalar followed by a comment like `#2`, which may have been meant as part of it."""

    __slots__ = ()


class Items(NamedTuple):
    span: Span
    items: list["Node"]


class Pairs(NamedTuple):
    """`merged` is what `<<` brought in, strongest first. The mapping's own keys win over it."""

    span: Span
    pairs: list[tuple[Written, "Node"]]
    merged: list[tuple[Written, "Node"]]


Node = Written | Items | Pairs

# Skips the Python-level constructor of a named tuple, in the loop that runs for every value.
_new = tuple.__new__
_COLON_NEXT = re.compile(r"\s*:")
_SCALAR = events.ScalarEvent
_EMPTY = frozenset(("", "~", "null", "Null", "NULL"))
_CUT = r" #\d"
_STANDARD_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "map", "seq")}


def is_empty(node: Node) -> bool:
    if type(node) is Written:
        return node.text in _EMPTY
    return type(node) is Quoted and not node.text.strip()


def read_document(reading: Reading, path: str) -> Node:
    """Raises the reading's failure when the file is not YAML."""
    return _Composer(reading, path, yaml_text.without_odd_spaces(reading.text(path))).compose()


class _Composer:
    def __init__(self, reading: Reading, path: str, text: str) -> None:
        self.reading, self.path, self.text = reading, path, text
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.count = self.aliased = self.deepest = 0
        self.room = reading.room
        self.has_cuts = " #" in text and re.search(_CUT, text) is not None

    def compose(self) -> Node:
        if problem := yaml_text.control_character(self.path, self.text):
            self.stop(*problem)
        # `YAML().parse` gives the same events, with a cost for each file and for each event.
        self.events = iter(CParser(yaml_text.masked(self.text)).get_event, None)
        try:
            found = [self.node(e, 0) for e in self.events if isinstance(e, events.NodeEvent)]
        except MarkedYAMLError as error:
            self.stop(*yaml_text.explain(error, self.path, self.text))
        self.reading.spend(self.count, Span(self.path))
        found = [node for node in found if not is_empty(node)]
        if len(found) > 1:
            self.stop(found[1].span, "a second YAML document starts here", "delete the `---` line")
        return found[0] if found else Pairs(Span(self.path), [], [])

    def stop(self, span: Span, message: str, help: str) -> NoReturn:
        self.reading.error(span, message, help)
        raise self.reading.failure()

    def node(self, event: Any, depth: int) -> Node:
        """Recursion is safe: the nesting of a file is limited, and is not that of its tree."""
        start, end, kind = event.start_mark, event.end_mark, type(event)
        line, column = start.line, start.column
        width = end.column - column if end.line == line else 1
        span = _new(Span, (self.path, line + 1, column + 1, width, None))
        self.count = count = self.count + 1
        if count > self.room:
            self.reading.spend(count, span)
        if kind is _SCALAR and not (event.anchor or event.ctag or self.has_cuts):
            text = event.value
            if len(text) < 256 and text.isascii():  # As nearly every value is
                return _new(Quoted if event.style else Written, (text, span))
        if kind is events.AliasEvent:
            return self.alias(event.anchor, span, depth)
        if event.ctag is not None and event.tag not in _STANDARD_TAGS:
            self.stop(span, "YAML takes a word that starts with `!` for a tag", QUOTE_IT)
        node: Node
        if kind is _SCALAR:
            node, height = self.scalar(event, span), 0
        else:
            outer, self.deepest = self.deepest, 0
            self.check_depth(span, depth + 1)
            is_list = kind is events.SequenceStartEvent
            node = self.items(span, depth) if is_list else self.pairs(span, depth, event.flow_style)
            height, self.deepest = self.deepest - depth, max(outer, self.deepest)
        if event.anchor is not None:
            self.anchors[event.anchor] = node, self.count - count + 1, height
        return node

    def scalar(self, event: Any, span: Span) -> Written:
        text, end = yaml_text.unmasked(event.value), event.end_mark.index
        self.count += len(text) >> 8  # Long text weighs more when an alias copies it.
        if event.style or event.ctag:
            return Quoted(text, span)
        is_cut = self.has_cuts and text not in _EMPTY and re.match(_CUT, self.text[end : end + 3])
        return (CutShort if is_cut else Written)(text, span)

    def check_depth(self, span: Span, depth: int) -> None:
        self.deepest = max(self.deepest, depth)
        if depth > MAX_NESTING:
            advice = "give each gate a name, and list only names as its inputs"
            self.stop(span, f"the YAML is nested past the limit of {MAX_NESTING} levels", advice)

    def alias(self, name: str, span: Span, depth: int) -> Node:
        if name not in self.anchors:
            advice = f"define `&{name}` earlier in this file; if this is text, {QUOTE_IT}"
            self.stop(span, f"`*{name}` refers to no finished anchor", advice)
        node, size, height = self.anchors[name]
        self.check_depth(span, depth + height)
        self.aliased += size
        self.count += size
        if self.aliased > MAX_ALIASED_VALUES:
            message = f"aliases expand past the limit of {MAX_ALIASED_VALUES:,} values"
            self.stop(span, message, "share failure data through `data` instead")
        return node

    def items(self, span: Span, depth: int) -> Items:
        node = Items(span, [])
        for event in self.events:
            if type(event) is events.SequenceEndEvent:
                break
            node.items.append(self.node(event, depth + 1))
        return node

    def pairs(self, span: Span, depth: int, in_braces: bool) -> Pairs:
        node = _new(Pairs, (span, [], []))
        read, stream, pairs, depth = self.node, self.events, node.pairs, depth + 1
        for event in stream:
            if type(event) is events.MappingEndEvent:
                break
            key, value = read(event, depth), read(next(stream), depth)
            if not isinstance(key, Written):
                self.stop(key.span, "a list or a mapping cannot be a key", QUOTE_IT)
            if key.text == "<<" and type(key) is Written:
                self.merge(node, key, value)
            elif not (
                in_braces
                and not _COLON_NEXT.match(self.text, event.end_mark.index)
                and self.rejoin(node, key)
            ):
                pairs.append((key, value))
        return node

    def merge(self, node: Pairs, key: Written, value: Node) -> None:
        for other in value.items if isinstance(value, Items) else [value]:
            if not isinstance(other, Pairs):
                self.stop(key.span, "`<<` can only merge mappings", "write it like `<<: *pump`")
            node.merged.extend(other.pairs + other.merged)

    def rejoin(self, node: Pairs, tail: Written) -> bool:
        """In braces a comma ends a value, and what follows it looks like a key with no colon."""
        if not node.pairs:
            return False
        key, head = node.pairs[-1]
        if type(head) is not Written or not head.text:
            return False
        if number := split_at_comma(head, tail):
            node.pairs[-1] = key, number
        else:
            message = f"a comma inside braces cuts `{key.text}` short at `{head.text}`"
            advice = f"{QUOTE_IT}; if `{tail.text}` is a key, give it a colon, a space and a value"
            self.reading.error(head.span, message, advice)
        return True


def split_at_comma(head: Node, tail: Node) -> Written | None:
    """The one number that two neighbours would be if the comma between them were part of it."""
    if type(head) is not Written or type(tail) is not Written:
        return None
    _, line, column, width, _ = head.span
    joined = f"{head.text},{tail.text}"
    if tail.span[1:3] != (line, column + width + 1):
        return None
    if not re.fullmatch(r"\d[\d., ]{0,40}", head.text) or not tail.text[:1].isdigit():
        return None
    return Written(joined, head.span._replace(width=len(joined)))
