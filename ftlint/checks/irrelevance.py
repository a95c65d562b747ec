"""Events that are drawn, and count for nothing."""

from collections.abc import Iterator

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.solution import Solution
from ftlint.checks.base import Context, Defect
from ftlint.checks.houses import any_configuration
from ftlint.checks.meetings import admit_gaps
from ftlint.checks.numbers import MOST_PLACES
from ftlint.checks.usage import Usage, static_branches, usage
from ftlint.model.finding import Label
from ftlint.model.words import names


def irrelevant_event(context: Context) -> Iterator[Defect]:
    """One finding for each branch of such events."""
    model, used = context.model, usage(context.analysis)
    idle, unknown = _idle_events(context)
    for name, gate in used.gates.items() if idle else ():
        if all(child in idle for child in gate.children):
            idle.add(name)
    branches: dict[tuple[str, bool], list[str]] = {}
    for name in (name for name in used.failures if name in idle):
        gate_name = used.users[name][0]
        while gate_name in idle and gate_name in used.users:
            gate_name = used.users[gate_name][0]
        branches.setdefault((gate_name, name in context.waived), []).append(name)
    for (gate_name, _), events in branches.items():
        first, *others = (model.events[name] for name in events[:MOST_PLACES])
        yield Defect(
            message=f"no top depends on {names(events, 4)} under `{used.owner(gate_name)}`",
            span=first.span,
            label="in no minimal cut set",
            subjects=tuple(events),
            related=tuple(Label(event.span, "nor is this one") for event in others),
            notes=_absorber(used, gate_name, idle),
            help="a shorter cut set makes this part of the tree count for nothing: check the "
            "gates above it, and the repeated events near it, against the design",
        )
    admit_gaps(unknown)


def _idle_events(context: Context) -> tuple[set[str], list[str]]:
    """The events that matter to no top with the houses left free, and the tops not known."""
    used = usage(context.analysis)
    idle = {name for name in used.failures if name in used.users}
    unknown: list[str] = []
    for analysis in any_configuration(context.analysis):
        for top in analysis.tops:
            if idle.isdisjoint(top.events):
                continue
            if top.relevant is None:
                unknown.append(top.name)
                idle.difference_update(top.events)
            else:
                idle.difference_update(top.relevant - _absorbed_below_order(analysis, top))
        if not idle:
            break
    return idle, unknown


def _absorbed_below_order(analysis: Analysis, top: Solution) -> set[str]:
    """All that is under a gate of order counts as relevant, but a static branch can say no."""
    if not top.dynamic_gates or analysis.model.dependencies:
        return set()
    absorbed = set(top.events)
    for branch in static_branches(analysis, top):
        absorbed.difference_update(branch.events if branch.relevant is None else branch.relevant)
    return absorbed


def _absorber(used: Usage, gate: str, idle: set[str]) -> tuple[str, ...]:
    """The nearest repeated input on the way up, which is the usual cause."""
    while True:
        for name in used.gates[gate].children:
            if used.is_repeated(name) and name not in idle and name == used.owner(name):
                elsewhere = dict.fromkeys(used.owner(u) for u in used.users[name] if u != gate)
                return (f"`{name}`, under `{used.owner(gate)}`, is also under {names(elsewhere)}",)
        if gate not in used.users:
            return ()
        gate = used.users[gate][0]
