"""The statements that tools read in different ways, or that only sometimes change a result."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from ftlint.formats.assembly import mention
from ftlint.formats.galileo.events import NO_REPAIR, Basic
from ftlint.formats.galileo.gates import Listing
from ftlint.formats.reading import Reading
from ftlint.model.graph import below, influences
from ftlint.model.nodes import Event
from ftlint.model.tree import Model


def check_listings(
    reading: Reading, model: Model, listings: Iterable[Listing], basics: Mapping[str, Basic]
) -> None:
    idle, inspected = [], {name for name, basic in basics.items() if basic.inspected}
    for each in listings:
        name, place = each.name.text, each.keyword.span
        inputs = [child.text for child in each.children]
        what = f"`{each.keyword.text}` on `{name}`"
        if each.kind == "inspection":
            seen = below(model, inputs) if inspected else []
            if repaired := next((node for node in seen if node in inspected), None):
                message = f"{what} is an inspection that repairs `{repaired}`, and {NO_REPAIR}"
                reading.error(place, message, "delete it to analyse the tree without maintenance")
            for child in each.children:
                if child.text not in model:
                    reading.undefined(*child, "a gate or an event", model.gates, model.events)
            idle.append(name)
        elif each.kind == "sand" and any(node in model.gates for node in inputs[1:]):
            message = f"{what} starts a whole branch late, which ftlint does only for an event"
            reading.error(place, message, "write it as a cold spare, with `dorm=0` on its events")
        elif each.excludes_ties and _can_tie(model, inputs):
            message = f"{what} does not count ties, as ftlint does, and its inputs can tie"
            reading.error(place, message, f"write `{each.kind}` if inputs that fail together count")
    mention(reading, idle, "inspection", "passed over, since no event below has an `interval`")


def _can_tie(model: Model, inputs: list[str]) -> bool:
    """Two inputs can fail at one instant only through a shared cause, or both at the start."""
    seen: set[str] = set()
    fixed = 0
    for name in inputs:
        causes = influences(model, [name])
        fixed += any(model.events[c].probability for c in causes if c in model.events)
        if fixed > 1 or not seen.isdisjoint(causes):
            return True
        seen.update(causes)
    return False


def with_dormancy(reading: Reading, model: Model, listings: Iterable[Listing]) -> Model:
    """`dorm` is written on every event, but means something only on one that can wait."""

    def waiting(*keywords: str) -> list[Event]:
        spares = (each for each in listings if each.keyword.text.lower() in keywords)
        nodes = below(model, (child.text for each in spares for child in each.children[1:]))
        return [model.events[name] for name in nodes if name in model.events]

    spares = {event.name: event for event in waiting("wsp", "csp", "hsp", "spare")}
    unstated = [name for name, e in spares.items() if e.is_timed and e.dormancy is None]
    what = "no `dorm`, so taken as hot, as Storm does; DFTCalc takes it as cold"
    mention(reading, unstated, "spare", what)
    odd = [e.name for e in waiting("csp") if e.dormancy not in (None, 0)]
    odd += [e.name for e in waiting("hsp") if e.dormancy not in (None, 1)]
    mention(reading, odd, "spare", "`dorm` decides, though the gate is `csp` or `hsp`")
    events = {n: e if n in spares else replace(e, dormancy=None) for n, e in model.events.items()}
    return replace(model, events=events)
