"""One thing under several names."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ftlint.analysis.family import Query
from ftlint.checks.alike import plain, together
from ftlint.checks.base import Context, Defect
from ftlint.checks.filler import is_filler
from ftlint.checks.meetings import Search
from ftlint.checks.numbers import MOST_PLACES
from ftlint.checks.repeats import rewired
from ftlint.checks.usage import Usage, usage
from ftlint.model.correction import Correction
from ftlint.model.finding import Label
from ftlint.model.nodes import Event
from ftlint.model.probability import event_probability
from ftlint.model.tree import Model
from ftlint.model.words import names

_PUNCTUATION = re.compile(r"[\W_]+")
_BETWEEN_DIGITS = re.compile(r"(?<=\d)[\W_]+(?=\d|[ol](?![a-z]))")


def missed_moe(context: Context) -> Iterator[Defect]:
    model, used = context.model, usage(context.analysis)
    items = together(
        ((plain(event.component), plain(event.mode)), event)
        for event in used.failures.values()
        if event.component and event.mode
    )
    search = Search(context.analysis)
    near = [sum(search.clusters([event.name for event in same]), ()) for same in items]
    for same, found in zip(items, search.find([Query(each) for each in near]), strict=True):
        what = f"mode `{same[0].mode}` of `{same[0].component}`"
        defect = _one_failure(model, used, same, f"are each {what}", "component")
        yield replace(defect, severity="high", notes=(str(found[0]),)) if found else defect
    worded = _same_text(model, used)
    if len(worded) <= context.options["max_guesses"]:
        for same in worded:
            defect = _one_failure(model, used, same, "have the same text", "text")
            yield replace(defect, notes=("that they are one failure is a guess from the wording",))
    else:
        yield Defect(
            message=f"{len(worded):,} texts are each used for several events, so the wording "
            "cannot show whether one failure has two names",
            span=worded[0][1].at("text"),
            figure=len(worded),
            notes=tuple(
                f"the same text: {names((event.name for event in same), 4)}"
                for same in worded[:MOST_PLACES]
            ),
            help="make each text say which item it is about, or give each event its `component`",
        )
    search.admit_gaps()


def _same_text(model: Model, used: Usage) -> list[list[Event]]:
    """Less those that `component` and `mode` settle, and those that a group says are separate."""
    group_of = {name: group.name for group in model.groups.values() for name in group.members}
    found = []
    for same in together((plain(e.text), e) for e in used.failures.values() if e.text):
        identities = [{plain(getattr(e, key)) for e in same} for key in ("component", "mode")]
        told_apart = any(len(values - {""}) > 1 for values in identities)
        identified = all("" not in values for values in identities)
        grouped = len({group_of.get(event.name, event.name) for event in same}) == 1
        if not (told_apart or identified or grouped or is_filler(same[0].text)):
            found.append(same)
    return found


def _one_failure(model: Model, used: Usage, same: Sequence[Event], why: str, key: str) -> Defect:
    kept = max(same, key=lambda event: event_probability(event, model) or 0.0)
    instead = {event.name: kept.name for event in same if event is not kept}
    users = dict.fromkeys(user for name in instead for user in used.users.get(name, ()))
    subjects = tuple(event.name for event in same)
    return Defect(
        message=f"{names(subjects, 4)} {why}, but count as separate failures",
        span=same[1].at(key),
        subjects=subjects,
        related=(Label(same[0].at(key), f"the same as `{same[0].name}` here"),),
        correction=Correction(gates=tuple(rewired(model.gates[u], instead) for u in users)),
        help="if they are one failure, use one name everywhere and confirm it with `moe`; if not, "
        f"make the `{key}` of each say which item it is",
    )


def lookalike_name(context: Context) -> Iterator[Defect]:
    used = usage(context.analysis)
    nodes = (*used.events.values(), *(gate for gate in used.gates.values() if not gate.synthetic))
    for first, *others in together((_skeleton(node.name), node) for node in nodes):
        subjects = (first.name, *(node.name for node in others))
        yield Defect(
            message=f"{names(subjects)} are easy to take for one another",
            span=others[0].span,
            subjects=subjects,
            related=(Label(first.span, "a separate node"),),
            help="if they are one thing, use one name; if not, give them clearly different names",
        )


def _skeleton(name: str) -> str:
    """Punctuation between digits is kept, since G1-11 and G11-1 are different numbers."""
    parts = _BETWEEN_DIGITS.split(name.casefold())
    bare = "-".join([_PUNCTUATION.sub("", part) for part in parts])
    return bare.replace("o", "0").replace("l", "1")
