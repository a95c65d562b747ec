"""Basic events. Rates, times and error factors are kept wherever ftlint has a key for them."""

import math
from dataclasses import replace
from typing import Any

from ftlint.formats.assembly import YEAR, mention
from ftlint.formats.openpsa.annotations import EVENT_KEYS, GROUP_KEYS, annotations
from ftlint.formats.openpsa.definitions import Definition, attributes
from ftlint.formats.openpsa.expressions import Expressions, Value, literal
from ftlint.formats.openpsa.functions import last_test
from ftlint.formats.reading import Reading
from ftlint.model.nodes import Event, Weibull
from ftlint.model.span import Written
from ftlint.model.words import figure

# The attribute with which `convert` marks a number that is a frequency.
OWN_INITIATOR = "ftlint-initiator"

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
        key, main, times = self._law(value)
        if any(each.name == OWN_INITIATOR for each in attributes(element)):
            key, main, times = "frequency", value, {}
            del fields["meta"][OWN_INITIATOR]
            fields["meta"] = fields["meta"] or None
        own: dict[str, Any] = {}
        if key == "weibull":
            own[key] = Weibull(value.operands[1].number, main.number)
        else:
            own[key] = main.number
        if key != "weibull" and (factor := _error_factor(main)):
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

    def _law(self, value: Value) -> tuple[str, Value, dict[str, Value]]:
        """The key of the event's main number, that number, and its times by their keys."""
        match value.element.tag, value.operands:
            case "exponential", (rate, time):
                rate, time = self._in_hours(rate, time)
                return "rate", rate, {} if time.is_mission else {"exposure": time}
            case "weibull", (scale, _, start, time):
                worn = time._replace(number=max(time.number - start.number, 0.0))
                lasts = time.is_mission and not start.number
                return "weibull", scale, {} if lasts else {"exposure": worn}
            case "periodic-test", (rate, interval, first, time):
                rate, interval, first, time = self._in_hours(rate, interval, first, time)
                since = last_test(interval.number, first.number, time.number)[1]
                times = {"check_interval": interval}
                if since != interval.number or time.timed:
                    times["exposure"] = time._replace(number=since)
                return "rate", rate, times
            case "glm", (on_demand, rate, repair, time):
                rate, time = self._in_hours(rate, time)
                if not on_demand.number and not repair.number:
                    return "rate", rate, {} if time.is_mission else {"exposure": time}
                steady = rate.number / (rate.number + repair.number or 1)
                if repair.number and math.isclose(steady, value.number, rel_tol=1e-12):
                    hours = float(f"{1 / repair.number:.15g}")
                    return "rate", rate, {"repair_time": repair._replace(number=hours)}
        return "probability", value, {}

    def _in_hours(self, rate: Value, *times: Value) -> list[Value]:
        """Other tools multiply whatever the units are, so mixed units have two readings."""
        units = {
            each.unit.removesuffix("-1") or each.is_mission * "hours" for each in (rate, *times)
        }
        units &= {"hours", "years", "fit"}
        if units == {"years"} and not any(time.timed for time in times):
            longer = [time._replace(number=time.number * YEAR) for time in times]
            return [rate._replace(number=rate.number / YEAR), *longer]
        if units - {"hours"}:
            self._reading.error(
                rate.element.span,
                "this rate and its time are not both in hours, and tools differ on converting them",
                "give the rate per hour and the time in hours",
            )
        return [rate, *times]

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


def _error_factor(value: Value) -> float | None:
    """At the 95th percentile, whichever way the lognormal is given."""
    if value.element.tag != "lognormal-deviate" or any(each.random for each in value.operands):
        return None
    from statistics import NormalDist

    _, spread, *level = (each.number for each in value.operands)
    if level == [0.95]:
        return spread
    sigma = math.log(spread) / NormalDist().inv_cdf(level[0]) if level else spread
    return math.exp(min(sigma * NormalDist().inv_cdf(0.95), 700))


def _written(value: Value) -> Written:
    """What was worked out has no digits of its own."""
    typed = value.element.given.get("value", "") if not value.unit.startswith("years") else ""
    return Written(typed.strip() or figure(value.number, 6), value.element.span)
