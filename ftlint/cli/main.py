"""The `ftlint` command: its one error handler and its exit statuses."""

import atexit
import gc
import importlib
import os
import sys
import traceback
from pathlib import Path

import click

from ftlint.cli import output, progress
from ftlint.model.errors import FtlintError, InvalidModelError
from ftlint.model.words import did_you_mean
from ftlint.render.text import safe
from ftlint.version import __version__

CANNOT_BE_DONE, BUG, INTERRUPTED = 2, 3, 130

COMMANDS = (
    "check",
    "analyze",
    "diff",
    "report",
    "draw",
    "convert",
    "explain",
    "rules",
    "schema",
    "init",
)


class LazyCommands(click.Group):
    """Imports only the command that runs, since a hook pays for every import on every commit."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            if not ctx.resilient_parsing:
                hint = did_you_mean(cmd_name, COMMANDS)
                if Path(cmd_name).suffix or cmd_name == ".":
                    hint = f"; did you mean `ftlint check {cmd_name}`?"
                ctx.fail(safe(f"there is no command `{cmd_name}`{hint}"))
            return None
        command: click.Command = importlib.import_module(f"ftlint.cli.{cmd_name}").command
        return command


@click.group(cls=LazyCommands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="ftlint")
def cli() -> None:
    """Audit fault trees, recompute their results and review their changes.

    Exit status: 0 passed, 1 findings, 2 the job could not be done, 3 a bug in ftlint.
    """


def main() -> None:
    """A command ends with status 1 by `raise SystemExit(1)`; nothing else here gives 0 or 1."""
    _tune_process()
    output.prepare_streams()
    try:
        with progress.shown():
            status = cli.main(prog_name="ftlint", standalone_mode=False)
    except SystemExit:
        raise
    except BaseException as error:  # A panic in a Rust library is not an Exception.
        # Click wraps both Ctrl-C and any EOFError in its own Abort.
        status = _report(error.__context__ or error if isinstance(error, click.Abort) else error)
    sys.exit(status)


def _tune_process() -> None:
    """A run is short, and makes a great many objects but next to no cycles."""
    gc.set_threshold(1_000_000, 50, 1000)
    atexit.register(gc.freeze)
    # Starting the threads of numpy's linear algebra costs more than they ever give back here.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def _report(error: BaseException) -> int:
    if isinstance(error, KeyboardInterrupt):
        output.write("interrupted\n", sys.stderr)
        return INTERRUPTED
    if isinstance(error, click.ClickException):
        error.show()
        return CANNOT_BE_DONE
    if isinstance(error, FtlintError | OSError | MemoryError):
        output.write(_explain(error), sys.stderr)
        return CANNOT_BE_DONE
    lines = "".join(traceback.format_exception(error)).splitlines()
    lines.append("error: this is a bug in ftlint, and nothing above is a verdict on the model")
    output.write("".join(f"{safe(line)}\n" for line in lines), sys.stderr)
    return BUG


def _explain(error: Exception) -> str:
    if isinstance(error, InvalidModelError):
        from ftlint.render.frames import frames

        return frames(error.findings, error.files, output.look(stream=sys.stderr))
    if isinstance(error, MemoryError):
        return "error: out of memory; lower `limits` in .ftlint.yaml to get bounds instead\n"
    if isinstance(error, OSError) and error.strerror:
        place = f"{safe(str(error.filename))}: " if error.filename else ""
        return f"error: {place}{error.strerror}\n"
    return "error: " + "".join(f"{safe(line)}\n" for line in str(error).split("\n"))
