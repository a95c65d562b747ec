"""One name in several places."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ftlint.checks.base import Context, Defect
from ftlint.checks.numbers import MOST_PLACES
from ftlint.checks.usage import usage
from ftlint.model.correction import Correction
from ftlint.model.finding import Label
from ftlint.model.graph import below
from ftlint.model.nodes import Gate, Node
from ftlint.model.tree import Model
from ftlint.model.words import names

# Copies of nested branches multiply. Past this many nodes, findings come with no impact.
_MOST_COPIED = 20_000


def unvalidated_moe(context: Context) -> Iterator[Defect]:
    return _unvalidated(context, usage(context.analysis).failures.values(), "event")


def unvalidated_mob(context: Context) -> Iterator[Defect]:
    used = usage(context.analysis)
    failing = set(used.failures)
    for name, gate in used.gates.items():
        if not failing.isdisjoint(gate.children):
            failing.add(name)
    gates = (gate for gate in used.gates.values() if gate.name in failing and not gate.synthetic)
    return _unvalidated(context, gates, "branch")


def _unvalidated(context: Context, nodes: Iterable[Node], noun: str) -> Iterator[Defect]:
    model, used = context.model, usage(context.analysis)
    room = _MOST_COPIED
    for node in nodes:
        name = node.name
        if not node.moe and not used.is_repeated(name):
            continue
        users = {used.owner(user): user for user in used.users.get(name, ())}
        confirmed = dict.fromkeys(gate for moe in node.moe for gate in moe.under)
        new = [gate for gate in users if gate not in confirmed] if len(users) > 1 else []
        gone = [g for g in confirmed if g not in users and not _uses(model, g, name)]
        if not new and not gone:
            continue
        if not node.moe:
            message = f"{noun} `{name}` is under {len(users):,} gates, and nobody has confirmed it"
        elif new:
            message = f"{noun} `{name}` is now also under {names(new)}, which its `moe` leaves out"
        else:
            message = f"the `moe` of `{name}` lists {names(gone)}, where it is not used"
        correction = None
        if new and room > 0:
            separate = [users[gate] for gate in (new[1:] if len(new) == len(users) else new)]
            correction = _copies(model, name, separate[:room])
            room -= len(correction.events) + len(correction.gates)
        yield Defect(
            message=message,
            span=node.moe[0].span if node.moe else node.span,
            subjects=(name,),
            related=tuple(
                Label(used.use_at(users[gate], name), f"used by `{gate}`")
                for gate in new[:MOST_PLACES]
            ),
            correction=correction,
            figure=len(new) + len(gone),
            help=f"if it is one {noun} in the design, confirm that with `moe: {{under: "
            f"[{', '.join(users) if len(users) <= 6 else '...'}], reason: ...}}`; if they are "
            "different items, give each its own name",
        )


def _uses(model: Model, gate: str, name: str) -> bool:
    """A library's `moe` may rightly list gates that this model does not reach."""
    return gate in model.gates and name in model.gates[gate].children


def _copies(model: Model, name: str, users: Sequence[str]) -> Correction:
    """Gives each of these gates its own copy of the node and of all below it."""
    branch = [model.node(each) for each in below(model, [name])]
    inside = {node.name for node in branch}
    shared = [group for group in model.groups.values() if inside.issuperset(group.members)]
    events, gates, groups = [], [], []
    for user in users:
        copy = {node.name: f"{node.name} (under {user})" for node in branch}
        for node in branch:
            if isinstance(node, Gate):
                gates.append(replace(rewired(node, copy), name=copy[node.name]))
            else:
                events.append(replace(node, name=copy[node.name]))
        gates.append(rewired(model.gates[user], {name: copy[name]}))
        for group in shared:
            members = tuple(copy[member] for member in group.members)
            groups.append(replace(group, name=f"{group.name} (under {user})", members=members))
    return Correction(events=tuple(events), gates=tuple(gates), groups=tuple(groups))


def rewired(gate: Gate, instead: dict[str, str]) -> Gate:
    inputs = tuple(instead.get(name, name) for name in gate.inputs)
    return replace(
        gate, inputs=inputs, switch=gate.switch and instead.get(gate.switch, gate.switch)
    )
