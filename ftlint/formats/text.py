"""Bytes to text, however an editor or a spreadsheet saved them."""

import codecs
import re

from ftlint.model.errors import FtlintError

# UTF-32 comes first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY_BYTE = re.compile("[\udc80-\udcff]")


def decode(data: bytes, path: str) -> str:
    """The text, with no byte-order mark and with every line ending in a line feed."""
    try:
        text = data.decode(wide) if (wide := _wide_encoding(data)) else _narrow(data)
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise FtlintError(f"{path} is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8")
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def looks_misread(data: bytes) -> bool:
    """Western text seldom has three accented letters in a row; other code pages give many."""
    if data.isascii() or _wide_encoding(data):
        return False
    return re.search("[\udc80-\udcff]{3}", data.decode(errors="surrogateescape")) is not None


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) * 4 <= len(data[:400]):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _narrow(data: bytes) -> str:
    """UTF-8, Windows-1252, or UTF-8 into which an old editor has put a few bytes of its own."""
    text = data.decode(errors="surrogateescape")
    stray = len(text) - len(text.encode(errors="ignore").decode())
    if stray > len(text) - stray - len(text.encode("ascii", "ignore")):
        return data.removeprefix(codecs.BOM_UTF8).decode("cp1252")
    return _STRAY_BYTE.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252"), text)
