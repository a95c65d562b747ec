"""What must hold of any model before it is analysed, whichever format it came from."""

import math
from collections import deque
from collections.abc import Iterable
from itertools import pairwise

from ftlint.formats.integrity_events import check_event
from ftlint.formats.integrity_sections import check_sections, defined
from ftlint.formats.reading import Reading
from ftlint.model.finding import Label
from ftlint.model.graph import post_order, users
from ftlint.model.nodes import Gate
from ftlint.model.span import Span
from ftlint.model.tree import Model
from ftlint.model.words import counted, hours, names

_INPUTS = {"xor": 2, "not": 1, "inhibit": 2}


def check_integrity(model: Model, reading: Reading) -> None:
    """Reports to the reading, and takes whatever it marks as damaged to be reported already."""
    reading.limit_nodes(len(model.gates) + len(model.events), Span(reading.path))
    for top in model.tops:
        defined(model, reading, top, model.at(f"top.{top}", "top"))
    if len(set(model.tops)) < len(model.tops):
        reading.error(model.at("top"), "`top` lists one name twice")
    for gate in model.gates.values():
        _check_gate(gate, model, reading)
    for event in (*model.failure_data.values(), *model.events.values()):
        check_event(event, model, reading)
        if event.phase_rates is not None:
            _check_phase_names(event.phase_rates, event.at("rate"), model, reading, every=True)
        for name in event.common_cause_of:
            defined(model, reading, name, event.at(f"common_cause_of.{name}", "common_cause_of"))
    _check_mission(model, reading)
    _check_loops(model, reading)
    check_sections(model, reading)


def _check_gate(gate: Gate, model: Model, reading: Reading) -> None:
    if gate.name in model.events:
        reading.duplicate(gate.name, model.events[gate.name].span, gate.span)
    for index, name in enumerate(gate.children):
        if name not in model:
            defined(model, reading, name, gate.input_at(index))
    if gate.span in reading.damaged:
        return
    count, place = len(gate.inputs), gate.at(gate.kind)
    has = f"`{gate.name}` has {counted(count, 'input')}"
    if count == 0:
        advice = "list its causes, or make it an event with `type: undeveloped`"
        reading.error(place, f"`{gate.name}` has no inputs", advice)
    elif count != _INPUTS.get(gate.kind, count):
        reading.error(place, f"{has}, but `{gate.kind}` takes exactly {_INPUTS[gate.kind]}")
    elif gate.kind == "at_least" and not 1 <= (gate.k or 0) <= count:
        message = f"{has}, so `k` must be from 1 to {count}, not {gate.k}"
        reading.error(gate.at("at_least.k", "at_least"), message)
    elif gate.kind == "phased":
        _check_phase_names(gate.phases, place, model, reading, every=False)
    if gate.switch in model.gates or gate.switch in gate.inputs:
        message = f"the switch of `{gate.name}` must be an event of its own"
        reading.error(gate.input_at(count), message, "it cannot be a gate, a primary or a spare")


def _check_phase_names(
    given: Iterable[str], place: Span, model: Model, reading: Reading, every: bool
) -> None:
    if model.span in reading.damaged or not (model.tops or model.phases):
        return  # A library takes its phases from the model that includes it.
    unknown = [phase for phase in given if phase not in model.phases]
    missing = [phase for phase in model.phases if phase not in given]
    if not model.phases:
        advice = "list them at the top of the model, like `phases: {climb: 20 min, cruise: 6 h}`"
        reading.error(place, "this is given by phase, but the model has no `phases`", advice)
    elif unknown:
        for phase in unknown:
            message = f"`{phase}` is not one of the `phases`"
            message += reading.suggestion(phase, model.phases)
            advice = f"the phases are {names(model.phases)}"
            reading.error(place, message, advice, "undefined-name", subjects=(phase,))
    elif every and missing:
        advice = "give a rate for every phase; write 0 where the item cannot fail"
        reading.error(place, f"there is no rate for {names(missing)}", advice)


def _check_mission(model: Model, reading: Reading) -> None:
    if not model.phases or model.mission_time is None or model.span in reading.damaged:
        return
    total = math.fsum(model.phases.values())
    if not math.isclose(model.mission_time, total, rel_tol=1e-6):
        reading.error(
            model.at("mission_time"),
            f"the mission time is {hours(model.mission_time)}, but the phases take {hours(total)}",
            "correct the phases, or leave out `mission_time`: it is their sum",
            related=[Label(model.at("phases"), "the phases")],
        )


def _check_loops(model: Model, reading: Reading) -> None:
    """One error for each set of gates that all lead to one another (Kosaraju's two passes)."""
    gates = model.gates
    below = {name: [c for c in gate.children if c in gates] for name, gate in gates.items()}
    order = post_order(gates, below.__getitem__)
    rank = {name: index for index, name in enumerate(order)}
    if all(rank[child] < rank[name] for name in order for child in below[name]):
        return
    above = users(model)
    left = set(gates)

    def users_left(name: str) -> list[str]:
        return [user for user in above.get(name, ()) if user in left]

    for start in reversed(order):
        if start in left:
            knot = set(post_order([start], users_left))
            left -= knot
            if len(knot) > 1 or start in below[start]:
                _report_loop(_shortest_loop(start, knot, below), model, reading)


def _shortest_loop(start: str, knot: set[str], below: dict[str, list[str]]) -> list[str]:
    reached_from: dict[str, str] = {}
    queue = deque([start])
    while start not in reached_from:
        name = queue.popleft()
        for child in below[name]:
            if child in knot and child not in reached_from:
                reached_from[child] = name
                queue.append(child)
    loop = [start, reached_from[start]]
    while loop[-1] != start:
        loop.append(reached_from[loop[-1]])
    return loop[::-1]


def _report_loop(loop: list[str], model: Model, reading: Reading) -> None:
    steps = []
    for name, child in pairwise(loop):
        gate = model.gates[name]
        steps.append(Label(gate.input_at(gate.children.index(child)), f"`{name}` uses `{child}`"))
    reading.error(
        steps[-1].span,
        f"`{loop[0]}` is among its own causes: {' -> '.join(loop)}",
        "a fault cannot cause itself: where systems support each other, make the last gate "
        "use a copy of the first that leaves out the loop",
        "logic-loop",
        steps[:-1][:20],
        tuple(loop[:-1]),
    )
