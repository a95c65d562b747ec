"""What Open-PSA cannot express: refused if it changes a result, and otherwise named."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, fields

from ftlint.formats.disk import Disk
from ftlint.formats.load import load
from ftlint.model.errors import FtlintError
from ftlint.model.nodes import DYNAMIC_KINDS
from ftlint.model.probability import event_probability
from ftlint.model.span import Span
from ftlint.model.tree import Model
from ftlint.model.words import counted, names

# These differ between two files that mean the same, or are compared item by item.
_FORM = (
    "kind inputs k synthetic alpha testing tops path format cannot_hold notices gates events groups"
)


@dataclass(frozen=True)
class _InMemory(Disk):
    data: bytes

    def read(self, path: str) -> bytes:
        return self.data


def refuse_what_changes_numbers(model: Model) -> None:
    found = [f"{span}: {what}" for span, what in _obstacles(model)]
    if found:
        more = [f"and {len(found) - 10:,} more"] * (len(found) > 10)
        reason = (
            "Open-PSA cannot express this model, and leaving these out would change its results:"
        )
        raise FtlintError("\n  ".join([reason, *found[:10], *more]))


def _obstacles(model: Model) -> Iterator[tuple[Span, str]]:
    if not (model.gates or model.events):
        yield model.span, "a library with no gate or event"
    if model.phases:
        yield model.at("phases"), "`phases`"
    for gate in model.gates.values():
        if gate.kind in DYNAMIC_KINDS or gate.kind == "phased":
            yield gate.span, f"the `{gate.kind}` gate `{gate.name}`"
    for key in ("exclusive", "mutex", "sequences", "dependencies"):
        yield from ((entry.span, f"an entry of `{key}`") for entry in getattr(model, key))
    for event in model.events.values():
        if event.phase_rates is not None or (event.frequency or 0) > 1:
            yield event.span, f"`{event.name}`, whose rate is by phase or above 1 /h"
    for group in model.groups.values():
        members = [model.events[name] for name in group.members]
        numbers = {(event_probability(each, model), each.rate, each.weibull) for each in members}
        if len({n if n[0] is None else n[0] for n in numbers}) > 1 or not members[0].has_number:
            yield group.span, f"the group `{group.name}`, whose members do not share one number"


def losses(model: Model, data: bytes, renamed: list[str]) -> list[str]:
    """Found by reading the file back, so that nothing can be overlooked."""
    back = load("the converted model.xml", _InMemory(data))
    pairs: list[tuple[object, object]] = [(model, back)]
    for section in ("gates", "events", "groups"):
        pairs += [(item, getattr(back, section)[n]) for n, item in getattr(model, section).items()]
    lost: dict[str, list[str]] = {}
    for old, new in pairs:
        for field in fields(old):  # type: ignore[arg-type]
            was, now = getattr(old, field.name), getattr(new, field.name)
            if field.compare and field.name not in _FORM.split() and not _survives(was, now):
                lost.setdefault(field.name, []).append(getattr(old, "name", ""))
    notices = []
    if lost:
        keys = (f"`{key}`" + f" of {names(of, 2)}" * any(of) for key, of in lost.items())
        notices.append(f"left out, since Open-PSA has no place for it: {'; '.join(keys)}")
    if renamed:
        notices.append(
            f"XML forbids {counted(len(renamed), 'name')} ({names(renamed, 4)}): other tools will "
            "show a changed name, and ftlint reads the real one back"
        )
    if initiators := [name for name, e in model.events.items() if e.frequency is not None]:
        notices.append(
            f"other tools will take the frequency per hour of {names(initiators, 4)} "
            "for a probability"
        )
    if model.mission_time is None and back.mission_time is not None:
        notices.append("the model has no mission time, so whatever reads the file will assume one")
    return notices


def _survives(was: object, now: object) -> bool:
    if isinstance(was, float) and isinstance(now, float):
        return math.isclose(was, now)
    if isinstance(was, str) and isinstance(now, str):
        return was.split() == now.split()
    return was in (None, "", (), {}, now)
