"""Rules about how long events are exposed, and whether their failures would be noticed."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ftlint.checks.base import Context, Defect
from ftlint.checks.filler import is_filler
from ftlint.checks.numbers import exceeds
from ftlint.checks.usage import usage
from ftlint.model.correction import Correction
from ftlint.model.finding import Label
from ftlint.model.graph import post_order
from ftlint.model.nodes import Event
from ftlint.model.probability import exposure_time
from ftlint.model.words import hours, names

_SHOWS_ITSELF = (
    r"\b(spurious\w*|inadvertent\w*|premature\w*|false\w*|leak\w*|ruptur\w+"
    r"|to run|to continue|running)\b"
)


def latent_exposure(context: Context) -> Iterator[Defect]:
    model = context.model
    for events in _sharing_times(context, (e for e in _timed(context) if e.is_latent)):
        first, subjects = events[0], tuple(event.name for event in events)
        used, interval = exposure_time(first, model), first.check_interval
        if interval is None:
            if first.repair_time is not None:
                how = "taken as repaired at once"
            elif used is None or model.mission_time is None or exceeds(used, model.mission_time):
                continue
            else:
                how = f"exposed for only {hours(used)}, no longer than the mission"
            yield Defect(
                message=f"{_are(subjects)} latent but {how}",
                span=first.at("exposure", "latent"),
                label="with no check interval",
                subjects=subjects,
                help="give the time between checks as `check_interval` (the service life, if it "
                "is never checked), or `latent: false` if it is proved before each mission",
            )
        elif used is not None and exceeds(interval, used):
            average = not exceeds(interval / 2, used)
            if average and not is_filler(first.justification):
                continue
            yield Defect(
                message=f"{_are(subjects)} exposed for {hours(used)} "
                f"but checked only every {hours(interval)}",
                span=first.at("exposure"),
                label="an average, not the worst case"
                if average
                else "the time used in the calculation",
                related=(Label(first.at("check_interval"), "can stay failed this long"),),
                subjects=subjects,
                severity="medium" if average else None,
                correction=_exposed(events, None),
                help="delete `exposure`, so that the whole interval is used, or "
                + ("justify the average" if average else "add a check before each mission"),
            )


def short_exposure(context: Context) -> Iterator[Defect]:
    model, mission = context.model, context.model.mission_time
    if mission is None:
        return
    unexplained = (
        event
        for event in _timed(context)
        if event.exposure is not None and not event.is_latent and is_filler(event.justification)
    )
    for events in _sharing_times(context, unexplained):
        used, subjects = events[0].exposure, tuple(event.name for event in events)
        if used is not None and exceeds(mission, used):
            stated = model.written.get("mission_time")
            yield Defect(
                message=f"{_are(subjects)} exposed for {hours(used)} "
                f"of a mission of {hours(mission)}, with no reason given",
                span=events[0].at("exposure"),
                label="the time used in the calculation",
                related=(Label(stated.span, "the mission"),) if stated else (),
                subjects=subjects,
                correction=_exposed(events, mission),
                help="delete `exposure`, or say in `justification` why it cannot fail, or does "
                "not matter, outside that time",
            )


def unassessed_latency(context: Context) -> Iterator[Defect]:
    analysis, mission = context.analysis, context.model.mission_time
    words = "|".join(re.escape(word.lower()) for word in context.options["words"])
    suspects = []
    for event in (event for event in _timed(context) if event.is_timed):
        long_exposed = mission is not None and exceeds(event.exposure or 0.0, mission)
        if long_exposed or (event.latent, event.check_interval, event.repair_time) != (None,) * 3:
            continue
        text = (event.text or "").lower()
        if event.role is not None:
            suspects.append((event, f"has the role {event.role}"))
        elif (
            words
            and re.search(words, text)  # Several times quicker than with the word's ends.
            and (match := re.search(rf"\b({words})s?\b", text))
            and not re.search(_SHOWS_ITSELF, text)
        ):
            suspects.append((event, f'seems to be a guard (a guess from the word "{match[0]}")'))
    tops = analysis.tops if suspects else ()
    evident = {name for top in tops for name in analysis.lone_causes(top.name)}
    for event, why in suspects:
        if event.name not in evident:
            yield Defect(
                message=f"`{event.name}` {why}, and nothing says if its failure would be noticed",
                span=event.at("role", "text"),
                label="its failure alone does not cause the top",
                subjects=(event.name,),
                help="give `check_interval` if only a test finds it, or `latent: false` if it "
                "shows at once or is proved before each mission",
            )


def unstated_dormancy(context: Context) -> Iterator[Defect]:
    model = context.model

    def in_use(name: str) -> tuple[str, ...]:
        gate = model.gates.get(name)
        return () if gate is None else gate.inputs[:1] if gate.kind == "spare" else gate.children

    def not_yet_seen(name: str) -> Iterator[str]:
        children = model.gates[name].inputs if name in model.gates else ()
        return (child for child in children if child not in seen)

    standbys = [gate for gate in usage(context.analysis).gates.values() if gate.kind == "spare"]
    if not standbys:
        return
    seen = set(post_order([top.name for top in context.analysis.tops], in_use))
    for gate in standbys:
        for index, spare in enumerate(gate.inputs[1:], 1):
            waiting = [] if spare in seen else post_order([spare], not_yet_seen)
            seen.update(waiting)
            unstated = [
                event
                for event in map(model.events.get, waiting)
                if event and event.is_timed and (event.dormancy, event.dormant_rate) == (None, None)
            ]
            if unstated:
                subjects = tuple(event.name for event in unstated)
                yield Defect(
                    message=f"{_are(subjects)} in reserve under `{gate.name}` with no dormancy",
                    span=unstated[0].span,
                    label="taken as hot: it ages at the full rate while it waits",
                    related=(Label(gate.input_at(index), "the spare"),),
                    subjects=(*subjects, gate.name),
                    help="give `dormancy`, from 0 (cold) to 1 (hot), or `dormant_rate`; other "
                    "tools may assume a cold spare",
                )


def _timed(context: Context) -> list[Event]:
    numbered = usage(context.analysis).numbered
    return [event for event in numbered if event.is_timed or event.dormant_rate is not None]


def _sharing_times(context: Context, events: Iterable[Event]) -> Iterable[list[Event]]:
    """Events that take their times from one place, a record or a YAML anchor, need one repair."""
    groups: dict[object, list[Event]] = {}
    for event in events:
        times = event.exposure, event.check_interval, event.repair_time
        written = "exposure" in event.written or "latent" in event.written
        key = event.at("exposure", "latent") if written else event.name, times, event.justification
        groups.setdefault((key, event.name in context.waived), []).append(event)
    return groups.values()


def _exposed(events: Iterable[Event], time: float | None) -> Correction:
    return Correction(events=tuple(replace(event, exposure=time) for event in events))


def _are(subjects: tuple[str, ...]) -> str:
    return f"{names(subjects, 4)} {'is' if len(subjects) == 1 else 'are'}"
