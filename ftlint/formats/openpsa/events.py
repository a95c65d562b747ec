"""Basic events. Rates, times and error factors are kept wherever ftlint has a key for them."""

import math
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ftlint.formats.assembly import mention
from ftlint.formats.openpsa.annotations import EVENT_KEYS, GROUP_KEYS, annotations
from ftlint.formats.openpsa.definitions import OWN_INITIATOR, Definition, attributes
from ftlint.formats.openpsa.expressions import Expressions, Value, literal
from ftlint.formats.openpsa.laws import error_factor, law
from ftlint.formats.reading import Reading
from ftlint.model.nodes import Event, Weibull
from ftlint.model.quantities import QuantityError, parse_number
from ftlint.model.span import Written
from ftlint.model.words import figure

_FROZEN = "worked out at the mission time and then held fixed, so `--times` does not move it"
_AVERAGED = "the mean is used, but the uncertainty is left out, as it is no plain lognormal"
_NO_STATE = "no value is given, so false is taken, as the standard says"


class Events:
    """`records` are the parameters that events take their numbers from."""

    def __init__(self, reading: Reading, expressions: Expressions) -> None:
        self._reading, self._expressions = reading, expressions
        self._remarks: dict[str, list[str]] = {}
        self.records: dict[str, Event] = {}

    def house(self, definition: Definition) -> Event:
        name, body = definition.name, definition.element.body
        if not body:
            self._remarks.setdefault(_NO_STATE, []).append(name)
        elif len(body) > 1 or body[0].tag not in ("constant", "bool"):
            self._reading.error(body[-1].span, "a house event holds one `<constant>`")
            body = []
        state = bool(body and literal(self._reading, body[0]))
        fields = annotations(definition.element, {"notes": None})
        return Event(name=name, type="house", state=state, **fields)

    def basic(self, definition: Definition, value: Value | None = None) -> Event:
        """A member of a group is given its value."""
        name, element = definition.name, definition.element
        fields = annotations(element, EVENT_KEYS)
        if value is None and element.body:
            value = self._expressions.value(element, definition.scope)
        if value is None or math.isnan(value.number):
            return Event(name=name, **fields)
        if not 0 <= value.number <= 1:
            message = f"`{name}` has the value {figure(value.number)}, which is not a probability"
            self._reading.error(value.element.span, message, "it must be from 0 to 1")
            return Event(name=name, **fields)
        key, main, times = law(value, self._reading)
        if any(each.name == OWN_INITIATOR for each in attributes(element)):
            key, main, times = "frequency", value, {}
        own: dict[str, Any] = {}
        if key == "weibull":
            own[key] = Weibull(value.operands[1].number, main.number)
        else:
            own[key] = main.number
        if key != "weibull" and (factor := error_factor(main)):
            own["error_factor"] = factor if factor > 1 else None
        unsampled = [each for each in value.operands if each is not main and main is not value]
        if any(each.random for each in unsampled) or (main.random and "error_factor" not in own):
            self._remarks.setdefault(_AVERAGED, []).append(name)
        if main.timed or any(each.timed for each in times.values()):
            self._remarks.setdefault(_FROZEN, []).append(name)
        fields["written"].update({k: _written(each) for k, each in {key: main, **times}.items()})
        if key != "weibull" and (record := self._record(main, own, fields["written"], key)):
            fields["data"] = record.name
            fields = {key: getattr(record, key) for key in (*GROUP_KEYS, "meta")} | fields
        fields |= {key: each.number for key, each in times.items()}
        return Event(name=name, **fields, **own)

    def report(self) -> None:
        for what, events in self._remarks.items():
            mention(self._reading, events, "event", what)

    def _record(
        self, main: Value, own: dict[str, Any], written: dict[str, Written], key: str
    ) -> Event | None:
        """Events that take their number from one parameter are one kind of part."""
        if main.parameter is None:
            return None
        name = main.parameter.name
        if name not in self.records:
            fields = annotations(main.parameter.element, GROUP_KEYS)
            if "text" in fields:  # It describes the number, not the events that take it.
                fields["notes"] = " ".join(filter(None, (fields.pop("text"), fields.get("notes"))))
            fields["written"][key] = written[key]
            self.records[name] = Event(name=name, **fields, **own)
        record = self.records[name]
        return record if replace(record, **own) == record else None


def _written(value: Value) -> Written:
    """What was worked out has no digits of its own."""
    typed = value.element.given.get("value", "").strip()
    with suppress(QuantityError):
        if parse_number(typed) == value.number:
            return Written(typed, value.element.span)
    return Written(figure(value.number), value.element.span)
