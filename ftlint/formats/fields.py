"""Tables of keys that both read YAML nodes, with located errors, and give their JSON Schema."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from ftlint.formats.document import Items, Node, Pairs, is_empty, read_document
from ftlint.formats.reading import Reading
from ftlint.formats.scan import Entry, Kind, Scan, Schema, wrong_shape
from ftlint.model.span import Span, Written
from ftlint.model.words import names, nearest


class Key(NamedTuple):
    kind: Kind
    description: str
    required: bool = False
    # What other tools call it: never accepted, but answered with the right key.
    known_as: tuple[str, ...] = ()
    # Leaving it out changes a result unnoticed, so a blank, which may mean "to come", is refused.
    never_blank: bool = False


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


def fold(word: str) -> str:
    """Keys and fixed words match in any letter case, and with spaces or hyphens for `_`."""
    return word.strip().lower().replace(" ", "_").replace("-", "_")


def record(noun: str, keys: Mapping[str, Key], one_of: tuple[str, ...] = ()) -> Kind:
    """Known keys, read into an `Entry`. `noun` is like "a gate"; exactly one of `one_of` is due."""
    folded = {fold(name): name for name in keys}
    required = [name for name, key in keys.items() if key.required]
    # A noun that only repeats the key, as "`at_least`" does, would not say what to write.
    wanted = f"keys under it ({names(keys, 5)})" if noun[0] == "`" else f"the keys of {noun}"

    @lru_cache(maxsize=256)
    def known(text: str) -> str:
        return text if text in keys else folded.get(fold(text), text)

    def read(node: Node, owner: Written, scan: Scan) -> Entry:
        entry = Entry(owner.span)
        for name, (key, item) in _distinct(node, owner, scan, known, wanted).items():
            if (meant := keys.get(name)) is None:
                entry.refused += (_refuse_key(key, noun, keys, scan),)
            elif meant.kind.reads_empty or not is_empty(item):
                value = scan.value(meant.kind, key, item)
                entry.add(name, key, item, value)
                if type(value) is Entry:
                    entry.written.update((f"{name}.{k}", w) for k, w in value.written.items())
            elif meant.never_blank and isinstance(item, Written) and not item.text.strip():
                advice = "give it one, or delete the key if there is none: the results differ"
                scan.reading.error(key.span, f"`{key.text}` has no value", advice)
                entry.refused += (name,)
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
        given = _distinct(node, owner, scan, rename, "entries like `name: ...`")
        for name, (key, item) in given.items():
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
) -> dict[str, tuple[Written, Node]]:
    if not isinstance(node, Pairs):
        if is_empty(node):
            return {}
        raise wrong_shape(node, owner, wanted)
    found: dict[str, tuple[Written, Node]] = {}
    for pair in node.pairs:
        name = rename(pair[0].text)
        if (first := found.setdefault(name, pair)) is not pair:
            scan.reading.duplicate(name, pair[0].span, first[0].span)
    for pair in node.merged:
        found.setdefault(rename(pair[0].text), pair)
    return found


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
