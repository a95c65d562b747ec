"""Building a model from flat records, in which a name can be used before it is defined."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ftlint.formats.reading import Reading
from ftlint.model.nodes import Event, Gate, GateKind
from ftlint.model.probability import event_probability
from ftlint.model.quantities import QuantityError, parse_number
from ftlint.model.span import Span, Written
from ftlint.model.tree import Model
from ftlint.model.words import counted, names

YEAR = 8760.0


class Input(NamedTuple):
    name: str
    span: Span
    negated: bool = False


class Draft(NamedTuple):
    """A gate as its file states it. `inverted` makes a NOR of an OR, or a NAND of an AND."""

    gate: Gate
    inputs: list[Input]
    inverted: bool = False


def lines_of(reading: Reading, path: str) -> Iterator[tuple[int, str]]:
    """Each line that is not blank, with its number."""
    text = reading.text(path)
    reading.spend(text.count("\n") // 8, Span(path))  # Even blank lines take time.
    for number, line in enumerate(text.split("\n"), 1):
        if line.replace("\x1a", "").strip():
            yield number, line


def lines_of_words(reading: Reading, path: str) -> Iterator[tuple[str, list[Written]]]:
    for number, line in lines_of(reading, path):
        words = []
        for match in re.finditer(r"[^\s\x1a]+", line):
            words.append(Written(match[0], Span(path, number, match.start() + 1, len(match[0]))))
            reading.spend(1, words[-1].span)
        yield line, words


def signed(word: Written, marks: str) -> Input:
    negated = len(word.text) > 1 and word.text[0] in marks
    return Input(word.text[negated:], word.span, negated)


def draft(
    name: Written, kind: GateKind, inputs: list[Input], k: int | None = None, inverted: bool = False
) -> Draft:
    gate = Gate(name=name.text, span=name.span, kind=kind, inputs=(), k=k)
    return Draft(gate, inputs, inverted)


def parsed(reading: Reading, cell: Written | None, parse: Callable[[str], float]) -> float | None:
    """The number in a cell, if there is one. A bad one is reported."""
    try:
        return parse(cell.text) if cell and cell.text else None
    except QuantityError as error:
        assert cell is not None
        reading.error(cell.span, str(error))
        return None


def build_gates(reading: Reading, drafts: Sequence[Draft]) -> dict[str, Gate]:
    """The gates, with a synthetic one wherever a negation has no gate of its own."""
    taken = {item.name for each in drafts for item in each.inputs}
    taken.update(each.gate.name for each in drafts)
    gates: dict[str, Gate] = {}
    made: dict[str, Gate] = {}

    def synthetic(name: str, kind: GateKind, inputs: tuple[str, ...], *spans: Span) -> str:
        """`spans` are the gate's place, and then those of its inputs."""
        while name in taken or (name in made and made[name].inputs != inputs):
            name += "_"
        if name not in made:
            made[name] = Gate(
                name=name,
                kind=kind,
                inputs=inputs,
                span=spans[0],
                input_spans=spans[1:],
                synthetic=True,
            )
            reading.limit_nodes(len(drafts) + len(made), spans[0])
        return name

    for gate, inputs, inverted in drafts:
        if gate.name in gates:
            reading.duplicate(gate.name, gate.span, gates[gate.name].span)
            continue
        used = tuple(
            synthetic(f"NOT_{name}", "not", (name,), span) if negated else name
            for name, span, negated in inputs
        )
        spans = tuple(item.span for item in inputs)
        if inverted and len(used) != 1:
            inner = f"{gate.name}_{gate.kind.upper()}"
            used, spans = (synthetic(inner, gate.kind, used, gate.span, *spans),), (gate.span,)
        kind = "not" if inverted else gate.kind
        gates[gate.name] = replace(gate, kind=kind, inputs=used, input_spans=spans)
    return gates | made


def leaves(reading: Reading, gates: dict[str, Gate]) -> dict[str, Event]:
    """An event with no data for each input that is not a gate, placed at its first use."""
    events: dict[str, Event] = {}
    for gate in gates.values():
        for index, name in enumerate(gate.inputs):
            if name not in gates and name not in events:
                events[name] = Event(name=name, span=gate.input_at(index))
                reading.limit_nodes(len(gates) + len(events), gate.span)
    return events


def describe(gates: dict[str, Gate], texts: Mapping[str, Written]) -> None:
    for name, text in texts.items():
        if name in gates:
            gates[name] = replace(gates[name], text=text.text, written={"text": text})


def initiator(reading: Reading, event: Event, yearly: Written) -> Event:
    number = parsed(reading, yearly, parse_number)
    written = {**event.written, "frequency": Written(f"{yearly.text} /y", yearly.span)}
    return replace(event, frequency=None if number is None else number / YEAR, written=written)


def rounding(text: str) -> float:
    """How far a printed figure may be from what it was rounded from, as a share of itself."""
    mantissa = re.match(r"\D*(?:1 ?(?:/|in) ?(?=\d))?([\d.,]*)", text, re.ASCII)
    digits = re.sub(r"\D", "", mantissa[1]).lstrip("0") if mantissa else ""
    return 0.5 / int(digits[:17]) if digits else 0.0


def reproduces(detailed: Event, stated: float, text: str, mission: float | None = None) -> bool:
    """Whether a rate and its times give the probability that the file states beside them.

    The inputs are rounded too, which the extra 0.1 % allows for.
    """
    computed = event_probability(detailed, Model(mission_time=mission))
    allowed = stated * (min(rounding(text), 0.05) + 1e-3)
    return computed is not None and abs(computed - stated) <= allowed


def mention(reading: Reading, items: Sequence[str], noun: str, what: str) -> None:
    """One notice for all the things that share a fate."""
    if items:
        reading.notice(f"{what}: {counted(len(items), noun)} ({names(items, 4)})")


def mention_unreproduced(reading: Reading, events: Sequence[str]) -> None:
    what = "rate and time do not give the stated probability, so only the probability is kept"
    mention(reading, events, "event", what)
