"""XML text to elements that know their place. No entity is ever expanded or fetched."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import NoReturn
from xml.parsers import expat

from ftlint.formats.limits import MAX_XML_NESTING
from ftlint.formats.reading import Reading
from ftlint.model.span import Span

_ENTITY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)[^\s#&;]+;")
_NO_ENTITIES = "ftlint expands no entities: write the text or number itself in each place"


@dataclass(eq=False, slots=True)
class Element:
    """`tag` and the keys of `given` are in lower case. `span` is that of the name or value."""

    tag: str
    name: str
    given: dict[str, str]
    span: Span
    children: list["Element"]
    text: str = ""

    @property
    def body(self) -> list["Element"]:
        return [child for child in self.children if child.tag not in ("label", "attributes")]


def refuse_extras(reading: Reading, element: Element, *keys: str, is_leaf: bool = True) -> None:
    """In a formula or an expression, whatever was passed over might change the result."""
    for key in element.given:
        if key not in keys and ":" not in key:
            reading.error(element.span, f"Open-PSA has no `{key}` on `<{element.tag}>`")
    if is_leaf and element.children and (body := element.body):
        reading.error(body[0].span, f"`<{element.tag}>` cannot hold `<{body[0].tag}>`")


def parse(reading: Reading, path: str) -> Element:
    """The root element."""
    # Blanking the declaration lets it follow empty lines, and keeps every place as it was.
    text = re.sub(
        r"\A\s*<\?xml\s[^>]*>",
        lambda found: re.sub(".", " ", found[0]),
        reading.text(path).replace("\xa0", " "),
    )
    lines = text.split("\n")
    parser = expat.ParserCreate()
    stack = [Element("", "", {}, Span(path), [])]
    texts: dict[Element, list[str]] = {}

    def here() -> Span:
        return Span(path, parser.CurrentLineNumber, parser.CurrentColumnNumber + 1)

    def start(tag: str, given: dict[str, str]) -> None:
        if len(stack) > MAX_XML_NESTING:
            reading.give_up(here(), f"elements nest over the limit of {MAX_XML_NESTING} levels")
        if given and not "".join(given).islower():
            given = {key.lower(): value for key, value in given.items()}
        line, column, width = parser.CurrentLineNumber, parser.CurrentColumnNumber, len(tag)
        name = given.get("name", "")
        if shown := name or given.get("value"):
            found = lines[line - 1].find(f'"{shown}"', column, column + len(shown) + 60)
            if found >= 0:
                column, width = found, len(shown)
        span = Span(path, line, column + 2, width)
        reading.spend(1, span)
        element = Element(_plain(tag), name.strip(), given, span, [])
        stack[-1].children.append(element)
        stack.append(element)

    def words(data: str) -> None:
        if not data.isspace() or (texts and stack[-1] in texts):
            texts.setdefault(stack[-1], []).append(data)

    def end(_: str) -> None:
        element = stack.pop()
        if not texts or element not in texts:
            return
        element.text = "".join(texts.pop(element))
        if element.tag != "label":
            message = f"`<{element.tag}>` holds the loose text `{element.text.strip()[:40]}`"
            reading.error(element.span, message, "in Open-PSA only a `<label>` holds text")

    def doctype(_: str, system: str | None, public: str | None, has_subset: int) -> None:
        if has_subset:
            reading.give_up(here(), "the DOCTYPE declares things of its own", _NO_ENTITIES)
        # Where an outside DTD might define an entity, expat drops it from a value with no error.
        for number, line in enumerate(lines if system or public else (), 1):
            if found := _ENTITY.search(line):
                place = Span(path, number, found.start() + 1, len(found[0]))
                reading.give_up(place, f"`{found[0]}` is an entity", _NO_ENTITIES)

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = words, doctype
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        _malformed(reading, Span(path, error.lineno, error.offset + 1, 1), error, lines, stack[-1])
    return stack.pop().children[0]  # Popped, or the cycle of parser and handlers keeps it alive.


@lru_cache(maxsize=256)
def _plain(tag: str) -> str:
    return tag.rpartition(":")[2].lower()


def _malformed(
    reading: Reading, span: Span, error: expat.ExpatError, lines: list[str], inside: Element
) -> NoReturn:
    cause, advice = expat.ErrorString(error.code), ""
    if not any(map(str.strip, lines)):
        cause = "the file is empty"
    elif cause == expat.errors.XML_ERROR_UNDEFINED_ENTITY:
        advice = _NO_ENTITIES
    elif inside.tag and cause in (
        expat.errors.XML_ERROR_TAG_MISMATCH,
        expat.errors.XML_ERROR_NO_ELEMENTS,
    ):
        cause = f"`<{inside.tag}>` on line {inside.span.line} is not closed"
    elif cause == expat.errors.XML_ERROR_INVALID_TOKEN:
        cause = "a character is out of place"
        advice = "in text, write `&` as `&amp;` and `<` as `&lt;`; put values in straight quotes"
    reading.error(span, f"this is not valid XML: {cause}", advice)
    raise reading.failure()
