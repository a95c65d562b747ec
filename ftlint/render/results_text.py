"""The results of `analyze`, for a person."""

from collections.abc import Iterator, Sequence

from ftlint.analysis.request import Request
from ftlint.analysis.results import Result, SetList
from ftlint.model.words import braced, counted, figure, hours
from ftlint.render.text import Look, display_width, safe

Row = Sequence[str]

NARROWEST_CELL = 16
_VERDICTS = {True: "met", False: "MISSED", None: "undecided: it lies within the bounds"}


def results_text(results: Sequence[Result], request: Request, look: Look) -> str:
    return "\n\n".join("\n".join(_lines(result, request, look)) for result in results)


def _lines(result: Result, request: Request, look: Look) -> Iterator[str]:
    yield f"{look.paint(safe(result.top), bold=True)}  ({safe(result.path)})"
    if result.text:
        yield from look.wrap(result.text)
    if request.assume:
        given = (f"{name} = {str(value).lower()}" for name, value in request.assume.items())
        yield from look.wrap(", ".join(given), "With ", "  ")
    yield ""
    yield from _table([*_figures(result)], look)
    of = " of the static cover" if result.static_cover else ""
    sections = [
        _sets(f"Minimal cut sets{of}", result.cut_sets, _measure(result), result.rare_event)
    ]
    if result.path_sets:
        sections.append(_sets(f"Minimal path sets{of}", result.path_sets, "none occurs", None))
    sections += [_importance(result, request.limit), _uncertainty(result), _curve(result)]
    for title, rows in sections:
        if title:
            heading = (look.paint(line, bold=True) for line in look.wrap(title, "", "  "))
            yield from ("", *heading, *_table(rows, look))


def _measure(result: Result) -> str:
    return "per hour" if result.figure and result.figure.is_frequency else "probability"


def _number(value: float | None, digits: int = 4) -> str:
    return "-" if value is None else figure(value, digits)


def _exactness(exact: bool, bounds: tuple[float, float]) -> str:
    low, high = (figure(bound, 6) for bound in bounds)
    return "exact" if exact else f"NOT EXACT: between {low} and {high}"


def _figures(result: Result) -> Iterator[Row]:
    if result.figure is None:
        yield "Probability", "none", "" if result.notices else "the tree has no numbers"
        return
    value, exact, bounds, is_frequency = result.figure
    unit, how = " /h" if is_frequency else "", _exactness(exact, bounds)
    if is_frequency:
        yield "Frequency", f"{figure(value, 6)} /h", f"{how}; {figure(value * 8760, 6)} a year"
    elif result.time_average is None:
        yield "Probability", figure(value, 6), how
    else:
        yield "Probability", figure(value, 6), f"{how}; the worst case, just before the checks"
    if result.time_average is not None:
        yield "Time average", figure(result.time_average, 6) + unit, "over the cycle of checks"
    if result.if_observed is not None:
        yield (
            "If observed",
            figure(result.if_observed, 6),
            "if only seen at the end, and not imposed",
        )
    basis = "an approximation" + (" that ignores order and phases" if result.static_cover else "")
    basis += "" if result.cut_sets.complete else ", from the sets counted"
    for name, each in (
        ("Rare-event sum", result.rare_event),
        ("Min-cut figure", result.min_cut_bound),
    ):
        if each is not None:
            yield name, figure(each, 6) + unit, basis
    if result.frequency is not None and not is_frequency:
        yield "Failure frequency", f"{figure(result.frequency, 6)} /h", "with repair"
    if result.mttf is not None:
        yield "Mean time to failure", hours(result.mttf), ""
    if result.target is not None:
        per = " /h" if result.target.per_hour else ""
        verdict = "cannot be compared with this result"
        if result.against_target is not None:
            verdict = f"{_VERDICTS[result.meets_target]}, at {figure(result.against_target)}{per}"
        yield "Target", figure(result.target.value, 6) + per, verdict


def _sets(title: str, sets: SetList, measure: str, total: float | None) -> tuple[str, list[Row]]:
    title += f": {sets.count:,}" + ("" if sets.complete else " counted, and there are more")
    orders = [f"{count:,} of order {order}" for order, count in sets.by_order.items()]
    if orders:
        title += f" ({', '.join(orders[:5])}{', ...' if orders[5:] else ''})"
    rows: list[Row] = []
    for events, chance in sets.listed:
        share = [f"{(chance or 0) / total:.1%}"] if total else []
        rows.append([*([] if chance is None else [figure(chance, 4)]), *share, braced(events)])
    if rows and len(rows[0]) > 1:
        rows.insert(0, [measure, *(["share"] if total else []), "events"])
    return title, rows + _more(sets.count - len(sets.listed))


def _more(count: int) -> list[Row]:
    return [[f"... and {count:,} more (--limit lists more)"]] if count > 0 else []


def _importance(result: Result, limit: int) -> tuple[str, list[Row]]:
    ranked = [*result.importance.items()][: limit or None]
    rows: list[Row] = [["event", "Fussell-Vesely", "Birnbaum", "RAW", "RRW"]]
    for name, each in ranked:
        rows.append([name, *map(_number, (each.fussell_vesely, each.birnbaum, each.raw, each.rrw))])
    title = "Importance" + ("" if result.figure and result.figure.exact else " (estimates)")
    return title if ranked else "", rows + _more(len(result.importance) - len(ranked))


def _uncertainty(result: Result) -> tuple[str, list[Row]]:
    if (spread := result.uncertainty) is None:
        return "", []
    labels = ("mean", "median", "5th percentile", "95th percentile")
    rows: list[Row] = [
        [label, figure(value)] for label, value in zip(labels, spread[:4], strict=True)
    ]
    if spread.meets_target is not None:
        rows.append(["meets the target", f"in {figure(100 * spread.meets_target, 4)}% of them"])
    return f"Uncertainty ({counted(spread.samples, 'sample')}, seed {spread.seed})", rows


def _curve(result: Result) -> tuple[str, list[Row]]:
    if not result.curve:
        return "", []
    rows: list[Row] = [["mission time", _measure(result), ""]]
    for time, value, exact, bounds in result.curve:
        rows.append([hours(time), figure(value, 6), "" if exact else _exactness(exact, bounds)])
    return "Curve", rows


def _table(rows: Sequence[Row], look: Look) -> Iterator[str]:
    """A row's last cell sets no width, and wraps under itself where it has the room."""
    cells = [[safe(cell) for cell in row] for row in rows]
    widths: dict[int, int] = {}
    for row in cells:
        for column, cell in enumerate(row[:-1]):
            widths[column] = max(widths.get(column, 0), display_width(cell))
    for row, given in zip(cells, rows, strict=True):
        padded = (c + " " * (widths[at] - display_width(c)) for at, c in enumerate(row[:-1]))
        start = "  ".join(["", *padded, ""])
        indent = display_width(start)
        if look.width is not None and indent + NARROWEST_CELL > look.width:
            indent = 4
        yield from (line.rstrip() for line in look.wrap(given[-1], start, " " * indent))
