"""The one object that checks and commands ask about a model. It is lazy, and remembers."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from ftlint.analysis.budget import Budget
from ftlint.analysis.engine.compiler import Compiler
from ftlint.analysis.groups import SharedFailure, shared_failures
from ftlint.analysis.impact import as_cases, same_logic, touched
from ftlint.analysis.logic import Logic
from ftlint.analysis.numbers import Figure
from ftlint.analysis.solution import Solution
from ftlint.analysis.weights import Weights
from ftlint.model.correction import Correction
from ftlint.model.finding import Impact
from ftlint.model.graph import roots
from ftlint.model.tree import Model

_WORK_PER_NODE = 30


class Analysis:
    def __init__(
        self, model: Model, budget: Budget | None = None, logic: Logic | None = None
    ) -> None:
        self.model = model
        self.logic = logic or Logic(model, Compiler(budget or Budget()))
        self.budget = self.logic.compiler.budget
        self.weights = Weights(model)
        self._solutions: dict[str, Solution] = {}
        self._trial_work = 0

    def gate(self, name: str) -> Solution:
        """The solution of any gate or event."""
        if name not in self._solutions:
            self._solutions[name] = Solution(name, self.model, self.logic, self.weights)
        return self._solutions[name]

    @cached_property
    def tops(self) -> tuple[Solution, ...]:
        """A library's tops are the gates that nothing uses."""
        return tuple(map(self.gate, self.model.tops or roots(self.model)))

    def occurs(self, gate: str, failed: Collection[str]) -> bool:
        return self.logic.occurs(gate, failed)

    def lone_causes(self, gate: str) -> tuple[str, ...]:
        """The gate's one-event cut sets. They need no diagram, so no budget can lose one."""
        return self.logic.lone_causes(gate)

    @property
    def constants(self) -> Mapping[str, bool]:
        return self.logic.constants

    @cached_property
    def shared_failures(self) -> Mapping[str, SharedFailure]:
        groups = self.model.groups.values()
        return {name: each for group in groups for name, each in shared_failures(group).items()}

    def variant(self, model: Model) -> "Analysis":
        """The analysis of a changed model, which reuses every diagram that still fits."""
        fits = same_logic(self.model, model)
        return Analysis(model, logic=self.logic if fits else Logic(model, self.logic.compiler))

    def figures(self, names: Iterable[str]) -> Mapping[str, Figure]:
        """The figures of these nodes, in turn, for as long as the work budget lasts."""
        compiler, found = self.logic.compiler, {}
        limit = compiler.spent + self.budget.work
        plain = self._plain_events
        for name in names:
            if name in plain:
                chance = self.weights.of[name]
                found[name] = Figure(chance, True, (chance, chance))
                continue
            solved = name in self._solutions or name in self.model.events
            if (solved or compiler.spent <= limit) and (result := self.gate(name).figure):
                found[name] = result
        return found

    @property
    def _plain_events(self) -> set[str]:
        """The events whose figure is just their own probability, and needs no diagram."""
        model = self.model
        if model.sequences or model.mutex or not self.weights.quantified:
            return set()
        plain = {
            name
            for name, event in model.events.items()
            if name in self.weights.of
            and (event.frequency, event.dormancy, event.dormant_rate) == (None, None, None)
        }
        members = (group.members for group in model.groups.values())
        return plain.difference(*members, *(each.dependents for each in model.dependencies))

    def impacts(self, corrections: Sequence[Correction]) -> list[Impact | None]:
        """Each correction's effect on the top that it moves most.

        None without numbers, and for a change of logic once the work budget is spent.
        """
        if not corrections:
            return []
        reach = [touched(self.model, correction) for correction in corrections]
        tried: list[list[Impact]] = [[] for _ in corrections]
        waiting: list[list[Solution]] = [[] for _ in corrections]
        for top in self.tops:
            nodes = set(top.nodes)
            affected = [index for index, names in enumerate(reach) if not names.isdisjoint(nodes)]
            if not affected or top.numbers is None:
                continue
            cases = {index: as_cases(top.numbers, corrections[index]) for index in affected}
            changes = [change for each in cases.values() for _, change in each or ()]
            results = iter(top.numbers.what_if(changes))
            for index, each in cases.items():
                if each is None:
                    waiting[index].append(top)
                else:
                    corrected = sum(weight * next(results) for weight, _ in each)
                    tried[index].append(_impact(top, top.numbers.figure, corrected, True))
        for index, tops in enumerate(waiting):
            if tops:
                tried[index] += self._recomputed(corrections[index], tops)
        return [max(found, key=lambda each: each.spread, default=None) for found in tried]

    def _recomputed(self, correction: Correction, tops: Sequence[Solution]) -> list[Impact]:
        if self._trial_work > self.budget.work:
            return []
        # The same caches, but one correction must not take what a whole analysis may.
        budget = replace(self.budget, nodes=min(self.budget.nodes, self.budget.work))
        compiler, found = replace(self.logic.compiler, budget=budget, spent=0), []
        model = correction.apply(self.model)
        corrected = Analysis(model, logic=Logic(model, compiler))
        for top in tops:
            stated = top.figure
            if stated and stated.exact and (result := corrected.gate(top.name).figure):
                found.append(_impact(top, stated, result.value, result.exact))
        size = len(self.model.gates) + len(self.model.events)
        self._trial_work += compiler.spent + _WORK_PER_NODE * size
        return found


def _impact(top: Solution, stated: Figure, corrected: float, exact: bool) -> Impact:
    gate, measured = top.model.gates.get(top.name), top.against_target
    misses = False
    if gate and gate.target and measured is not None and stated.value and top.meets_target:
        misses = measured * corrected / stated.value > gate.target.value
    return Impact(
        top.name, stated.value, corrected, stated.is_frequency, exact and stated.exact, misses
    )
