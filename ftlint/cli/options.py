"""Options that several commands share. Each decorator hands its command one argument."""

from collections.abc import Callable
from functools import wraps
from pathlib import PurePath
from typing import Any

import click

from ftlint.audit.selection import Selection
from ftlint.audit.settings_keys import FAIL_ON
from ftlint.formats.reading import ReadOptions
from ftlint.model.quantities import QuantityError, parse_time

Command = Callable[..., Any]

FINDINGS_FORMATS = ("text", "concise", "json", "sarif", "github", "gitlab", "markdown")


def format_option(*formats: str) -> Callable[[Command], Command]:
    return click.option(
        "--format",
        "output_format",
        type=click.Choice(formats, case_sensitive=False),
        default=formats[0],
        show_default=True,
        help="How to write the results.",
    )


output_option = click.option(
    "-o", "--output", "output_path", metavar="FILE", help="Write the results to this file."
)
fail_on_option = click.option(
    "--fail-on",
    type=click.Choice(FAIL_ON, case_sensitive=False),
    help="The lowest severity that gives exit status 1.  [default: high, or as in the settings]",
)
claims_option = click.option(
    "--claims", metavar="FILE", help="A table of someone's results, to be recomputed."
)


def parsed(parse: Callable[[Any], Any]) -> Callable[[click.Context, click.Parameter, Any], Any]:
    """An option's callback, through which a bad quantity becomes that option's error."""

    def callback(context: click.Context, parameter: click.Parameter, value: Any) -> Any:
        try:
            return None if value is None else parse(value)
        except QuantityError as error:
            raise click.BadParameter(str(error)) from None

    return callback


def reading_options(command: Command) -> Command:
    """Gives `options: ReadOptions`."""

    @click.option(
        "--with", "extra", multiple=True, metavar="FILE", help="A further file of the same model."
    )
    @click.option(
        "--column",
        "columns",
        multiple=True,
        metavar="HEADER=KEY",
        help="Read a table's column as this key.",
    )
    @click.option(
        "--mission-time",
        metavar="TIME",
        callback=parsed(_mission_time),
        help="Use this mission time, such as '5 h'.",
    )
    @click.option(
        "--allow-outside-includes", is_flag=True, help="Let an include leave the repository."
    )
    @wraps(command)
    def with_options(
        extra: tuple[str, ...],
        columns: tuple[str, ...],
        mission_time: float | None,
        allow_outside_includes: bool,
        **rest: Any,
    ) -> Any:
        options = ReadOptions(
            extra=tuple(PurePath(path).as_posix() for path in extra),
            columns=dict(map(_column, columns)),
            mission_time=mission_time,
            allow_outside=allow_outside_includes,
        )
        return command(options=options, **rest)

    return with_options


def selection_options(command: Command) -> Command:
    """Gives `selection: Selection`."""

    @click.option("--profile", metavar="NAME", help="draft, review (the default) or audit.")
    @click.option(
        "--select", multiple=True, metavar="RULE,...", help="Run only these rules or categories."
    )
    @click.option(
        "--ignore", multiple=True, metavar="RULE,...", help="Leave out these rules or categories."
    )
    @click.option("--no-waivers", is_flag=True, help="Report waived findings like any other.")
    @wraps(command)
    def with_selection(
        profile: str | None,
        select: tuple[str, ...],
        ignore: tuple[str, ...],
        no_waivers: bool,
        **rest: Any,
    ) -> Any:
        if select and not _words(select):
            raise click.BadParameter("it names no rule", param_hint="--select")
        selection = Selection(
            profile and profile.lower(), _words(select), _words(ignore), not no_waivers
        )
        return command(selection=selection, **rest)

    return with_selection


def _words(values: tuple[str, ...]) -> tuple[str, ...]:
    # PowerShell turns `a,b` into `a b`.
    return tuple(word for value in values for word in value.replace(",", " ").split())


def _column(text: str) -> tuple[str, str]:
    header, _, key = text.rpartition("=")
    if not header.strip() or not key.strip():
        raise click.BadParameter(f"{text!r} is not like 'Fail rate=rate'", param_hint="--column")
    return header.strip(), key.strip()


def _mission_time(text: str) -> float:
    if time := parse_time(text):
        return time
    raise click.BadParameter("it must be above zero")
