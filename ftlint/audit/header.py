"""The little that a search must know of a file, learnt without parsing its nodes."""

import re
from pathlib import PurePath
from typing import NamedTuple

from ftlint.formats.document import Items, Pairs, is_empty, read_document
from ftlint.formats.fields import fold
from ftlint.formats.load import READERS
from ftlint.formats.reading import Reading
from ftlint.model.errors import FtlintError
from ftlint.model.files import Files
from ftlint.model.span import Written

_FLAGS = re.IGNORECASE | re.MULTILINE
_MARK = re.compile(r"""^["']?ftlint["']?\s*:\s*["']?\d""", _FLAGS)
# A top-level key that matters here, with the lines that continue it.
_ENTRY = re.compile(r"""^["']?(?:ftlint|top|include)["']?\s*:.*(?:\n(?:[^\w"'\n].*)?$)*""", _FLAGS)


class Header(NamedTuple):
    """`is_marked` is a top-level `ftlint: <number>`. What cannot be read counts as a model."""

    is_marked: bool
    is_library: bool = False
    includes: tuple[str, ...] = ()


class _Excerpt(Reading):
    """Reads a file as its three entries, unless it is indented or in braces as a whole."""

    def text(self, path: str) -> str:
        text = super().text(path)
        return "\n".join(_ENTRY.findall(text)) or (text if "ftlint" in text.lower() else "")


def read_header(path: str, files: Files) -> Header:
    if PurePath(path).suffix.lower() in READERS:
        return Header(is_marked=False)
    reading = _Excerpt(path, files)
    try:
        root = read_document(reading, path)
    except FtlintError:
        return Header(path in reading.sources and bool(_MARK.search(reading.sources[path].text)))
    keys = {fold(key.text): node for key, node in root.pairs} if isinstance(root, Pairs) else {}
    version, included = keys.get("ftlint"), keys.get("include")
    wanted = [
        PurePath(path).parent / item.text.replace("\\", "/")
        for item in (included.items if isinstance(included, Items) else [included])
        if isinstance(item, Written) and item.text.isprintable()
    ]
    return Header(
        is_marked=isinstance(version, Written) and version.text[:1].isdigit(),
        is_library="top" not in keys or is_empty(keys["top"]),
        # With its folder resolved, a file that includes itself is met under the same name.
        includes=tuple(f"{files.resolve(each.parent.as_posix())}/{each.name}" for each in wanted),
    )
