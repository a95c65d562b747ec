"""Galileo's basic events."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

from ftlint.formats.assembly import parsed
from ftlint.formats.galileo.statements import is_mark
from ftlint.formats.limits import MAX_ERLANG_PHASES
from ftlint.formats.reading import Reading
from ftlint.model.nodes import Event, Weibull
from ftlint.model.quantities import parse_number, parse_probability
from ftlint.model.span import Written
from ftlint.model.words import did_you_mean

NO_REPAIR = "in ftlint's dynamic trees a part that fails stays failed"

_PARSERS: dict[str, Callable[[str], float]] = {
    **dict.fromkeys(("prob", "dorm", "res", "cov"), parse_probability),
    **dict.fromkeys(("lambda", "shape", "rate", "phases", "interval"), parse_number),
    **dict.fromkeys(("repair", "repl", "prio", "maintain"), parse_number),
}
_LOGNORMAL = "a lognormal life, which ftlint has no law for"
# What a key stands for, and the values with which it changes nothing.
_REFUSED: dict[str, tuple[str, tuple[float, ...]]] = {
    "repair": (f"repair, and {NO_REPAIR}", (0,)),
    "maintain": (f"maintenance, and {NO_REPAIR}", (0,)),
    "res": ("transient failures, which DFTCalc takes off the rate and Storm ignores", (0,)),
    "cov": ("imperfect coverage, which ftlint does not model", (0, 1)),
    "repl": ("several copies of the event; write each as an event of its own", (1,)),
    "mean": (_LOGNORMAL, ()),
    "stddev": (_LOGNORMAL, ()),
    "aph": ("a phase-type distribution in another file, which ftlint does not read", ()),
}
_LAWS: tuple[set[str], ...] = ({"lambda"}, {"prob"}, {"lambda", "prob"}, {"shape", "rate"}, set())
_OWN_KEYS = {"lambda": "rate", "prob": "probability", "dorm": "dormancy", "rate": "weibull"}


class Basic(NamedTuple):
    """The event goes through `phases` stages, and can fail at all only with this `chance`."""

    event: Event
    phases: int = 1
    chance: float = 1.0
    inspected: bool = False


def basic_event(reading: Reading, name: Written, words: list[Written]) -> Basic:
    given = _pairs(reading, name, words)
    values: dict[str, float] = {}
    for key, word in given.items():
        value = parsed(reading, word, _PARSERS[key]) if key in _PARSERS else -1
        if value is None:
            continue
        values[key] = value
        if key in _REFUSED and value not in _REFUSED[key][1]:
            message = f"`{key}={word.text}` on `{name.text}` means {_REFUSED[key][0]}"
            reading.error(word.span, message)
    written = {own: given[key] for key, own in _OWN_KEYS.items() if key in given}
    event = Event(name=name.text, span=name.span, written=written)
    phases = values.get("phases", 1.0)
    if given.keys() & {"lambda", "prob", "shape", "rate"} not in _LAWS:
        advice = "give `lambda`, `prob`, or `shape` with `rate` (the scale of a Weibull life)"
        reading.error(name.span, f"`{name.text}` has no one failure law", advice)
        return Basic(event)
    if phases not in range(1, MAX_ERLANG_PHASES + 1 if "lambda" in given else 2):
        message = f"`phases` is a whole number from 1 to {MAX_ERLANG_PHASES}, and needs `lambda`"
        reading.error(given["phases"].span, message)
        return Basic(event)
    fields: dict[str, Any] = {"rate": values.get("lambda"), "dormancy": values.get("dorm")}
    if values.keys() >= {"shape", "rate"}:
        fields["weibull"] = Weibull(values["shape"], values["rate"])
    elif "lambda" not in given:
        fields = {"probability": values.get("prob")}
    chance = values.get("prob", 1.0) if "lambda" in given else 1.0
    return Basic(replace(event, **fields), int(phases), chance, bool(values.get("interval")))


def _pairs(reading: Reading, name: Written, words: list[Written]) -> dict[str, Written]:
    given: dict[str, Written] = {}
    for at in range(0, len(words), 3):
        word, key = words[at], words[at].text.lower()
        if len(words) < at + 3 or not is_mark(words[at + 1], "=") or not words[at + 2].text:
            advice = "write `key=value`, or end the statement before it with `;`"
            reading.error(word.span, f"`{word.text}` is out of place in `{name.text}`", advice)
            reading.incomplete = True
            break
        if key in given:
            reading.error(word.span, f"`{name.text}` has `{key}` twice")
        elif key in _PARSERS or key in _REFUSED:
            given[key] = words[at + 2]
        else:
            hint = did_you_mean(key[:50], [*_PARSERS, *_REFUSED])
            reading.error(word.span, f"`{word.text}` is not a key of a Galileo event{hint}")
    return given
