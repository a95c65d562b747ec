"""Results go to standard output or a file, and notices to standard error."""

import errno
import io
import os
import shutil
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TextIO

import click

from ftlint.cli import progress
from ftlint.formats.disk import write_file
from ftlint.model.errors import FtlintError
from ftlint.render.text import Look, safe


def prepare_streams() -> None:
    """A pipe gets UTF-8 whatever the locale, and a console escapes what it cannot show."""
    # Python has None for a stream that was closed before it started.
    sys.stdout, sys.stderr = sys.stdout or io.StringIO(), sys.stderr or io.StringIO()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            if not stream.isatty() and "PYTHONIOENCODING" not in os.environ:
                stream.reconfigure(encoding="utf-8", newline="\n")
            stream.reconfigure(errors="backslashreplace")


def look(output_path: str | None = None, stream: TextIO | None = None) -> Look:
    """The colour and width for results that `emit` will send to `output_path`."""
    if output_path is not None or not (stream or sys.stdout).isatty():
        return Look()
    plain = os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb"
    return Look(color=not plain, width=max(shutil.get_terminal_size().columns, 30))


def emit(text: str, output_path: str | None = None, inputs: Iterable[str] = ()) -> None:
    """Write results, ending in a newline. They never replace a YAML file or one of `inputs`."""
    if text and not text.endswith("\n"):
        text += "\n"
    if output_path is None:
        write(text, sys.stdout)
        return
    target = Path(output_path)
    if target.exists() and (
        target.suffix.lower() in (".yaml", ".yml")
        or target.resolve() in {Path(path).resolve() for path in inputs}
    ):
        raise FtlintError(f"will not write results over `{output_path}`; give -o another name")
    write_file(output_path, text.encode("utf-8", "backslashreplace"), overwrite=True)
    confirm(output_path)


def need_file(output_path: str | None, why: str, *suffixes: str) -> None:
    """Markup is of no use on a screen, or under a name that opens it in the wrong program."""
    if output_path is None and sys.stdout.isatty():
        raise FtlintError(f"{why}, so name a file for it: -o NAME{suffixes[0]}")
    if output_path and Path(output_path).suffix.lower() not in ("", *suffixes):
        raise FtlintError(f"{why}, so `{output_path}` needs a name that ends in {suffixes[0]}")


def confirm(path: str) -> None:
    """A person at a terminal takes silence for failure; a script does not."""
    if sys.stderr.isatty():
        write(f"wrote {safe(path)}\n", sys.stderr)


def notice(text: str) -> None:
    write("\n".join(look(stream=sys.stderr).wrap(text, "note: ", "  ")) + "\n", sys.stderr)


def write(text: str, stream: TextIO) -> None:
    """A reader that has left, as `head` does, changes neither the work nor the exit status."""
    progress.clear()
    try:
        click.echo(text, file=stream, nl=False, color=stream.isatty() or None)
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows reports it as EINVAL
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
