"""`ftlint convert`: a model in another format."""

from dataclasses import replace
from pathlib import PurePath

import click

from ftlint.cli import options as shared
from ftlint.cli.models import open_model
from ftlint.cli.output import confirm, notice
from ftlint.formats.disk import DISK, write_file
from ftlint.formats.reading import ReadOptions
from ftlint.formats.writers import serialize
from ftlint.model.errors import FtlintError


@click.command("convert")
@click.argument("paths", metavar="IN...", nargs=-1, required=True)
@click.option("-o", "--output", metavar="OUT", required=True, help="The file to write.")
@click.option("--force", is_flag=True, help="Overwrite OUT if it exists.")
@shared.reading_options
def command(paths: tuple[str, ...], output: str, force: bool, options: ReadOptions) -> None:
    """Write a model in another format.

    The name of OUT chooses it: .ft.yaml for ftlint's own, .xml for Open-PSA, and .csv or .xlsx
    for the table of events. Several IN files are the parts of one model.
    """
    path, *extra = (PurePath(each).as_posix() for each in paths)
    options = replace(options, extra=(*extra, *options.extra))
    model = open_model(path, options)[0].model
    if DISK.resolve(output) in map(DISK.resolve, model.files):
        raise FtlintError(f"the model is read from `{output}`; give -o another name")
    data, notices = serialize(model, output)
    write_file(output, data, overwrite=force)
    for text in (*model.notices, *notices):
        notice(text)
    confirm(output)
