"""Someone else's results, read from their own file and attached to the gates of a model."""

from dataclasses import replace
from pathlib import PurePath

from ftlint.formats.assembly import YEAR, mention, parsed
from ftlint.formats.claims.results import Result, read_praquant, read_saphire
from ftlint.formats.claims.table import read_table
from ftlint.formats.disk import DISK
from ftlint.formats.reading import NO_OPTIONS, Reading, ReadOptions
from ftlint.model.files import Files
from ftlint.model.graph import post_order, users
from ftlint.model.nodes import Claim
from ftlint.model.quantities import (
    QuantityError,
    has_unit,
    is_rate,
    parse_frequency,
    parse_number,
    parse_probability,
    parse_rate,
)
from ftlint.model.span import Span
from ftlint.model.tree import Model

_READERS = {".qnt": read_praquant, ".fta": read_saphire}


def attach_claims(
    model: Model, path: str, files: Files = DISK, options: ReadOptions = NO_OPTIONS
) -> Model:
    """The file's claims replace the model's own, gate by gate. Raises as `load` does."""
    reading = Reading(PurePath(path).as_posix(), files, options)
    results = _READERS.get(PurePath(path).suffix.lower(), read_table)(reading, model)
    empty = [n for n, each in results.items() if not (each.cut_sets or "probability" in each.cells)]
    mention(reading, empty, "gate", f"{reading.path}: no result to check")
    for name in empty:
        del results[name]
    if not results and not reading.errors:
        help = "it needs the headers Gate and Probability, or Cut set; see `--column HEADER=KEY`"
        reading.error(Span(reading.path), "this file holds no results that ftlint can read", help)
    above = users(model)
    initiators = [name for name, event in model.events.items() if event.frequency is not None]
    frequencies = set(post_order(initiators, lambda name: above.get(name, ())))
    gates = dict(model.gates)
    for name, result in results.items():
        if name in gates:
            claim = _claim(reading, model, result, name in frequencies)
            gates[name] = replace(gates[name], claimed=claim)
        elif name not in model.events:
            message = f"`{name}` is not a gate of {model.path}{reading.suggestion(name, gates)}"
            reading.error(result.span, message, rule="undefined-name", subjects=(name,))
    on_events = [name for name in results if name in model.events]
    if on_events and len(on_events) == len(results):
        reading.error(Span(reading.path), "this file names only events, and claims are about gates")
    mention(reading, on_events, "row", f"{reading.path}: not checked, since they are not gates")
    if reading.errors:
        raise reading.failure()
    notices, sources = (*model.notices, *reading.notices), {**model.files, **reading.sources}
    return replace(model, gates=gates, notices=notices, files=sources)


def _claim(reading: Reading, model: Model, result: Result, is_frequency: bool) -> Claim:
    def figure(text: str) -> float:
        """In the unit of the gate's own result."""
        if is_frequency and not has_unit(text) and model.format in ("cafta", "saphire"):
            return parse_number(text) / YEAR
        if is_frequency:
            return parse_frequency(text)
        if not is_rate(text):
            return parse_probability(text)
        rate = parse_rate(text)
        if not model.mission_time:
            raise QuantityError(
                f"`{text}` is a rate, but the tree has no mission time or initiator"
            )
        return rate * model.mission_time

    cells = result.cells
    order = parsed(reading, cells.get("max_order"), parse_number)
    return Claim(
        span=result.span,
        written=cells,
        probability=parsed(reading, cells.get("probability"), figure),
        cut_sets=tuple(result.cut_sets) or None,
        max_order=None if order is None else int(order),
        cutoff=parsed(reading, cells.get("cutoff"), figure),
    )
