"""`ftlint analyze`: probability, cut sets and importance."""

import re
from typing import Any

import click

from ftlint.analysis.request import Request
from ftlint.analysis.results import Result, analyze
from ftlint.cli import options as shared
from ftlint.cli.models import open_model
from ftlint.cli.output import emit, look, notice
from ftlint.formats.reading import ReadOptions
from ftlint.model.errors import FtlintError, UnsolvedError
from ftlint.model.quantities import QuantityError, parse_probability, parse_time
from ftlint.render.results_data import results_csv, results_json
from ftlint.render.results_text import results_text

MOST_SAMPLES = 10_000_000


def _assumptions(texts: tuple[str, ...]) -> dict[str, bool | float]:
    found: dict[str, bool | float] = {}
    for text in texts:
        name, _, value = (part.strip() for part in text.rpartition("="))
        if not name or not value:
            raise click.BadParameter(f"{text!r} is not like PUMP=true, PUMP=false or PUMP=1e-3")
        if name in found:
            raise click.BadParameter(f"{name!r} is set twice")
        state = {"true": True, "false": False}.get(value.lower())
        try:
            found[name] = parse_probability(value) if state is None else state
        except QuantityError as error:
            raise click.BadParameter(f"{error}; give true, false or a probability") from None
    return found


def _times(texts: tuple[str, ...]) -> tuple[float, ...]:
    parts = [part.strip() for text in texts for part in text.split(";" if ";" in text else ",")]
    for part in parts:
        if re.match(r"0\d", part):
            raise click.BadParameter(
                f"{part!r} looks like the end of a number; commas separate the times, so write "
                "1000 and 0.05"
            )
    return tuple(parse_time(part) for part in parts if part)


@click.command("analyze", short_help="Compute probability, minimal cut sets and importance.")
@click.argument("paths", nargs=-1, required=True, metavar="FILE...")
@shared.format_option("text", "json", "csv")
@shared.output_option
@click.option("--gate", "gates", multiple=True, metavar="NAME", help="This gate, not the top.")
@click.option(
    "--limit",
    type=click.IntRange(0),
    default=20,
    metavar="N",
    help="List this many sets, or 0 for all.  [default: 20]",
)
@click.option("--max-order", type=click.IntRange(0), metavar="K", help="Sets of up to K events.")
@click.option(
    "--cutoff",
    metavar="P",
    callback=shared.parsed(parse_probability),
    help="Cut sets of at least P.",
)
@click.option(
    "--set",
    "assume",
    multiple=True,
    metavar="NAME=VALUE",
    callback=shared.parsed(_assumptions),
    help="Fix an event or gate at true, false or a probability.",
)
@click.option("--path-sets", is_flag=True, help="Also the sets whose working keeps the top away.")
@click.option(
    "--samples",
    type=click.IntRange(0, MOST_SAMPLES),
    default=0,
    metavar="N",
    help="Sample the uncertain numbers N times.",
)
@click.option("--seed", type=click.IntRange(0), default=0, metavar="S", help="Seed the samples.")
@click.option(
    "--times",
    multiple=True,
    metavar="T,...",
    callback=shared.parsed(_times),
    help="A curve over these mission times, such as '1 d,30 d,1 y'.",
)
@shared.reading_options
def command(
    paths: tuple[str, ...],
    output_format: str,
    output_path: str | None,
    options: ReadOptions,
    **asked: Any,
) -> None:
    """Compute the probability, minimal cut sets and importance of each top.

    A FILE is a model in any format that ftlint reads.
    """
    if len(paths) > 1 and options.extra:
        raise FtlintError("--with goes with one model")
    request = Request(**asked)
    results: list[Result] = []
    inputs: list[str] = []
    for path in paths:
        analysis, _ = open_model(path, options)
        inputs.extend(analysis.model.files)
        for text in analysis.model.notices:
            notice(text)
        found = analyze(analysis, request)
        if not found:
            raise FtlintError(f"{path} has no gate to analyse")
        results.extend(found)
    if output_format == "text":
        text = results_text(results, request, look(output_path))
    else:
        text = results_json(results) if output_format == "json" else results_csv(results)
    emit(text, output_path, inputs)
    for result in results:
        for text in result.notices:
            if not (result.refusal and text.endswith(result.refusal)):
                notice(f"{result.top}: {text}" if len(results) > 1 else text)
    if refusals := [f"`{r.top}` has no probability: {r.refusal}" for r in results if r.refusal]:
        raise UnsolvedError("\n".join(refusals))
