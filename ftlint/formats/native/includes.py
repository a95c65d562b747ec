"""The files that make up one model, each read once and none from outside its repository."""

import posixpath
from pathlib import PurePath

from ftlint.formats.document import Node, Pairs, read_document
from ftlint.formats.fields import fold, read_root
from ftlint.formats.limits import MAX_INCLUDES
from ftlint.formats.native.schema import FILE, VERSION
from ftlint.formats.reading import STAY_INSIDE, Reading, UnreadableError
from ftlint.formats.scan import Entry
from ftlint.model.errors import InvalidModelError
from ftlint.model.span import Span, Written


def read_files(reading: Reading) -> list[Entry]:
    """The model's own file, then those that it includes, depth first."""
    entries = [_read_one(reading, reading.path)]
    seen = {reading.files.resolve(reading.path)}
    pending: list[tuple[str, Written | None]] = [
        (PurePath(path).as_posix(), None) for path in reversed(reading.options.extra)
    ]
    pending += _included(reading, entries[0])
    while pending:
        path, written = pending.pop()
        try:
            real = reading.files.resolve(path)
            if real in seen:
                continue
            seen.add(real)
            if written is not None:
                _confine(reading, real, written, len(seen) - 1)
            entries.append(_read_one(reading, path))
            pending += _included(reading, entries[-1])
        except InvalidModelError:
            reading.incomplete = True
            if reading.exhausted:
                raise
        except (UnreadableError, OSError, ValueError) as error:
            if written is None:
                raise
            reading.incomplete = True
            _report_unreadable(reading, path, written, error)
    return entries


def _read_one(reading: Reading, path: str) -> Entry:
    root = read_document(reading, path)
    _check_version(reading, root, required=path == reading.path)
    entry = read_root(reading, root, FILE)
    keys = [fold(key.text) for key, _ in root.pairs] if isinstance(root, Pairs) else []
    for section in ("include", "gates", "events", "failure_data"):
        reading.incomplete |= section in entry.refused or keys.count(section) > 1
    return entry


def _check_version(reading: Reading, root: Node, required: bool) -> None:
    """Comes before all else, since the keys of a later version would only be noise."""
    pairs = root.pairs if isinstance(root, Pairs) else []
    found = next((value for key, value in pairs if fold(key.text) == "ftlint"), None)
    text = found.text.removesuffix(".0") if isinstance(found, Written) else ""
    if found is None and required:
        message = "the file does not say that it is an ftlint fault tree"
        reading.error(Span(root.span.path), message, f"start it with the line `ftlint: {VERSION}`")
        if not any(fold(key.text) in ("top", "gates", "events") for key, _ in pairs):
            raise reading.failure()
    elif found is not None and text != str(VERSION):
        if text.replace(".", "", 1).isdecimal() and float(text) > VERSION:
            message = f"this file is in version {text} of the format: upgrade ftlint to read it"
            reading.error(found.span, message)
            raise reading.failure()
        reading.error(found.span, f"`ftlint` is the version of the format, and must be {VERSION}")


def _included(reading: Reading, entry: Entry) -> list[tuple[str, Written | None]]:
    """Last first, for a stack."""
    folder = posixpath.dirname(entry.span.path)
    found: list[tuple[str, Written | None]] = []
    for written in reversed(entry.values.get("include", ())):
        path = PurePath(folder, written.text.replace("\\", "/")).as_posix()
        # On Windows, even to resolve such a path is to log in to the host that it names.
        if path.startswith("//") and not reading.options.allow_outside:
            reading.error(written.span, f"`{written.text}` is on another computer", STAY_INSIDE)
            reading.incomplete = True
        else:
            found.append((_tidy(reading, path), written))
    return found


def _tidy(reading: Reading, path: str) -> str:
    """`a/../b` is not `b` when `a` is a symbolic link."""
    short = posixpath.normpath(path)
    try:
        same = short == path or reading.files.resolve(short) == reading.files.resolve(path)
    except (OSError, ValueError):
        return path
    return short if same else path


def _confine(reading: Reading, real: str, written: Written, count: int) -> None:
    from ftlint import git

    if count > MAX_INCLUDES:
        reading.give_up(written.span, f"the model is over the limit of {MAX_INCLUDES:,} includes")
    if reading.options.allow_outside:
        return
    folder = reading.files.resolve(posixpath.dirname(reading.path) or ".")
    repository = git.root(folder)
    root = reading.files.resolve(repository or reading.options.include_root or folder)
    # A checkout in CI keeps its access token under .git, and errors quote the lines of a file.
    inside = PurePath(real).is_relative_to(root) and not any(
        part.lower() == ".git" for part in PurePath(real).relative_to(root).parts
    )
    if not inside:
        place = "repository" if repository else "project's folder"
        reading.error(written.span, f"`{written.text}` leads outside the {place}", STAY_INSIDE)
        raise reading.failure()


def _report_unreadable(reading: Reading, path: str, written: Written, error: Exception) -> None:
    folder, name = posixpath.split(path)
    cause = getattr(error.__cause__ or error, "strerror", None) or "not a valid path"
    hint = ""
    if isinstance(error.__cause__, FileNotFoundError):
        hint = reading.suggestion(name, dict.fromkeys(reading.files.names_in(folder or ".")))
    advice = "the path starts from the folder of the file that includes it"
    reading.error(written.span, f"cannot include `{written.text}` ({cause}){hint}", advice)
