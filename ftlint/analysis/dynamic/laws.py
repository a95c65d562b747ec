"""How each leaf of a module fails: at the start with some chance, or at a rate."""

from typing import NamedTuple

import numpy as np

from ftlint.analysis.cases import (
    AS_STATED,
    Cases,
    Value,
    exposure_of,
    group_numbers,
    hazard_of,
    own_number,
    ratio,
    wears,
)
from ftlint.analysis.dynamic.terms import ALWAYS, Part
from ftlint.analysis.dynamic.wiring import Wiring
from ftlint.analysis.engine.diagram import Floats
from ftlint.model.errors import UnsolvedError
from ftlint.model.nodes import Event
from ftlint.model.probability import event_probability, is_assured_software, is_steady_state
from ftlint.model.tree import Model


class Wear(NamedTuple):
    """Rates have a row a case and a column a phase. They act for the last `exposure` hours."""

    active: Floats
    dormant: Floats
    exposure: Floats


Law = Floats | Wear
LEAF_KINDS = frozenset({"leaf", "turn", "pinned", "draw"})


class Laws:
    def __init__(self, wiring: Wiring, model: Model, cases: Cases) -> None:
        self._wiring, self._model, self._cases = wiring, model, cases
        self._groups: dict[str, dict[str, Value]] = {}

    def of(self, leaf: Part) -> Law:
        name, pins = leaf.name, self._cases.pins
        if name in pins or leaf.kind == "pinned":
            return np.array([0.0 if leaf.kind == "turn" else pins.get(name, 0.0)], float)
        if name in self._wiring.coins:
            return np.array([self._wiring.coins[name]], float)
        group = self._wiring.group_of.get(name)
        event = self._checked(name) if group is None else self._pattern(name, group)
        if group is None:
            chance = own_number(name, self._model, self._cases)
        else:
            chance = self._groups[group][name]
        if not wears(event):
            return np.atleast_1d(np.asarray(chance, float))
        scale = self._cases.factors.get(event.name, 1.0)
        if group is not None:
            # The part's rate is the one that gives it the probability that it has in a static tree.
            whole = hazard_of(event, self._model, self._cases)
            with np.errstate(divide="ignore"):
                scale = scale * ratio(np.minimum(-np.log1p(-chance), whole), whole)
        return self._wear(event, np.reshape(scale, (-1, 1)), sleeps=leaf.inputs != (ALWAYS,))

    def _pattern(self, name: str, group: str) -> Event:
        """The event whose course in time a part of a group follows: its own, or the smallest."""
        members = self._model.groups[group].members
        if group not in self._groups:
            for member in members:
                self._checked(member)
            self._groups[group] = group_numbers(group, self._model, self._cases)
        if name not in members:
            name = min(members, key=lambda member: own_number(member, self._model, AS_STATED))
        return self._model.events[name]

    def _checked(self, name: str) -> Event:
        event = self._model.events[name]
        if event.frequency is not None:
            raise UnsolvedError(f"`{name}` is an initiator, which has no place in an order")
        if is_steady_state(event):
            raise UnsolvedError(f"`{name}` is repaired, and here a part that fails stays failed")
        if event.weibull is not None and event.weibull.shape != 1:
            raise UnsolvedError(f"`{name}` is a Weibull, and a Markov chain needs constant rates")
        if event_probability(event, self._model) is None and not is_assured_software(event):
            raise UnsolvedError(f"a number or a time is missing for `{name}`")
        return event

    def _wear(self, event: Event, scale: Floats, sleeps: bool) -> Wear:
        rate = event.rate if event.weibull is None else 1 / event.weibull.scale
        if rate is None:
            rate = 0.0 if sleeps else event.dormant_rate
        by_phase = event.phase_rates or {}
        active = np.array(
            [by_phase.get(phase, rate) for phase in self._model.phases or [""]], float
        )
        dormant = active
        if sleeps and event.dormant_rate is not None:
            dormant = np.full_like(active, event.dormant_rate)
        elif sleeps and event.dormancy is not None:
            dormant = active * event.dormancy
        exposure = np.atleast_1d(np.asarray(exposure_of(event, self._model, self._cases), float))
        return Wear(scale * active, scale * dormant, exposure)
