"""What a diagram says about each node, before anything has a place."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.numbers import Figure
from ftlint.model.graph import below, influences, users
from ftlint.model.nodes import DYNAMIC_KINDS, Event, Gate
from ftlint.model.probability import is_assured_software, is_quantified
from ftlint.model.tree import Model
from ftlint.model.words import counted, figure

NO_FIGURE = "no figure"
_DUALS = {"and": "or", "or": "and", "inhibit": "or", "xor": "xnor", "phased": "and"}


class Input(NamedTuple):
    key: str
    role: str = ""


class Mark(NamedTuple):
    """A badge on a node, which links to the element `target`."""

    label: str
    kind: str
    target: str
    title: str = ""


@dataclass(frozen=True, kw_only=True, slots=True)
class Card:
    """`label` replaces the symbol's own letters, and `hidden` counts inputs that are not drawn."""

    name: str
    symbol: str
    text: str = ""
    label: str = ""
    figure: str = ""
    remarks: tuple[str, ...] = ()
    inputs: tuple[Input, ...] = ()
    uses: int = 1
    hidden: int = 0
    marks: tuple[Mark, ...] = ()


Cards = Mapping[str, Card]


def with_outside_causes(model: Model, tops: Sequence[str]) -> list[str]:
    """The tops, then whatever acts on their trees without being under them, such as a trigger."""
    drawn = set(below(model, tops))
    outside = [name for name in influences(model, tops) if name not in drawn]
    used = users(model, outside)
    return [*tops, *(name for name in outside if name not in used)]


def cards_of(model: Model, roots: Sequence[str], success: bool = False) -> dict[str, Card]:
    """The cards of these trees, with no figures yet."""
    names = below(model, roots)
    used, remarks = users(model, names), _remarks(model)
    cards = {}
    for name in names:
        node = model.node(name)
        card = _gate(node, success) if isinstance(node, Gate) else _event(node, success)
        cards[name] = replace(
            card,
            name=f"not {name}" if success else name,
            text=f"NOT: {node.text}" if success and node.text else node.text or "",
            remarks=(*card.remarks, *remarks.get(name, ())),
            uses=len(used.get(name, ())),
        )
    return cards


def levels(cards: Cards, roots: Iterable[str]) -> dict[str, int]:
    """How far each card is from the nearest root, nearest first."""
    found = dict.fromkeys(roots, 0)
    queue = list(found)
    for key in queue:
        for child, _ in cards[key].inputs:
            if child not in found:
                found[child] = found[key] + 1
                queue.append(child)
    return found


def pruned(cards: Cards, roots: Sequence[str], developed: Collection[str]) -> dict[str, Card]:
    """The cards that remain when only these gates show their inputs, nearest a root first."""
    kept = {key: card if key in developed else _closed(card) for key, card in cards.items()}
    return {key: kept[key] for key in levels(kept, roots)}


def with_figures(cards: Cards, analysis: Analysis, success: bool = False) -> dict[str, Card]:
    """The work budget is spent in the order of the cards."""
    model = analysis.model
    if not is_quantified(model):
        return dict(cards)
    wanted = [key for key in cards if key in model.gates or _has_figure(model.events.get(key))]
    figures = analysis.figures(wanted)
    texts = {key: _figure(figures[key], success) if key in figures else NO_FIGURE for key in wanted}
    return {key: replace(card, figure=texts.get(key, "")) for key, card in cards.items()}


def figures_note(cards: Cards) -> str:
    missing = sum(card.figure == NO_FIGURE for card in cards.values())
    if not missing:
        return ""
    return (
        f"No figure for {counted(missing, 'node')}: a number is missing, no method applies, or the "
        "work budget ran out. For any one of them, ftlint analyze --gate NAME gives the figure or "
        "the reason."
    )


def _has_figure(event: Event | None) -> bool:
    return event is not None and event.type != "house" and not is_assured_software(event)


def _figure(result: Figure, success: bool) -> str:
    if result.is_frequency and success:
        return "fails at " + _figure(result, False)

    def shown(value: float, digits: int = 3) -> str:
        if not success:
            return figure(value, digits) + (" /h" if result.is_frequency else "")
        # Rounding would turn nearly every success into a plain 1.
        return f"1 - {figure(value, digits)}" if value else "1"

    letter = "f" if result.is_frequency else "P"
    if result.exact:
        return f"{letter} = {shown(result.value)}"
    low, high = result.bounds[::-1] if success else result.bounds
    return f"{letter} ≈ {shown(result.value)} (bounds {shown(low, 6)} to {shown(high, 6)})"


def _closed(card: Card) -> Card:
    return replace(card, inputs=(), hidden=len(card.inputs)) if card.inputs else card


def _gate(gate: Gate, success: bool) -> Card:
    if success and gate.kind in DYNAMIC_KINDS:
        remark = f"a {gate.kind} gate has no success form: see the fault tree"
        return Card(name=gate.name, symbol="undeveloped", remarks=(remark,))
    count, label = len(gate.inputs), ""
    if gate.kind == "at_least" and gate.k is not None:
        label = f"{count - gate.k + 1 if success else gate.k}/{count}"
    symbol = _DUALS.get(gate.kind, gate.kind) if success else gate.kind
    inputs = tuple(map(Input, gate.children, _roles(gate)))
    return Card(name=gate.name, symbol=symbol, label=label, inputs=inputs)


def _roles(gate: Gate) -> list[str]:
    count = len(gate.inputs)
    if gate.kind == "spare":
        return ["primary", *(f"spare {place}" for place in range(1, count)), "switch"]
    if gate.kind == "pand":
        return [f"in order: {place} of {count}" for place in range(1, count + 1)]
    if gate.kind == "phased":
        return [f"at the end of {phase}" for phase in gate.phases]
    return ["must come first" if gate.kind == "por" else "", *[""] * count]


def _event(event: Event, success: bool) -> Card:
    if event.type == "house":
        return Card(
            name=event.name, symbol="house", label=str(bool(event.state) != success).lower()
        )
    remarks = [f"DAL {event.dal}"] if event.dal else []
    if event.is_latent:
        remarks.append("latent")
    return Card(name=event.name, symbol=event.type, remarks=tuple(remarks))


def _remarks(model: Model) -> dict[str, list[str]]:
    """The ties between nodes that change the figures, though no line shows them."""
    found: dict[str, list[str]] = {}
    for names, remark in _ties(model):
        for name in names:
            found.setdefault(name, []).append(remark)
    return found


def _ties(model: Model) -> Iterator[tuple[Sequence[str], str]]:
    for group in model.groups.values():
        yield group.members, f"common cause {group.name}"
    for dependency in model.dependencies:
        yield dependency.dependents, f"depends on {dependency.trigger}"
    kinds = {"exclusive set": model.exclusive, "mutex": model.mutex, "sequence": model.sequences}
    for kind, entries in kinds.items():
        for number, entry in enumerate(entries, 1):
            yield entry.names, f"in {kind} {number}"
