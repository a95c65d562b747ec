"""Phased missions: a copy of the logic for each phase, over events that stay failed.

An event has failed by the end of a phase if it has by the end of the next, and then only if one
more independent variable says that it came so early.
"""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from ftlint.analysis.cases import Block, Cases, Value, own_number, ratio, wears
from ftlint.analysis.cover import lower
from ftlint.analysis.engine.circuit import FALSE, Circuit
from ftlint.analysis.groups import shared_failures
from ftlint.model.errors import UnsolvedError
from ftlint.model.graph import influences
from ftlint.model.probability import is_steady_state
from ftlint.model.tree import Model

# Before a phased gate's name, stands for its having occurred in an earlier phase.
_EARLIER = "\0"


class Stage(NamedTuple):
    """The logic at the end of one phase, and the nodes of it that matter, inputs first."""

    model: Model
    nodes: Mapping[str, None]


def stages_of(model: Model, top: str) -> list[Stage]:
    """A mission without phases has one stage. A phase that the model lacks never comes."""
    phased = {name: gate for name, gate in model.gates.items() if gate.kind == "phased"}
    stages: list[Stage] = []
    wanted = [top]
    for phase in reversed([*model.phases] or [""]):
        gates = dict(model.gates)
        for name, gate in phased.items():
            now = [
                each for each, when in zip(gate.inputs, gate.phases, strict=True) if when == phase
            ]
            gates[name] = replace(gate, kind="or", inputs=(_EARLIER + name, *now))
        logic = replace(model, gates=gates)
        stages.append(Stage(logic, dict.fromkeys(influences(logic, wanted))))
        wanted = [name for name in stages[-1].nodes if name in phased]
    return stages[::-1]


@dataclass
class Timeline:
    """`static` and `literals` are for the end of the mission. `given` is by name and phase."""

    model: Model
    stages: Sequence[Stage]
    circuit: Circuit
    static: Mapping[str, Block]
    literals: Mapping[str, int]
    given: dict[tuple[str, int], int] = field(default_factory=dict)
    _early: dict[str, None] = field(default_factory=dict)

    def phases_of(self, name: str) -> list[int]:
        return [at for at, stage in enumerate(self.stages) if name in stage.nodes]

    def literal(self, top: str) -> int:
        found: Mapping[str, int] = {}
        for at, (logic, nodes) in enumerate(self.stages):
            given = {name: self.given[name, at] for name in nodes if (name, at) in self.given}
            for name in nodes:
                if name.startswith(_EARLIER):
                    given[name] = found.get(name.removeprefix(_EARLIER), FALSE)
            found = lower(logic, nodes, self.circuit, partial(self._leaf, at), given)
        return found[top]

    def _leaf(self, phase: int, name: str) -> int:
        event, last = self.model.events.get(name), len(self.stages) - 1
        if event and is_steady_state(event) and len(self.phases_of(name)) > 1:
            raise UnsolvedError(
                f"there is no exact method for `{name}`: it is repaired, and from one phase to "
                "the next a part that fails stays failed"
            )
        at_end = self.literals.get(name) or self.circuit.variable(self._at_end(name))
        if phase == last or (event and not wears(event) and name not in self._group_of):
            return at_end
        self._early[name] = None
        earlier = (self.circuit.variable(("by", name, at)) for at in range(phase, last))
        return self.circuit.all_of([at_end, *earlier])

    def _at_end(self, key: Hashable) -> Hashable:
        """With several phases an event is more than one variable, so none bears its name."""
        return ("end", key) if isinstance(key, str) and len(self.stages) > 1 else key

    @cached_property
    def _group_of(self) -> Mapping[str, str]:
        groups = self.model.groups.values()
        return {name: g.name for g in groups for name in (*g.members, *shared_failures(g))}

    def blocks(self) -> dict[str, Block]:
        """The static blocks, with the variables of the earlier phases added."""
        named: dict[Block, list[str]] = {}
        for name, block in self.static.items():
            named.setdefault(block, []).append(name)
        extended = {block: partial(self._block, block, each) for block, each in named.items()}
        return {name: extended[block] for name, block in self.static.items()}

    def _block(
        self, static: Block, names: Sequence[str], model: Model, cases: Cases
    ) -> Mapping[Hashable, Value]:
        chances = {self._at_end(key): value for key, value in static(model, cases).items()}
        early = [name for name in names if name in self._early]
        if not early:
            return chances
        later = self._numbers(early, static, model, cases)
        for at, hours in reversed([*enumerate([*model.phases.values()][1:])]):
            cases = replace(cases, ahead=cases.ahead - hours)
            sooner = self._numbers(early, static, model, cases)
            for name in early:
                if np.any(sooner[name] > later[name] * (1 + 1e-9)):
                    raise UnsolvedError(
                        f"there is no exact method for `{name}` in a phased mission: what its "
                        "common-cause group leaves as its own share falls with time"
                    )
                chances["by", name, at] = np.minimum(ratio(sooner[name], later[name]), 1.0)
            later = sooner
        return chances

    def _numbers(
        self, names: Sequence[str], static: Block, model: Model, cases: Cases
    ) -> Mapping[Any, Value]:
        if names[0] in model.events and names[0] not in self._group_of:
            return {name: own_number(name, model, cases) for name in names}
        return static(model, cases)
