"""The results of `analyze`, as JSON and as CSV."""

import csv
import io
from collections.abc import Iterator, Sequence
from typing import Any

from ftlint.analysis.numbers import Importance
from ftlint.analysis.results import Result, SetList
from ftlint.formats.writers.accounting import inert
from ftlint.render.json import dumps
from ftlint.render.text import safe

_FIGURES = ("frequency", "rare_event", "min_cut_bound", "time_average", "mttf", "if_observed")
_COLUMNS = ("path", "top", "item", "events", "order", "time", "value", "low", "high")


def results_json(results: Sequence[Result]) -> str:
    return dumps({"results": [result_data(result) for result in results]})


def result_data(result: Result) -> dict[str, Any]:
    figure, target = result.figure, result.target
    data: dict[str, Any] = {
        "path": result.path,
        "top": result.top,
        "probability": result.probability,
        "exact": figure and figure.exact,
        "bounds": figure and figure.bounds,
        **{key: getattr(result, key) for key in _FIGURES},
        "target": target
        and {**target._asdict(), "result": result.against_target, "met": result.meets_target},
        "static_cover": result.static_cover,
        "cut_sets": _sets_data(result.cut_sets),
        "importance": {name: each._asdict() for name, each in result.importance.items()},
        "notices": result.notices,
    }
    if result.path_sets:
        data["path_sets"] = _sets_data(result.path_sets)
    if result.uncertainty:
        data["uncertainty"] = result.uncertainty._asdict()
    if result.curve:
        measure = "frequency" if result.probability is None else "probability"
        data["curve"] = [
            {"time": time, "probability": None, measure: value, "exact": exact, "bounds": bounds}
            for time, value, exact, bounds in result.curve
        ]
    return data


def _sets_data(sets: SetList) -> dict[str, Any]:
    return {
        "count": sets.count,
        "complete": sets.complete,
        "by_order": {str(order): count for order, count in sets.by_order.items()},
        "listed": [each._asdict() for each in sets.listed],
    }


def results_csv(results: Sequence[Result]) -> str:
    """One table, whose `item` column says what each row is."""
    text = io.StringIO()
    writer = csv.DictWriter(text, (*_COLUMNS, *Importance._fields), lineterminator="\n")
    writer.writeheader()
    for result in results:
        for row in _rows(result):
            cells = {"path": result.path, "top": result.top, **row}
            writer.writerow({key: _cell(value) for key, value in cells.items()})
    return text.getvalue()


def _cell(value: object) -> object:
    return inert(safe(value)) if isinstance(value, str) else value


def _rows(result: Result) -> Iterator[dict[str, object]]:
    if result.figure:
        value, exact, (low, high), is_frequency = result.figure
        item = ("frequency" if is_frequency else "probability") + ("" if exact else "_estimate")
        yield {"item": item, "value": value, "low": low, "high": high}
    for key in _FIGURES[result.probability is None :]:
        if getattr(result, key) is not None:
            yield {"item": key, "value": getattr(result, key)}
    for item, sets in (("cut_set", result.cut_sets), ("path_set", result.path_sets)):
        if sets:
            yield {
                "item": f"{item}_count{'' if sets.complete else '_partial'}",
                "value": sets.count,
            }
            for events, chance in sets.listed:
                yield {
                    "item": item,
                    "events": " ".join(events),
                    "order": len(events),
                    "value": chance,
                }
    for name, each in result.importance.items():
        yield {"item": "importance", "events": name, **each._asdict()}
    for key, each_value in result.uncertainty._asdict().items() if result.uncertainty else ():
        yield {"item": key, "value": each_value}
    for time, value, _, (low, high) in result.curve or ():
        yield {"item": "curve", "time": time, "value": value, "low": low, "high": high}
