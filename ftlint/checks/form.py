"""The rules of construction, which need no analysis."""

from collections.abc import Iterator

from ftlint.checks.base import Context, Defect
from ftlint.checks.usage import is_or, usage
from ftlint.model.finding import Label
from ftlint.model.graph import below, users
from ftlint.model.nodes import Gate
from ftlint.model.words import counted, names


def _drawn(context: Context) -> Iterator[Gate]:
    return (gate for gate in usage(context.analysis).gates.values() if not gate.synthetic)


def repeated_input(context: Context) -> Iterator[Defect]:
    used = usage(context.analysis)
    for gate in used.gates.values():
        if gate.kind == "phased" or len(set(gate.children)) == len(gate.children):
            continue
        places: dict[str, list[int]] = {}
        for index, name in enumerate(gate.children):
            places.setdefault(name, []).append(index)
        owner = used.owner(gate.name)
        for name, (first, *again) in places.items():
            if again and name == used.owner(name):
                yield Defect(
                    message=f"`{name}` is an input of `{owner}` more than once",
                    span=gate.input_at(again[0]),
                    label="one failure cannot stand for two",
                    subjects=(owner, name),
                    related=(Label(gate.input_at(first), "first listed here"),),
                    severity="medium" if is_or(gate) else "high",
                    help="check whether the second was meant to be another item, such as its twin",
                )


def component_fault_gate(context: Context) -> Iterator[Defect]:
    for gate in _drawn(context):
        if gate.fault == "component" and not is_or(gate):
            yield Defect(
                message=f"`{gate.name}` is a component fault, but its gate is `{gate.kind}`",
                span=gate.at("fault"),
                label="calls for an OR",
                subjects=(gate.name,),
                help="any one cause is enough to fail a component; if this state takes several "
                "things at once, it is `fault: system`",
            )


def shopping_list(context: Context) -> Iterator[Defect]:
    model = context.model
    for gate in (model.gates[name] for name in model.tops if name in model.gates):
        count = len(set(gate.inputs))
        flat = all(name in model.events for name in gate.inputs)
        if is_or(gate) and flat and count > context.options["max_events"] and not gate.synthetic:
            yield Defect(
                message=f"`{gate.name}` is a flat list of {count:,} events",
                span=gate.span,
                subjects=(gate.name,),
                help="trace the system back from the top, one immediate cause at a time, and see "
                "whether that finds causes that the list lacks",
            )


def unused_node(context: Context) -> Iterator[Defect]:
    """One finding for each loose branch, at its highest node."""
    model, reached = context.model, usage(context.analysis).position
    loose = {
        name: node
        for name, node in (*model.gates.items(), *model.events.items())
        if name not in reached and node.span.path == model.span.path
    }
    inputs = users(model, loose)
    for name, node in loose.items():
        if name in inputs or (isinstance(node, Gate) and node.synthetic):
            continue
        lost = [other for other in below(model, [name])[:-1] if other in loose]
        yield Defect(
            message=f"{'gate' if name in model.gates else 'event'} `{name}` is reached from no top",
            span=node.span,
            subjects=(name,),
            notes=(f"with it, {counted(len(lost), 'node')}: {names(lost)}",) if lost else (),
            severity="medium" if name in model.gates else "low",
            help="check whether a gate should have it as an input; if it is left over, delete it",
        )


def single_input_gate(context: Context) -> Iterator[Defect]:
    model = context.model
    # Other tools need a gate around an event to make a tree of it.
    wrappers = () if model.format == "ftlint" else model.tops
    for gate in _drawn(context):
        if (
            len(gate.children) == 1
            and gate.kind not in ("not", "phased")
            and gate.name not in wrappers
        ):
            yield Defect(
                message=f"`{gate.name}` has only one input",
                span=gate.span,
                subjects=(gate.name,),
                help="check that no input was left out; more words can go under `notes`",
            )


def misused_condition(context: Context) -> Iterator[Defect]:
    events = context.model.events
    for gate in _drawn(context):
        for index, name in enumerate(gate.children):
            kind = events[name].type if name in events else "gate"
            enables = gate.kind == "inhibit" and index == 1
            if enables and kind not in ("condition", "house"):
                message = f"`{name}` is the condition of `{gate.name}`, but is not typed as one"
            elif kind == "condition" and not enables and gate.kind != "pand":
                message = f"condition `{name}` is an ordinary input of `{gate.name}`"
            else:
                continue
            yield Defect(
                message=message,
                span=gate.input_at(index),
                subjects=(gate.name, name),
                help="`type: condition` is for a circumstance that lets a fault through an "
                "inhibit or a priority AND; a failure is an ordinary input of an ordinary gate",
            )
