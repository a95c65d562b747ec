"""The names, formulas and expressions of an Open-PSA file, in the forms that SCRAM accepts."""

import math
import re
from collections.abc import Iterable, Mapping
from itertools import count
from xml.etree.ElementTree import Element

from ftlint.formats.writers.values import spelled
from ftlint.model.nodes import Event, Gate
from ftlint.model.probability import event_probability, exposure_time, is_steady_state, spread
from ftlint.model.tree import Model

# The letters that every edition of XML allows in a name.
_LETTER = "A-Za-z_\xc0-\xd6\xd8-\xf6\xf8-\xff\u0410-\u044f\u4e00-\u9fa5"
IDENTIFIER = re.compile(f"[{_LETTER}][{_LETTER}0-9]*(?:-[{_LETTER}0-9]+)*")
_LONGEST = 200


def identifiers(names: Iterable[str], reserved: str) -> dict[str, str]:
    """For each name, a distinct one that XML allows: itself wherever that can be."""
    mapped = {name: name for name in names}
    taken, serial = {*mapped, reserved}, count(2)
    for name in mapped:
        if name == reserved or len(name) > _LONGEST or not IDENTIFIER.fullmatch(name):
            stem = new = re.sub(
                f"[^{_LETTER}0-9-]|^(?=[0-9])|^-|-(?![{_LETTER}0-9])", "_", name[:_LONGEST]
            )
            while new in taken:
                new = f"{stem}_{next(serial)}"
            mapped[name] = new
            taken.add(new)
    return mapped


def node(tag: str, *children: Element | float, **attributes: str) -> Element:
    element = Element(tag, attributes)
    for child in children:
        element.append(child if isinstance(child, Element) else node("float", value=spelled(child)))
    return element


def formula(gate: Gate, model: Model, ids: Mapping[str, str]) -> Element:
    """SCRAM takes no input twice, no AND or OR of one input, and no vote of one or of all."""
    kind = {"inhibit": "and", "at_least": "atleast"}.get(gate.kind, gate.kind)
    if kind == "atleast" and gate.k in (1, len(gate.inputs)):
        kind = "or" if gate.k == 1 else "and"
    inputs: list[Element] = []
    seen: set[str] = set()
    for name in gate.inputs:
        is_house = name in model.events and model.events[name].type == "house"
        tag = "gate" if name in model.gates else "house-event" if is_house else "basic-event"
        reference = node(tag, name=ids[name])
        if name not in seen:
            inputs.append(reference)
        elif kind not in ("and", "or"):
            inputs.append(node("not", node("not", reference)))
        seen.add(name)
    if len(inputs) == 1 and kind != "not":
        return inputs[0]
    return node(kind, *inputs, **({"min": str(gate.k)} if kind == "atleast" else {}))


def main_number(event: Event) -> Element | None:
    """The probability, rate or frequency, with its uncertainty where SCRAM can sample that."""
    stated = (event.probability, event.rate, event.frequency, event.dormant_rate)
    number = next((each for each in stated if each is not None), None)
    if number is None:
        return None
    lognormal = spread(event)
    if number and lognormal and event.error_factor and event.error_factor > 1:
        highest = number * lognormal.median * math.exp(min(3 * lognormal.sigma, 700))
        if highest <= 1 or event.rate is not None:
            return node("lognormal-deviate", number, event.error_factor, 0.95)
    return node("float", value=spelled(number))


def expression(
    event: Event, model: Model, number: Element | None, mission: Element
) -> Element | None:
    """`number` is the event's `main_number`, or a parameter that stands for it."""
    hours = exposure_time(event, model)
    lasts = hours is None or (event.exposure is None and event.check_interval is None)
    time = mission if hours is None or lasts else hours
    if event.weibull is not None:
        return node("Weibull", event.weibull.scale, event.weibull.shape, 0, time)
    chance = event_probability(event, model) or 0.0
    if event.probability is not None and event.demands is not None:
        return node("float", value=spelled(chance))
    if number is None or event.probability is not None or event.frequency is not None:
        return number
    if is_steady_state(event):
        if not (event.rate and event.repair_time):
            return node("float", value=spelled(chance))
        # Starting in the steady state, it stays there whatever the time.
        return node("GLM", chance, number, 1 / event.repair_time, 0)
    if event.rate and hours and event.check_interval and hours <= event.check_interval:
        return node("periodic-test", number, event.check_interval, event.check_interval, hours)
    return node("exponential", number, time)
