"""The result files of PRAQuant and SAPHIRE."""

from dataclasses import dataclass, field

from ftlint.formats.openpsa.elements import parse
from ftlint.formats.reading import Reading
from ftlint.formats.saphire.project import records
from ftlint.model.finding import Label
from ftlint.model.nodes import ClaimedSet
from ftlint.model.span import Span, Written
from ftlint.model.tree import Model

_RUN = (("seqprob", "probability"), ("trunc", "cutoff"))


@dataclass(slots=True)
class Result:
    """What a file says of one gate. `cells` may hold `probability`, `cutoff` and `max_order`."""

    span: Span
    cells: dict[str, Written] = field(default_factory=dict)
    cut_sets: list[ClaimedSet] = field(default_factory=list)


def note(reading: Reading, results: dict[str, Result], gate: Written, **cells: Written) -> Result:
    result = results.setdefault(gate.text, Result(gate.span))
    for key, cell in cells.items():
        earlier = result.cells.setdefault(key, cell)
        if earlier.text != cell.text:
            message = f"`{gate.text}` is given two different values of `{key}`"
            related = [Label(earlier.span, "the first value")]
            reading.error(cell.span, message, "keep one of them", "duplicate-name", related)
    return result


def read_saphire(reading: Reading, model: Model) -> dict[str, Result]:
    results: dict[str, Result] = {}
    for fields in records(reading, reading.path):
        if len(fields) < 4:
            reading.error(fields[0].span, "this line does not have a result in its fourth field")
        elif "--" in fields[3].text:
            note(reading, results, fields[0])
        else:
            note(reading, results, fields[0], probability=fields[3])
            if len(fields) > 5 and "--" not in fields[5].text:
                note(reading, results, fields[0], cutoff=fields[5])
    return results


def read_praquant(reading: Reading, model: Model) -> dict[str, Result]:
    results: dict[str, Result] = {}
    for runs in parse(reading, reading.path).children:
        for run in runs.children if runs.tag == "runs" else ():
            cells = {
                key: Written(run.given[tag], run.span) for tag, key in _RUN if run.given.get(tag)
            }
            note(reading, results, Written(run.given.get("gate", ""), run.span), **cells)
    return results
