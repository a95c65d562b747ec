"""Tables of keys that both read YAML nodes, with located errors, and give their JSON Schema."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ftlint.formats.document import Items, Node, Pairs, is_empty, read_document
from ftlint.formats.reading import Reading
from ftlint.formats.yaml_text import QUOTE_IT
from ftlint.model.quantities import doubt_among_commas, has_decimal_comma
from ftlint.model.span import Span, Written
from ftlint.model.words import names, nearest

Schema = dict[str, Any]


class RefusedError(Exception):
    """Raised with a span, a message and help by a kind that cannot read its node."""


@dataclass(slots=True)
class Scan:
    """The reading of one file. `numbers` are kept to be judged together at its end."""

    reading: Reading
    numbers: list[Written] = field(default_factory=list)

    def value(self, kind: "Kind", key: Written, node: Node) -> Any:
        """None, and an error, if the node is refused."""
        try:
            return kind.read(node, key, self)
        except RefusedError as refusal:
            self.reading.error(*refusal.args)
            return None

    def judge_numbers(self) -> None:
        if any(has_decimal_comma(number.text) for number in self.numbers):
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


class Key(NamedTuple):
    kind: Kind
    description: str
    required: bool = False
    # What other tools call it: never accepted, but answered with the right key.
    known_as: tuple[str, ...] = ()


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


def read_file(reading: Reading, path: str, kind: Kind) -> Entry:
    """What is wrong with single values is left in `reading.errors`; anything worse is raised."""
    return read_root(reading, read_document(reading, path), kind)


def read_root(reading: Reading, root: Node, kind: Kind) -> Entry:
    scan = Scan(reading)
    path = root.span.path
    entry: Entry | None = scan.value(kind, Written(path, Span(path, root.span.line)), root)
    if entry is None:
        raise reading.failure()
    scan.judge_numbers()
    return entry


def wrong_shape(node: Node, key: Written, wanted: str) -> RefusedError:
    if isinstance(node, Written):
        joined = ":" in node.text and ": " not in node.text
        advice = "put a space after the colon" if joined else ""
        return RefusedError(node.span, f"`{key.text}` needs {wanted}, not `{node.text}`", advice)
    found, marks = ("a list", "square brackets") if isinstance(node, Items) else ("keys", "a colon")
    advice = f"if this is text with {marks} in it, {QUOTE_IT}"
    return RefusedError(node.span, f"`{key.text}` needs {wanted}, not {found}", advice)


def fold(word: str) -> str:
    """Keys and fixed words match in any letter case, and with spaces or hyphens for `_`."""
    return word.strip().lower().replace(" ", "_").replace("-", "_")


def record(noun: str, keys: Mapping[str, Key], one_of: tuple[str, ...] = ()) -> Kind:
    """Known keys, read into an `Entry`. `noun` is like "a gate"; exactly one of `one_of` is due."""
    folded = {fold(name): name for name in keys}
    required = [name for name, key in keys.items() if key.required]

    def known(text: str) -> str:
        return text if text in keys else folded.get(fold(text), text)

    def read(node: Node, owner: Written, scan: Scan) -> Entry:
        entry = Entry(owner.span)
        for name, key, item in _distinct(node, owner, scan, known, f"the keys of {noun}"):
            if name not in keys:
                entry.refused += (_refuse_key(key, noun, keys, scan),)
            elif keys[name].kind.reads_empty or not is_empty(item):
                value = scan.value(keys[name].kind, key, item)
                entry.add(name, key, item, value)
                if type(value) is Entry:
                    entry.written.update((f"{name}.{k}", w) for k, w in value.written.items())
        for name in required:
            if name not in entry.values and name not in entry.refused:
                scan.reading.error(owner.span, f"{noun} needs `{name}`", keys[name].description)
                entry.refused += (name,)
        if one_of:
            _keep_one(entry, one_of, owner, noun, scan)
        return entry

    described = {name: {"description": k.description, **k.kind.schema} for name, k in keys.items()}
    schema: Schema = {"type": "object", "properties": described, "additionalProperties": False}
    if required:
        schema["required"] = required
    if one_of:
        schema["oneOf"] = [{"required": [name]} for name in one_of]
    if not required and not one_of:
        schema["type"] = ["object", "null"]
    return Kind(read, schema)


def named(kind: Kind, rename: Callable[[str], str] = str) -> Kind:
    """The user's own keys, each over a value of one kind, read into an `Entry`."""

    def read(node: Node, owner: Written, scan: Scan) -> Entry:
        entry = Entry(owner.span)
        for name, key, item in _distinct(node, owner, scan, rename, "entries like `name: ...`"):
            entry.keys[name] = key.span
            if not name.strip():
                scan.reading.error(key.span, f"an entry of `{owner.text}` has no name")
            elif type(value := scan.value(kind, key, item)) is Entry:
                entry.values[name] = value
            else:
                entry.add(name, key, item, value)
        return entry

    return Kind(read, {"type": ["object", "null"], "additionalProperties": kind.schema})


def list_of(kind: Kind, or_one: bool = False) -> Kind:
    """A tuple, refused if any item is. With `or_one`, a lone value needs no brackets."""

    def read(node: Node, key: Written, scan: Scan) -> tuple[Any, ...] | None:
        if not isinstance(node, Items) and not or_one:
            raise wrong_shape(node, key, "a list in square brackets")
        items = node.items if isinstance(node, Items) else [node]
        values = tuple(
            scan.value(kind, key if isinstance(i, Written) else Written(key.text, i.span), i)
            for i in items
        )
        return None if None in values else values

    array = {"type": "array", "items": kind.schema}
    return Kind(read, {"anyOf": [kind.schema, array]} if or_one else array, kind.reads_empty)


def either(single: Kind, mapping: Kind) -> Kind:
    """A mapping is read as the second kind, and anything else as the first."""

    def read(node: Node, key: Written, scan: Scan) -> Any:
        return (mapping if isinstance(node, Pairs) else single).read(node, key, scan)

    return Kind(read, {"anyOf": [single.schema, mapping.schema]})


def _distinct(
    node: Node, owner: Written, scan: Scan, rename: Callable[[str], str], wanted: str
) -> Iterator[tuple[str, Written, Node]]:
    if is_empty(node):
        return
    if not isinstance(node, Pairs):
        raise wrong_shape(node, owner, wanted)
    seen: dict[str, Span] = {}
    for index, (key, item) in enumerate(node.pairs + node.merged):
        name = rename(key.text)
        if name not in seen:
            seen[name] = key.span
            yield name, key, item
        elif index < len(node.pairs):
            scan.reading.duplicate(name, key.span, seen[name])


def _refuse_key(key: Written, noun: str, keys: Mapping[str, Key], scan: Scan) -> str:
    """The key that was probably meant, so that its absence is not a second error."""
    scan.reading.misplaced.add(key.text)
    word = fold(key.text.partition(":")[0][:100])
    fitting = [name for name, known in keys.items() if word in known.known_as]
    meant = fitting[0] if fitting else nearest(word, keys)
    message = f"`{key.text}` is not a key of {noun}"
    if len(fitting) > 1:
        scan.reading.error(key.span, message, f"the logic is the key, as in `{meant}: [A, B]`")
        return fitting[0]
    if ":" in key.text:
        advice = "put a space after the colon"
    elif fitting:
        advice = f"`{meant}`: {keys[fitting[0]].description}"
    elif "meta" in keys:
        advice = "check its spelling and indentation; fields of your own go under `meta`"
    else:
        advice = f"the keys are {names(keys, 20)}"
    scan.reading.error(
        key.span, f"{message}; did you mean `{meant}`?" if meant else message, advice
    )
    return meant or key.text


def _keep_one(entry: Entry, one_of: tuple[str, ...], owner: Written, noun: str, scan: Scan) -> None:
    given = [name for name in entry.written if name in one_of]
    advice = f"{noun} takes exactly one of {names(one_of, 20)}"
    if len(given) > 1:
        message = f"`{owner.text}` has both `{given[0]}` and `{given[1]}`"
        scan.reading.error(entry.written[given[1]].span, message, advice)
        entry.refused += tuple(given)
    elif not given and not set(one_of) & set(entry.refused):
        message = f"`{owner.text}` needs one of {names(one_of, 20).replace(' and ', ' or ')}"
        scan.reading.error(owner.span, message)
        entry.refused += one_of
