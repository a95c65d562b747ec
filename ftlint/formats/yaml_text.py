"""YAML as people type it: what the parser is spared, and what is said in place of its errors."""

import re

from ruamel.yaml.error import MarkedYAMLError

from ftlint.model.span import Span

Problem = tuple[Span, str, str]

QUOTE_IT = "put the whole text in double quotes"
_ASCII_CONTROLS = bytes([*range(9), 11, 12, *range(14, 32), 127])
# Few files need these, so they are compiled on first use.
_CONTROL = "[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufdd0\ufdd1\ufffe\uffff]"
_ODD_SPACE = "[\x85\xa0\u2000-\u200a\u2028\u2029\u202f\u3000]"
_IDLE_INDENT = r"(?m)^[ \t]++(?=#|$)"
_EXPLICIT_KEY = r"(?m)^( *+(?:- )?)\ufdd1(?=\s)"
_INNER_COLON = re.compile(r""":(?<=[^\s"']:)(?=[^\s,\[\]{}])""")
_UNMASK = str.maketrans("\ufdd0\ufdd1", ":?")


def without_odd_spaces(text: str) -> str:
    """Like `masked`, this swaps one character for one, so that places stay those of the file."""
    if "\t" in text:
        text = re.sub(_IDLE_INDENT, lambda indent: " " * len(indent[0]), text)
    return text if text.isascii() else re.sub(_ODD_SPACE, " ", text)


def masked(text: str) -> str:
    """The C parser refuses `:` and `?` within text in braces, as in a URL, though YAML has them."""
    if text.startswith("%YAML 1.2"):  # It knows only 1.1, which differs in nothing used here.
        text = text.replace("1.2", "1.1", 1)
    text = _INNER_COLON.sub("\ufdd0", text)
    return re.sub(_EXPLICIT_KEY, r"\1?", text.replace("?", "\ufdd1")) if "?" in text else text


def unmasked(text: str) -> str:
    return text if text.isascii() else text.translate(_UNMASK)


def control_character(path: str, text: str) -> Problem | None:
    if text.isascii() and len(text.encode().translate(None, _ASCII_CONTROLS)) == len(text):
        return None
    if not (found := re.search(_CONTROL, text)):
        return None
    start = found.start()
    span = Span(path, text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start), 1)
    message = f"the file has an invisible control character (U+{ord(found[0]):04X})"
    return span, message, "delete it, or type the line again"


def explain(error: MarkedYAMLError, path: str, text: str) -> Problem:
    lines = text.split("\n")
    problem, context = error.problem or "", error.context or ""

    def place(line: int, column: int) -> Span:
        return Span(path, min(line + 1, len(lines)), column + 1, 1)

    here = place(error.problem_mark.line, error.problem_mark.column)
    opened = place(error.context_mark.line, error.context_mark.column) if context else here
    line = lines[here.line - 1]
    before, rest = line[: here.column - 1], line[here.column - 1 :]
    if "\t" in line[: len(line) - len(line.lstrip(" \t-"))]:
        return here, "this line is indented with a tab", "indent with spaces: YAML allows no tabs"
    if line.startswith("```"):
        return here, "this line is the fence of a Markdown code block", "delete both fence lines"
    for span in (opened, here, here._replace(line=max(here.line - 1, 1))):
        if joined := re.match(r"\s*(\w+):(?=[^\s/])", lines[span.line - 1]):
            colon = span._replace(column=joined.end())
            return colon, f"`{joined[1]}:` needs a space after its colon", "add the space"
    if "mapping values" in problem and ": " in before:
        return here, "this colon makes YAML take the text before it for a key", QUOTE_IT
    if "quoted scalar" in context:
        if "escape" in problem or "hex" in problem:
            return here, "a backslash has a special meaning in double quotes", "use single quotes"
        return opened, "this quote is never closed", "add the closing quote"
    if "flow" in context and "node" not in context:
        pair = "[]" if "sequence" in context else "{}"
        if here.line == opened.line and pair[1] in rest:
            return here, f"this `{rest[0]}` breaks up the `{pair}` around it", QUOTE_IT
        return opened, f"this `{pair[0]}` is not closed", f"add the missing `{pair[1]}` or comma"
    if "simple key" in context:
        return opened, "this line is not `key: value`", "add the colon, or indent the line further"
    if not before.strip() or "mapping values" in problem:
        advice = "line it up with the keys that it belongs with, and check the line above"
        return here, "the indentation of this line does not fit the lines above it", advice
    if mark := re.search(r"[:-] +([^\w\s])", line[: here.column]):
        message = f"YAML gives a special meaning to the {mark[1]} that starts this text"
        return place(here.line - 1, mark.start(1)), message, QUOTE_IT
    return here, f"this is not valid YAML: {problem}", "quote any text that has punctuation in it"
