"""`ftlint diff`: review a change."""

from collections.abc import Sequence
from importlib import import_module

import click

from ftlint.audit.selection import Selection
from ftlint.audit.sides import review_named
from ftlint.cli import options as shared
from ftlint.cli.output import emit, look, notice
from ftlint.formats.reading import ReadOptions
from ftlint.render.review_json import review_json
from ftlint.render.review_text import review_concise, review_markdown, review_text


class WithPaths(click.Command):
    """Click drops `--`, which here tells revisions from paths as it does for git."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        split = args.index("--") if "--" in args else len(args)
        paths = tuple(args[split + 1 :])
        rest = super().parse_args(ctx, args[:split])
        ctx.params["paths"] = paths
        return rest


@click.command(
    "diff", cls=WithPaths, short_help="Show what changed, and what that did to the risk."
)
@click.argument("sides", nargs=-1, metavar="[OLD [NEW]] [-- PATH...]")
@click.option("--staged", "--cached", is_flag=True, help="Review what is staged for a commit.")
@shared.format_option(*shared.FINDINGS_FORMATS)
@shared.output_option
@shared.fail_on_option
@shared.selection_options
@click.option("--all", "everything", is_flag=True, help="Show every change, top and finding.")
@click.option(
    "--limit",
    type=click.IntRange(min=0),
    metavar="N",
    help="Cut sets to list as added and as removed; 0 for all.  [default: 3, and 20 in JSON]",
)
@shared.reading_options
def command(
    sides: tuple[str, ...],
    paths: Sequence[str],
    staged: bool,
    output_format: str,
    output_path: str | None,
    fail_on: str | None,
    selection: Selection,
    everything: bool,
    limit: int | None,
    options: ReadOptions,
) -> None:
    """Show what changed, what that did to the risk, and what is newly wrong.

    \b
    ftlint diff                 HEAD against the work tree
    ftlint diff --staged        HEAD against what is staged
    ftlint diff main            a revision against the work tree
    ftlint diff v1 v2           two revisions; also v1..v2
    ftlint diff main...topic    what topic did since it left main
    ftlint diff a.xml b.yaml    two files of any readable format
    """
    review = review_named(sides, paths, staged, selection, options)
    for text in review.audit.notices:
        notice(text)
    sets = (20 if output_format == "json" else 3) if limit is None else limit or None
    if output_format == "text":
        text = review_text(review, look(output_path), sets, everything)
    elif output_format == "concise":
        text = review_concise(review, look(output_path))
    elif output_format == "json":
        text = review_json(review, sets)
    elif output_format == "markdown":
        text = review_markdown(review, sets)
    else:
        text = import_module(f"ftlint.render.{output_format}").render(review.audit)
    emit(text, output_path, (*review.audit.files, *sides))
    if review.fails(fail_on):
        raise SystemExit(1)
