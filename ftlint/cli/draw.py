"""`ftlint draw`: the diagram of a tree."""

import click

from ftlint.cli import options as shared
from ftlint.cli.models import open_model
from ftlint.cli.output import emit, need_file, notice
from ftlint.formats.reading import ReadOptions
from ftlint.model.errors import FtlintError
from ftlint.model.words import did_you_mean
from ftlint.render.diagram.drawing import drawing


@click.command("draw")
@click.argument("path", metavar="FILE")
@shared.output_option
@click.option(
    "--gate", "gates", multiple=True, metavar="NAME", help="Draw this gate, not the tops."
)
@click.option("--depth", type=click.IntRange(0), metavar="N", help="Draw N levels under the top.")
@click.option("--success", is_flag=True, help="Draw the success tree.")
@click.option("--sheet", type=click.IntRange(1), metavar="N", help="Draw only this sheet.")
@shared.reading_options
def command(
    path: str,
    output_path: str | None,
    gates: tuple[str, ...],
    depth: int | None,
    success: bool,
    sheet: int | None,
    options: ReadOptions,
) -> None:
    """Draw a fault tree as SVG.

    A big tree is split into sheets that each fit a page, joined by transfer triangles.
    """
    need_file(output_path, "a diagram is SVG", ".svg")
    analysis, _ = open_model(path, options)
    model = analysis.model
    for name in gates:
        if name not in model:
            raise FtlintError(f"{path} has no gate `{name}`{did_you_mean(name, model.gates)}")
    tops = gates or [top.name for top in analysis.tops] or list(model.events)
    if not tops:
        raise FtlintError(f"{path} has no gate or event to draw")
    for text in model.notices:
        notice(text)
    emit(drawing(analysis, tops, depth, success, sheet), output_path, model.files)
