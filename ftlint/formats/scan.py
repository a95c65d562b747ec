"""What is needed to read one YAML node as a value, and what a mapping is once read."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ftlint.formats.document import Items, Node
from ftlint.formats.reading import Reading
from ftlint.formats.yaml_text import QUOTE_IT
from ftlint.model.quantities import doubt_among_commas, has_decimal_comma
from ftlint.model.span import Span, Written

Schema = dict[str, Any]


class RefusedError(Exception):
    """Raised with a span, a message and help by a kind that cannot read its node."""


class Scan:
    """The reading of one file. `numbers` are kept to be judged together at its end."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.numbers: list[Written] = []

    def value(self, kind: "Kind", key: Written, node: Node) -> Any:
        """None, and an error, if the node is refused."""
        try:
            return kind.read(node, key, self)
        except RefusedError as refusal:
            self.reading.error(*refusal.args)
            return None

    def judge_numbers(self) -> None:
        if any(map(has_decimal_comma, {number.text for number in self.numbers})):
            for number in self.numbers:
                if doubt := doubt_among_commas(number.text):
                    self.reading.error(number.span, doubt)


class Kind(NamedTuple):
    """`read` is given a node and the key that it stands under.

    A key with an empty value counts as left out, unless its kind `reads_empty`.
    """

    read: Callable[[Node, Written, Scan], Any]
    schema: Schema
    reads_empty: bool = False


@dataclass(slots=True)
class Entry:
    """A mapping once read. `span` is that of the key that it stands under.

    A key left empty is not there at all. A refused one is in `refused`, and has no value.
    `keys` places the keys that the user chose, as `named` reads them.
    """

    span: Span
    values: dict[str, Any] = field(default_factory=dict)
    written: dict[str, Written] = field(default_factory=dict)
    keys: dict[str, Span] = field(default_factory=dict)
    refused: tuple[str, ...] = ()

    def add(self, name: str, key: Written, node: Node, value: Any) -> None:
        self.written[name] = node if isinstance(node, Written) else Written("", key.span)
        if value is None:
            self.refused += (name,)
        else:
            self.values[name] = value


def wrong_shape(node: Node, key: Written, wanted: str) -> RefusedError:
    if isinstance(node, Written):
        joined = ":" in node.text and ": " not in node.text
        advice = "put a space after the colon" if joined else ""
        return RefusedError(node.span, f"`{key.text}` needs {wanted}, not `{node.text}`", advice)
    found, marks = ("a list", "square brackets") if isinstance(node, Items) else ("keys", "a colon")
    advice = f"if this is text with {marks} in it, {QUOTE_IT}"
    return RefusedError(node.span, f"`{key.text}` needs {wanted}, not {found}", advice)
