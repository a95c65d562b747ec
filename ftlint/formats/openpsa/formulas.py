"""Formulas to gates. A nested formula, or a connective that ftlint lacks, gives synthetic ones."""

import math
from itertools import count

from ftlint.formats.assembly import Draft, Input, build_gates, mention
from ftlint.formats.openpsa.annotations import GATE_KEYS, annotations
from ftlint.formats.openpsa.definitions import Definition, Definitions
from ftlint.formats.openpsa.elements import Element, refuse_extras
from ftlint.formats.openpsa.expressions import literal
from ftlint.model.graph import post_order
from ftlint.model.nodes import Event, Gate, GateKind
from ftlint.model.span import Span
from ftlint.model.words import counted

_REFERENCES = frozenset({"gate", "basic-event", "house-event", "event"})
_OPERANDS = {"not": 1, "iff": 2, "imply": 2}
# A gate's kind, inputs and k, and whether its output is inverted.
Logic = tuple[GateKind, list[Input], int | None, bool]


class Formulas:
    """`events` are those that no file defines: constants, and basic events that are only used."""

    def __init__(self, definitions: Definitions) -> None:
        self._definitions, self._reading = definitions, definitions.reading
        self._drafts: list[Draft] = []
        self._houses: dict[bool, str] = {}
        self._serial = count(1)
        self.events: dict[str, Event] = {}
        gates = [each for each in definitions.nodes.values() if each.kind == "gate"]
        walks = [post_order(each.element.body, _nested) for each in gates]
        self._used = {c.name for walk in walks for part in walk for c in (part, *part.children)}
        for definition, walk in zip(gates, walks, strict=True):
            self._define(definition, walk)
        self.gates = build_gates(self._reading, self._drafts)
        undefined = [name for name, event in self.events.items() if event.type != "house"]
        mention(self._reading, undefined, "event", "used but never defined, so with no number")

    def _define(self, owner: Definition, walk: list[Element]) -> None:
        self._serial, body = count(1), owner.element.body
        logic: Logic = ("or", [], None, False)
        if len(body) != 1:
            message = f"`{owner.name}` has {counted(len(body), 'formula')}, and a gate takes one"
            self._refuse(owner, owner.element.span, message)
            walk = []
        nested: dict[Element, Input] = {}
        first = len(self._drafts)
        for part in walk:
            operands = [part] if part.tag in _REFERENCES else part.children
            inputs = [nested.get(each) or self._reference(each, owner) for each in operands]
            if part is body[0]:
                logic = self._logic(part, inputs, owner)
            elif part.tag == "not" and len(inputs) == 1 and not inputs[0].negated:
                nested[part] = inputs[0]._replace(negated=True)
            elif part.tag == "constant":
                nested[part] = self._house(bool(literal(self._reading, part)), part.span)
            else:
                nested[part] = self._make(owner, part.span, self._logic(part, inputs, owner))
        kind, inputs, k, inverted = logic
        fields = annotations(owner.element, GATE_KEYS)
        gate = Gate(name=owner.name, kind=kind, inputs=(), k=k, **fields)
        self._drafts.insert(first, Draft(gate, inputs, inverted))

    def _logic(self, part: Element, inputs: list[Input], owner: Definition) -> Logic:
        tag, span = part.tag, part.span
        if len(inputs) != _OPERANDS.get(tag, len(inputs)):
            message = f"`<{tag}>` takes {counted(_OPERANDS[tag], 'input')}, not {len(inputs)}"
            return self._refuse(owner, span, message)
        match tag:
            case "and" | "nand":
                return "and", inputs, None, tag == "nand"
            case "or" | "nor" | "gate" | "basic-event" | "house-event" | "event":
                return "or", inputs, None, tag == "nor"
            case "not":
                return "not", inputs, None, False
            case "xor" | "iff":
                odd = inputs[:1]
                for other in inputs[1:-1]:
                    odd = [self._make(owner, span, ("xor", [*odd, other], None, False))]
                if len(inputs) < 2:
                    return "or", inputs, None, False
                return "xor", [*odd, inputs[-1]], None, tag == "iff"
            case "imply":
                unless = inputs[0]._replace(negated=not inputs[0].negated)
                return "or", [unless, inputs[1]], None, False
            case "constant":
                return "or", [self._house(bool(literal(self._reading, part)), span)], None, False
            case "atleast" | "cardinality":
                return self._count(part, inputs, owner)
        return self._refuse(owner, span, f"`<{tag}>` is not an Open-PSA formula")

    def _count(self, part: Element, inputs: list[Input], owner: Definition) -> Logic:
        keys = ("min", "max") if part.tag == "cardinality" else ("min",)
        refuse_extras(self._reading, part, *keys, is_leaf=False)
        bounds = [literal(self._reading, part, key) for key in keys]
        if any(map(math.isnan, bounds)):
            return "or", inputs, None, False
        if any(each < 0 or not each.is_integer() for each in bounds) or bounds[0] > bounds[-1]:
            message = (
                f"`<{part.tag}>` needs whole numbers from 0, with `min` no more than any `max`"
            )
            return self._refuse(owner, part.span, message)
        least = int(bounds[0])
        enough: Logic = ("at_least", inputs, least, False)
        if least == 0:
            enough = "or", [self._house(True, part.span), *inputs], None, False
        if part.tag == "atleast" or bounds[1] >= len(inputs):
            return enough
        many = self._make(owner, part.span, ("at_least", inputs, int(bounds[1]) + 1, False))
        if least == 0:
            return "not", [many], None, False
        both = [self._make(owner, part.span, enough), many._replace(negated=True)]
        return "and", both, None, False

    def _reference(self, element: Element, owner: Definition) -> Input:
        name, kind = element.name, element.given.get("type", element.tag)
        refuse_extras(self._reading, element, "name", "type")
        if found := self._definitions.find(name, kind, owner.scope):
            return Input(found.name, element.span)
        if not name:
            self._reading.error(element.span, f"`<{element.tag}>` has no name")
        elif kind in ("gate", "house-event"):
            self._definitions.undefined(element, kind)
        if name not in self.events:
            self._reading.limit_nodes(len(self.events), element.span)
            self.events[name] = Event(name=name, span=element.span)
        return Input(name, element.span)

    def _make(self, owner: Definition, span: Span, logic: Logic) -> Input:
        kind, inputs, k, inverted = logic
        self._reading.limit_nodes(len(self._drafts), span)
        name = self._fresh(f"{owner.name[:100]}_{next(self._serial)}")
        gate = Gate(name=name, kind=kind, inputs=(), k=k, span=span, synthetic=True)
        self._drafts.append(Draft(gate, inputs, inverted))
        return Input(name, span)

    def _house(self, state: bool, span: Span) -> Input:
        if state not in self._houses:
            name = self._houses[state] = self._fresh(str(state).upper())
            text = f"The constant {str(state).lower()}"
            self.events[name] = Event(name=name, type="house", state=state, text=text, span=span)
        return Input(self._houses[state], span)

    def _fresh(self, name: str) -> str:
        while name in self._definitions.nodes or name in self._used:
            name += "_"
        self._used.add(name)
        return name

    def _refuse(self, owner: Definition, span: Span, message: str) -> Logic:
        self._reading.error(span, message)
        self._reading.damaged.update((span, owner.element.span))
        return "or", [], None, False


def _nested(part: Element) -> list[Element]:
    return [] if part.tag in _REFERENCES else [c for c in part.children if c.tag not in _REFERENCES]
