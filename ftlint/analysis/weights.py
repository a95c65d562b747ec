"""The number that each name in a cut set stands for."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from ftlint.analysis.cover import coin_name
from ftlint.analysis.groups import split_totals
from ftlint.model.probability import event_probability, is_assured_software, is_quantified
from ftlint.model.tree import Model


@dataclass(frozen=True)
class Weights:
    model: Model

    @cached_property
    def quantified(self) -> bool:
        return is_quantified(self.model)

    @cached_property
    def _totals(self) -> Mapping[str, float]:
        totals = {}
        for name, event in self.model.events.items():
            number = (
                event_probability(event, self.model) if event.frequency is None else event.frequency
            )
            if number is not None or is_assured_software(event):
                totals[name] = number or 0.0
        return totals

    @cached_property
    def of(self) -> Mapping[str, float]:
        """Probabilities, and frequencies per hour. A name that lacks one is not here."""
        weights = dict(self._totals)
        for group in self.model.groups.values():
            if all(member in weights for member in group.members):
                weights.update(split_totals(group, self._totals))
        return weights | {coin_name(each): each.probability for each in self.model.dependencies}

    def missing_among(self, events: Iterable[str]) -> tuple[str, ...]:
        if len(self._totals) == len(self.model.events):
            return ()
        needed = dict.fromkeys(events)
        for group in self.model.groups.values():
            if any(member in needed for member in group.members):
                needed.update(dict.fromkeys(group.members))
        return tuple(name for name in needed if name not in self._totals)
