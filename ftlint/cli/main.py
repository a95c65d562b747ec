"""The `ftlint` command."""

import importlib

import click

from ftlint.version import __version__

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
            return None
        command: click.Command = importlib.import_module(f"ftlint.cli.{cmd_name}").command
        return command


@click.group(cls=LazyCommands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="ftlint")
def cli() -> None:
    """Audit fault trees, recompute their results and review their changes."""


def main() -> None:
    cli()
