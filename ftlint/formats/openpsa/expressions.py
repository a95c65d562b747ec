"""The values of expressions. One that was refused is NaN, so that it is reported only once."""

import math
from typing import NamedTuple

from ftlint.formats.assembly import YEAR
from ftlint.formats.openpsa.definitions import OWN_MISSION, Definition, Definitions
from ftlint.formats.openpsa.elements import Element, refuse_extras
from ftlint.formats.openpsa.functions import FUNCTIONS
from ftlint.formats.reading import Reading
from ftlint.model.graph import post_order
from ftlint.model.quantities import QuantityError, parse_number
from ftlint.model.words import counted, figure

_LITERALS = ("float", "int", "bool", "constant")
_MISSION = ("system-mission-time", "mission-time")
_TRUTH = {"true": 1.0, "false": 0.0}

# An expression, and the container in which its names are looked up.
Place = tuple[Element, str]


class Value(NamedTuple):
    """`element` gives the number, once parameters are followed; `parameter` is the last of those.

    `timed` and `random` say whether the mission time or a deviate is anywhere in it.
    """

    number: float
    element: Element
    operands: tuple["Value", ...] = ()
    parameter: Definition | None = None
    unit: str = ""
    timed: bool = False
    random: bool = False

    @property
    def is_mission(self) -> bool:
        return self.timed and not self.operands


def literal(reading: Reading, element: Element, key: str = "value") -> float:
    text = element.given.get(key, "").strip()
    if element.tag in ("bool", "constant") and text.lower() in _TRUTH:
        return _TRUTH[text.lower()]
    try:
        if not text:
            raise QuantityError(f"`<{element.tag}>` has no `{key}`")
        if element.tag in ("bool", "constant") and text not in ("0", "1"):
            raise QuantityError(f"`{text}` is neither true nor false")
        return 0 - parse_number(text[1:]) if text[0] in "-\u2212" else parse_number(text)
    except QuantityError as error:
        reading.error(element.span, str(error))
        return math.nan


class Expressions:
    """`mission` is the mission time, if it was given or an expression has needed one."""

    def __init__(self, definitions: Definitions) -> None:
        self._definitions, self._reading = definitions, definitions.reading
        self._values: dict[Element, Value] = {}
        self.mission = self._reading.options.mission_time
        if own := definitions.parameters.get(OWN_MISSION):
            stated = self.value(own.element, own.scope)
            self.mission = self.mission or (stated.number if stated.number >= 0 else None)
            self._values[own.element] = Value(self._mission(), own.element, timed=True)

    def value(self, holder: Element, scope: str) -> Value:
        """Of the one expression in a definition."""
        for element, its_scope in post_order([(holder, scope)], self._unknown):
            if element not in self._values:
                self._values[element] = self._evaluate(element, its_scope, element is holder)
        return self._values[holder]

    def _unknown(self, place: Place) -> list[Place]:
        return [] if place[0] in self._values else self._operands(*place)

    def _operands(self, element: Element, scope: str) -> list[Place]:
        if element.tag == "parameter":
            found = self._definitions.find(element.name, "parameter", scope)
            return [(found.element, found.scope)] if found else []
        return [
            (each, scope)
            for child in element.body
            for each in (child.children if child.tag in ("case", "bin") else [child])
        ]

    def _evaluate(self, element: Element, scope: str, is_holder: bool) -> Value:
        tag, unit = element.tag, element.given.get("unit", "").lower()
        if tag in (*_LITERALS, *_MISSION, "parameter"):
            refuse_extras(self._reading, element, "name", "value", "unit")
        if tag in _LITERALS:
            return Value(literal(self._reading, element), element, unit=unit)
        if tag in _MISSION:
            return Value(self._mission(), element, unit=unit, timed=True)
        places = self._operands(element, scope)
        operands = tuple(self._values[each] for each, _ in places if each in self._values)
        if len(operands) < len(places):
            return self._refuse(element, f"the value of `{element.name or tag}` depends on itself")
        if tag == "parameter":
            found = self._definitions.find(element.name, "parameter", scope)
            if found is None:
                self._definitions.undefined(element, "parameter")
                return Value(math.nan, element)
            inner = operands[0]
            return inner._replace(parameter=inner.parameter or found, unit=unit or inner.unit)
        if is_holder or tag == "define-parameter":
            if len(operands) != 1:
                return self._refuse(element, f"`<{tag}>` takes one expression, not {len(operands)}")
            return operands[0]._replace(unit=unit or operands[0].unit)
        if tag in ("ite", "switch"):
            return self._choose(element, operands)
        return self._call(element, operands)

    def _choose(self, element: Element, operands: tuple[Value, ...]) -> Value:
        if len(operands) % 2 == 0 or (element.tag == "ite" and len(operands) != 3):
            message = f"`<{element.tag}>` needs a value for each condition, and one for otherwise"
            return self._refuse(element, message)
        cases = zip(operands[::2], operands[1::2], strict=False)
        chosen = next((value for condition, value in cases if condition.number), operands[-1])
        if any(each.timed or each.random for each in operands[:-1:2]):
            return _derived(chosen.number, element, operands)
        return chosen

    def _call(self, element: Element, operands: tuple[Value, ...]) -> Value:
        tag, numbers = element.tag, [each.number for each in operands]
        if tag not in FUNCTIONS:
            return self._refuse(element, f"ftlint cannot evaluate `<{tag}>`")
        if any(map(math.isnan, numbers)):
            return Value(math.nan, element)
        try:
            number = float(FUNCTIONS[tag](*numbers))
        except TypeError:
            message = f"ftlint cannot evaluate `<{tag}>` with {counted(len(numbers), 'argument')}"
            return self._refuse(element, message)
        except (ValueError, ArithmeticError):
            number = math.nan
        if not math.isfinite(number):
            given = ", ".join(map(figure, numbers[:12]))
            return self._refuse(element, f"`<{tag}>` has no value for the arguments {given}")
        return _derived(number, element, operands)

    def _mission(self) -> float:
        if self.mission is None:
            self.mission = YEAR
            self._reading.notice(
                "the file holds no mission time, so 8760 h is used, as SCRAM does; "
                "give another with --mission-time"
            )
        return self.mission

    def _refuse(self, element: Element, message: str) -> Value:
        self._reading.error(element.span, message, "write the number itself in a `<float>`")
        return Value(math.nan, element)


def _derived(number: float, element: Element, operands: tuple[Value, ...]) -> Value:
    timed = any(each.timed for each in operands)
    random = element.tag.endswith(("-deviate", "histogram")) or any(e.random for e in operands)
    return Value(number, element, operands, timed=timed, random=random)
