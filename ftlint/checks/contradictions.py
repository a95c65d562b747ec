"""Logic that cannot happen as drawn, or that does not say what its author meant."""

from collections.abc import Iterator

from ftlint.checks.base import Context, Defect
from ftlint.checks.meetings import Search, admit_gaps
from ftlint.checks.usage import static_branches, usage
from ftlint.model.finding import Label
from ftlint.model.graph import below
from ftlint.model.nodes import Event
from ftlint.model.words import braced, names


def impossible_cut_set(context: Context) -> Iterator[Defect]:
    model = context.model
    drawn, kept = Search(context.analysis, drawn=True), Search(context.analysis)
    declared = drawn.across([[[name] for name in entry.names] for entry in model.exclusive])
    for entry, found in zip(model.exclusive, declared, strict=True):
        if found:
            both = [name for name in entry.names if name in found[0].events]
            yield Defect(
                message=f"{names(both)} exclude each other, but one cut set needs them together",
                span=entry.span,
                subjects=tuple(both),
                notes=(str(found[0]), "it is left out of the results"),
                help="check the gates that bring them together: was another failure meant?",
            )
    components: dict[str, dict[str, list[str]]] = {}
    for event in usage(context.analysis).failures.values():
        if event.component and event.mode:
            modes = components.setdefault(event.component.casefold(), {})
            modes.setdefault(event.mode.casefold(), []).append(event.name)
    partitions = [[*modes.values()] for modes in components.values() if len(modes) > 1]
    for classes, found in zip(partitions, kept.across(partitions), strict=True):
        if found:
            met = [[name for name in each if name in found[0].events] for each in classes]
            first, second, *_ = (model.events[each[0]] for each in met if each)
            yield Defect(
                message=f"one cut set needs `{first.component}` to fail in two modes at once",
                span=first.at("mode"),
                label=f"the mode of `{first.name}`",
                subjects=(first.name, second.name),
                related=(Label(second.at("mode"), f"the mode of `{second.name}`"),),
                notes=(str(found[0]),),
                help="if the modes rule each other out, list them under `exclusive`, and check the "
                "gates that bring them together; if both can occur, say so in a waiver",
            )
    admit_gaps(drawn.partial | kept.partial)


def failed_scenario(context: Context) -> Iterator[Defect]:
    occurs = context.analysis.occurs
    for scenario in context.model.scenarios:
        gate = scenario.gate or context.analysis.tops[0].name
        if occurs(gate, scenario.failed) != scenario.occurs:
            notes = [f"the scenario: {scenario.text}"] if scenario.text else []
            if not scenario.occurs:
                needed = list(scenario.failed)
                for name in scenario.failed:
                    if occurs(gate, fewer := [other for other in needed if other != name]):
                        needed = fewer
                notes.append(f"{braced(needed)} is enough to cause it")
            yield Defect(
                message=f"`{gate}` {'does not occur' if scenario.occurs else 'occurs'} with "
                f"{names(scenario.failed) or 'nothing'} failed, against its scenario",
                span=scenario.span,
                subjects=(gate, *scenario.failed),
                notes=tuple(notes),
                help="one of the two misreads the design: walk the scenario through the tree",
            )


def success_logic(context: Context) -> Iterator[Defect]:
    """One finding for each negated node, wherever it is negated."""
    model, used = context.model, usage(context.analysis)
    negations = {name for name, gate in used.gates.items() if gate.kind in ("not", "xor")}
    examples: dict[str, tuple[str, str]] = {}
    for top in context.analysis.tops if negations else ():
        if any(name in negations and name not in examples for name in top.nodes):
            # With order or phases, a branch can matter though the top's cut sets absorb it.
            parts = [top, *static_branches(context.analysis, top)]
            failures = (used.failures[n] for p in parts for n in p.preventers if n in used.failures)
            culprit = {event.name: event.name for event in failures if event.type != "condition"}
            for gate in (model.gates[name] for name in top.nodes if name in model.gates):
                if event := next((culprit[c] for c in gate.children if c in culprit), ""):
                    culprit[gate.name] = event
                    examples.setdefault(gate.name, (event, top.name))
    alike: dict[tuple[str, ...], list[str]] = {}
    for name in (name for name in examples if name in negations):
        alike.setdefault(model.gates[name].inputs, []).append(name)
    told = set()
    for gate_names in alike.values():
        gate, (event, top_name) = model.gates[gate_names[0]], examples[gate_names[0]]
        owner, *others = dict.fromkeys(map(used.owner, gate_names))
        if (owner, event) in told and not others:  # An XOR can be spelt out as several.
            continue
        told.add((owner, event))
        yield Defect(
            message=f"the {gate.kind.upper()} in `{owner}` lets a failure of `{event}` prevent "
            f"`{top_name}`",
            span=gate.span,
            subjects=(owner, event),
            notes=(f"the same is done in {names(others)}",) if others else (),
            help="do not count on one failure to stop another; if this selects a state or keeps "
            "two cases apart, say so in a waiver",
        )


def unordered_inputs(context: Context) -> Iterator[Defect]:
    model, used = context.model, usage(context.analysis)
    ordered = [gate for gate in used.gates.values() if gate.kind in ("pand", "por")]
    triggered = {name for each in model.dependencies for name in each.dependents}
    fixed: set[str] = set()
    for name in below(model, (gate.name for gate in ordered)):
        if name in model.gates:
            is_fixed = fixed.issuperset(model.gates[name].children)
        else:
            is_fixed = _is_fixed(model.events[name])
        if is_fixed and name not in triggered:
            fixed.add(name)
    for gate in ordered:
        inputs = [name for name in gate.inputs if name in used.failures or name in used.gates]
        untimed = [name for name in inputs if name in fixed]
        if gate.kind == "pand" and untimed != inputs[: len(untimed)]:
            untimed = [name for name in untimed if inputs.index(name) >= untimed.index(name) + 1]
            effect = "it can never come after the timed input before it"
        elif len(untimed) > 1:
            effect = "their order is not tested"
            effect += ", and they count as a plain AND" if gate.kind == "pand" else ""
        else:
            continue
        yield Defect(
            message=f"`{used.owner(gate.name)}` depends on order, but there is no time of failure "
            f"for {names(untimed)}",
            span=gate.span,
            subjects=(used.owner(gate.name), *untimed),
            notes=(f"a fixed probability occurs at the start or never, so {effect}",),
            help="give each input a `rate`, so that the order can be computed",
        )


def _is_fixed(event: Event) -> bool:
    return event.type == "house" or event.probability is not None
