"""What every reader is given: its files, and a place to put what it finds wrong."""

import builtins
import hashlib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NoReturn

from ftlint.formats.disk import DISK
from ftlint.formats.limits import MAX_ERRORS, MAX_FILE_BYTES, MAX_MODEL_BYTES, MAX_NODES, MAX_VALUES
from ftlint.formats.text import decode
from ftlint.model.errors import FtlintError, InvalidModelError
from ftlint.model.files import Files
from ftlint.model.finding import Finding, Label
from ftlint.model.span import SourceFile, Span, Written
from ftlint.model.words import nearest

STAY_INSIDE = "move the file inside, or add --allow-outside-includes if you trust this model"
_NAMES_TO_COMPARE = 300_000


@dataclass(frozen=True, slots=True)
class ReadOptions:
    """`extra` are further files of the same model; `columns` maps a table's header to a key.

    `include_root` is the folder that includes must stay in when the model is not under git.
    """

    extra: tuple[str, ...] = ()
    columns: Mapping[str, str] = field(default_factory=dict)
    mission_time: float | None = None
    include_root: str | None = None
    allow_outside: bool = False


NO_OPTIONS = ReadOptions()


class Quoted(Written):
    """Words in quotes, which can only be text."""

    __slots__ = ()


class UnreadableError(FtlintError):
    """A file is not there, or cannot be opened."""


class Reading:
    """One attempt to load a model. A reader that cannot go on does `raise reading.failure()`.

    Three marks keep one mistake from being reported as many. `damaged` holds the spans of things
    that lack a value because it was refused, and `misplaced` the names refused as keys.
    `incomplete` says that part of the model could not be read, where any name may be defined.
    """

    def __init__(self, path: str, files: Files = DISK, options: ReadOptions = NO_OPTIONS) -> None:
        self.path, self.files, self.options = path, files, options
        self.sources: dict[str, SourceFile] = {}
        self.notices: list[str] = []
        self.errors: dict[tuple[Span, str], Finding] = {}
        self.damaged: set[Span] = set()
        self.misplaced: set[str] = set()
        self.incomplete = self.exhausted = False
        self.room = MAX_VALUES
        self._undefined: dict[tuple[str, str], tuple[Span, str]] = {}
        self._size = self._compared = 0

    def bytes(self, path: str) -> builtins.bytes:
        try:
            data = self.files.read(path)
        except OSError as error:
            raise UnreadableError(f"cannot read {path}: {error.strerror or error}") from error
        self._size += 0 if path in self.sources else len(data)
        for size, limit, what in (
            (len(data), MAX_FILE_BYTES, "the file is"),
            (self._size, MAX_MODEL_BYTES, "the files of this model are together"),
        ):
            if size > limit:
                self.give_up(Span(path), f"{what} over the limit of {limit >> 20} MB")
        self.sources[path] = SourceFile("", hashlib.sha256(data).hexdigest())
        return data

    def text(self, path: str) -> str:
        data = self.bytes(path)
        try:
            text, notice = decode(data, path)
        except FtlintError as error:
            self.error(Span(path), str(error))
            raise self.failure() from error
        if notice:
            self.notice(notice)
        self.sources[path] = self.sources[path]._replace(text=text)
        marked = "<" * 7 in text or ">" * 7 in text
        if marked and (found := re.search(r"^(?:<{7}|>{7})(?= |$)", text, re.MULTILINE)):
            self.error(
                Span(path, text.count("\n", 0, found.start()) + 1, 1, 7),
                "the file still has the markers of a merge conflict",
                "keep the right lines, then delete the `<<<<<<<`, `=======` and `>>>>>>>` lines",
            )
            raise self.failure()
        return text

    def spend(self, values: int, span: Span) -> None:
        """Count values towards the limit, before they are made."""
        self.room -= values
        if self.room < 0:
            self.give_up(span, f"the model is over the limit of {MAX_VALUES:,} values")

    def limit_nodes(self, count: int, span: Span) -> None:
        if count > MAX_NODES:
            self.give_up(span, f"the model is over the limit of {MAX_NODES:,} gates and events")

    def error(
        self,
        span: Span,
        message: str,
        help: str = "",
        rule: str = "invalid-file",
        related: Iterable[Label] = (),
        subjects: tuple[str, ...] = (),
    ) -> None:
        if len(self.errors) >= MAX_ERRORS and not self.exhausted:
            self.give_up(span, f"ftlint stopped reading after {MAX_ERRORS:,} errors")
        self.errors[span, message] = Finding(
            rule=rule,
            severity="high",
            message=message,
            span=span,
            help=help,
            related=tuple(related),
            subjects=subjects,
        )

    def give_up(self, span: Span, message: str, help: str = "") -> NoReturn:
        """A limit is passed, so that no further file may be tried."""
        self.exhausted = True
        self.error(span, message, help)
        raise self.failure()

    def duplicate(self, name: str, span: Span, first: Span) -> None:
        self.error(
            span,
            f"`{name}` is defined twice",
            "keep one of the two, or rename one if they are different things",
            "duplicate-name",
            [Label(first, "first defined here")],
            (name,),
        )

    def undefined(self, name: str, span: Span, wanted: str, *known: Mapping[str, object]) -> None:
        """`wanted` is like "a gate or an event". A name is one error, however often it is used."""
        if self.incomplete or name in self.misplaced:
            return
        if key := self._undefined.get((name, wanted)):
            related = (*self.errors[key].related, Label(span, "also used here"))
            self.errors[key] = replace(self.errors[key], related=related[:5])
            return
        message = f"`{name}` is not defined as {wanted}"
        advice = "correct the name, define it, or include the file that does"
        parts = re.split(r"\s*[,;]\s*|\s+", name.strip())
        if len(parts) > 1 and all(any(part in names for names in known) for part in parts):
            # The nearest name would be one of them, and taking that hint would drop the others.
            advice = f"several names are written like `[{', '.join(parts)}]`"
        else:
            message += self.suggestion(name, *known)
        self.error(span, message, advice, "undefined-name", subjects=(name,))
        self._undefined[name, wanted] = span, message

    def suggestion(self, word: str, *known: Mapping[str, object]) -> str:
        """A clause that offers the nearest name, until searching a big model gets slow."""
        if self._compared > _NAMES_TO_COMPARE or len(word) > 200:
            return ""
        self._compared += sum(map(len, known))
        match = nearest(word, (name for names in known for name in names))
        return f"; did you mean `{match}`?" if match else ""

    def notice(self, text: str) -> None:
        self.notices.append(text)

    def failure(self) -> InvalidModelError:
        order = {path: index for index, path in enumerate(self.sources)}
        findings = sorted(
            self.errors.values(), key=lambda f: (order.get(f.span.path, len(order)), f.span[1:3])
        )
        return InvalidModelError(findings, self.sources)
