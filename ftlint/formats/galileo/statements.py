"""Galileo text to statements, each a list of words that know their place."""

import re
from collections.abc import Iterator

from ftlint.formats.reading import Quoted, Reading
from ftlint.model.span import Span, Written

_TOKEN = re.compile(
    r"(?P<skip>[\s\u200b\ufeff]+|//.*|/\*(?s:.*?)\*/)"
    r'|["\u201c\u201e](?P<quoted>[^"\u201c\u201d\n]*)["\u201c\u201d]'
    r"|(?P<bare>(?i:pand|por)<=|[;=]|(?:[^\s;=\"\u201c-\u201e/]|/(?![/*]))+)"
    r"|(?P<open>/\*|.)"
)


def is_mark(word: Written, mark: str) -> bool:
    return word.text == mark and not isinstance(word, Quoted)


def read_statements(reading: Reading, path: str) -> Iterator[list[Written]]:
    words: list[Written] = []
    line, line_start = 1, 0
    for match in _TOKEN.finditer(reading.text(path)):
        kind = match.lastgroup or ""
        if kind == "skip":
            if breaks := match[0].count("\n"):
                line, line_start = line + breaks, match.start() + match[0].rindex("\n") + 1
            continue
        span = Span(path, line, match.start(kind) - line_start + 1, len(match[kind]))
        reading.spend(1, span)
        if kind == "open":
            reading.give_up(span, f"this {'comment' if match[0] == '/*' else 'quote'} never ends")
        elif match[0] != ";":
            words.append((Quoted if kind == "quoted" else Written)(match[kind].strip(), span))
        elif words:
            yield words
            words = []
    if words:
        advice = "add it, after checking that the file is not cut short"
        reading.error(words[-1].span, "the last statement has no `;`", advice)
        yield words
