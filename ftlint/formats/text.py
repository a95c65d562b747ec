"""Bytes to text, however an editor or a spreadsheet saved them."""

import codecs
import re
from contextlib import suppress

from ftlint.model.errors import FtlintError

# UTF-32 comes first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY_BYTE = "[\udc80-\udcff]"
_DECLARED = rb"""\s*<\?xml[^>]*encoding=["'](?!(?i:utf))([\w-]+)"""


def decode(data: bytes, path: str) -> tuple[str, str]:
    """The text, with no byte-order mark and with line feeds, and a notice if it is a guess."""
    notice = ""
    try:
        if wide := _wide_encoding(data):
            text = data.decode(wide)
        elif (known := _utf8_or_declared(data)) is not None:
            text = known
        else:
            text, sample = _western(data)
            notice = (
                f"{path} is not UTF-8, so it is read as Windows-1252; "
                f"if `{sample}` is not what it says, save it as UTF-8"
            )
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise FtlintError(f"{path} is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8")
    text = text.lstrip("\ufeff").removesuffix("\x1a")
    return text.replace("\r\n", "\n").replace("\r", "\n"), notice


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) * 4 <= len(data[:400]):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _utf8_or_declared(data: bytes) -> str | None:
    """XML's declaration counts only when the bytes are not UTF-8: editors leave it behind."""
    with suppress(UnicodeDecodeError):
        return data.decode()
    if declared := re.match(_DECLARED, data):
        # Windows programs write their own code page under the name of Latin-1.
        name = declared[1].decode().lower()
        with suppress(LookupError, ValueError):
            return data.decode("cp1252" if name == "iso-8859-1" else name)
    return None


def _western(data: bytes) -> tuple[str, str]:
    """Windows-1252, or UTF-8 with a few such bytes put into it; and the first words in doubt."""
    text = data.decode(errors="surrogateescape")
    first = re.search(_STRAY_BYTE, text)
    assert first is not None
    start = first.start()
    stray = len(text) - len(text.encode(errors="ignore").decode())
    if stray > len(text) - stray - len(text.encode("ascii", "ignore")):
        data = data.removeprefix(codecs.BOM_UTF8)
        text = data.decode("cp1252")
        start = len(data) - len(data.lstrip(bytes(range(128))))
    else:
        text = re.sub(_STRAY_BYTE, lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252"), text)
    before, after = text[max(start - 20, 0) : start], text[start : start + 20]
    return text, re.split(r"\W", before)[-1] + after[0] + re.split("[ \t\r\n,;]", after[1:])[0]
