"""Plays a mission many times over, straight from the format's definitions.

It shares no code with ftlint's analysis. Each timed event draws an amount of hazard that it can
bear, and fails when its rate has used that up.
"""

import math
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np


class State(NamedTuple):
    failed: frozenset
    spoilt: frozenset  # priority gates whose inputs came in the wrong order
    taken: frozenset  # (gate, spare), for each takeover so far
    luck: frozenset  # the draws that came up bad


def under(model, name):
    gate = model.gates.get(name)
    return {name}.union(*(under(model, child) for child in gate.children)) if gate else {name}


class Rules:
    def __init__(self, model):
        self.model = model
        self.spares = sorted((g for g in model.gates.values() if g.kind == "spare"), key=_name)
        self.gates = sorted(model.gates.values(), key=lambda gate: len(under(model, gate.name)))
        self.after = cache(self._after)

    def per_takeover(self, name):
        return name is not None and self.model.events[name].probability is not None

    def free(self, gate, failed, taken):
        used = {spare for _, spare in taken} | {other.inputs[0] for other in self.spares}
        return [name for name in gate.inputs[1:] if name not in failed | used]

    def served(self, gate, failed, taken):
        parts = [gate.inputs[0], *(spare for owner, spare in taken if owner == gate.name)]
        return not failed.issuperset(parts)

    def holds(self, gate, failed, state):
        down = [name in failed for name in gate.inputs]
        if gate.kind == "spare":
            if not self.per_takeover(gate.switch) and gate.switch in failed:
                return down[0]
            return not self.served(gate, failed, state.taken) and not self.free(
                gate, failed, state.taken
            )
        if gate.kind in ("pand", "por"):
            return gate.name not in state.spoilt and (all(down) if gate.kind == "pand" else down[0])
        return sum(down) >= {"and": len(down), "or": 1, "at_least": gate.k}.get(gate.kind, math.inf)

    def _after(self, state, names):
        """The state once these have failed together; None if a restriction forbids that."""
        failed = set(state.failed | names)
        while True:
            count = len(failed)
            for gate in self.gates:
                if self.holds(gate, failed, state):
                    failed.add(gate.name)
            for number, each in enumerate(self.model.dependencies):
                if each.trigger in failed and number in state.luck:
                    failed.update(each.dependents)
            if len(failed) > count:
                continue
            needy = [
                gate
                for gate in self.spares
                if gate.name not in failed and not self.served(gate, failed, state.taken)
            ]
            if not needy:
                break
            gate = needy[0]
            if (gate.name, sum(owner == gate.name for owner, _ in state.taken)) in state.luck:
                failed.add(gate.name)
            else:
                spare = self.free(gate, failed, state.taken)[0]
                state = state._replace(taken=state.taken | {(gate.name, spare)})
        if any(not _in_order(each.names, failed) for each in self.model.sequences):
            return None
        if any(len(failed.intersection(each.names)) > 1 for each in self.model.mutex):
            return None
        spoilt = {
            gate.name
            for gate in self.gates
            if (gate.kind == "pand" and not _in_order(gate.inputs, failed))
            or (gate.kind == "por" and failed.intersection(gate.inputs[1:]))
        }
        return state._replace(failed=frozenset(failed), spoilt=state.spoilt | spoilt)

    def awake(self, name, state):
        """A node is on standby if it is only in parts that nothing has started."""
        places = [
            self.awake(gate.name, state)
            and (part == gate.inputs[0] or (gate.name, part) in state.taken)
            for gate in self.spares
            for part in gate.inputs
            if name in self.within(part)
        ]
        places += [
            any(owner == gate.name for owner, _ in state.taken)
            for gate in self.spares
            if gate.switch == name
        ]
        return any(places) or not places

    def within(self, part):
        gate = self.model.gates.get(part)
        if gate is None or gate.kind == "spare":
            return {part}
        return {part}.union(*map(self.within, gate.inputs))

    def rate(self, event, state, phase):
        if event.name in state.failed or self.after(state, frozenset([event.name])) is None:
            return 0.0
        rate = event.phase_rates[phase] if event.phase_rates else event.rate or 0.0
        if self.awake(event.name, state):
            return rate
        if event.dormant_rate is not None:
            return event.dormant_rate
        return rate * (1 if event.dormancy is None else event.dormancy)

    def occurs(self, name, history):
        """Gates that need no order in time are judged here, on the states at each phase's end."""
        gate = self.model.gates.get(name)
        kinds = {self.model.gates[n].kind for n in under(self.model, name) if n in self.model.gates}
        if not kinds & {"phased", "not", "xor"}:
            return name in history[-1].failed
        if gate.kind == "phased":
            ends = [list(self.model.phases).index(phase) + 1 for phase in gate.phases]
            return any(
                self.occurs(each, history[:end])
                for each, end in zip(gate.inputs, ends, strict=True)
                if end <= len(history)
            )
        down = sum(self.occurs(each, history) for each in gate.inputs)
        if gate.kind in ("not", "xor"):
            return down == (gate.kind == "xor")
        return down >= {"and": len(gate.inputs), "or": 1, "at_least": gate.k}[gate.kind]


def _name(gate):
    return gate.name


def _in_order(names, failed):
    down = [name in failed for name in names]
    return down == sorted(down, reverse=True)


def simulate(model, trials, seed):
    """The share of the missions in which the first top occurs."""
    rules, random = Rules(model), np.random.default_rng(seed)
    states, numbers = [], {}

    def number(state):
        if state not in numbers:
            numbers[state] = len(states)
            states.append(state)
        return numbers[state]

    def each_distinct(keys, function):
        distinct, back = np.unique(keys, return_inverse=True)
        return np.array([function(key) for key in distinct.tolist()])[back]

    draws = {at: each.probability for at, each in enumerate(model.dependencies)}
    draws |= {n: e.probability for n, e in model.events.items() if e.probability is not None}
    for gate in rules.spares:
        if rules.per_takeover(gate.switch):
            chance = model.events[gate.switch].probability
            draws |= {(gate.name, count): chance for count in range(len(gate.inputs) - 1)}
    falls = np.zeros(trials, int)
    for bit, chance in enumerate(draws.values()):
        falls += (random.random(trials) < chance) << bit
    empty = frozenset()

    def first(fall):
        luck = frozenset(key for bit, key in enumerate(draws) if fall >> bit & 1)
        return number(State(empty, empty, empty, luck))

    def started(at):
        return number(rules.after(states[at], states[at].luck.intersection(model.events)))

    now = each_distinct(falls, first)
    timed = [event for event in model.events.values() if event.probability is None]
    begins = np.array([model.mission_time - (e.exposure or model.mission_time) for e in timed])
    left = random.exponential(size=(trials, len(timed)))
    phases = model.phases or {None: model.mission_time}
    ends = np.cumsum(list(phases.values()))
    marks = sorted({0.0, *begins, *ends})
    history = []
    for start, stop in pairwise(marks):
        if start == 0:
            now = each_distinct(now, started)
        phase = list(phases)[np.searchsorted(ends, stop)]
        live, time = np.arange(trials), np.full(trials, stop - start)

        def rates(at, phase=phase, acting=begins <= start):
            return acting * [rules.rate(event, states[at], phase) for event in timed]

        def failing(key):
            at, which = divmod(key, len(timed))
            return number(rules.after(states[at], frozenset([timed[which].name])))

        while len(live) and timed:
            rate = each_distinct(now[live], rates)
            waits = np.divide(left[live], rate, out=np.full(rate.shape, np.inf), where=rate > 0)
            wait = np.minimum(waits.min(axis=1), time[live])
            left[live] -= rate * wait[:, None]
            fails = wait < time[live]
            time[live] -= wait
            live = live[fails]
            now[live] = each_distinct(now[live] * len(timed) + waits[fails].argmin(axis=1), failing)
        if stop in ends:
            history.append(now.copy())
    shape = [len(states)] * len(history)

    def top_occurs(key):
        return rules.occurs(model.tops[0], [states[at] for at in np.unravel_index(key, shape)])

    return each_distinct(np.ravel_multi_index(history, shape), top_occurs).mean()
