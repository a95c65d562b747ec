"""Credit taken for people."""

import math
from collections.abc import Iterator

from ftlint.analysis.family import Query
from ftlint.checks.base import Context, Defect
from ftlint.checks.covers import dependence_covers, is_covered
from ftlint.checks.filler import is_filler
from ftlint.checks.meetings import Meeting, Search
from ftlint.checks.numbers import MOST_PLACES, exceeds, with_probability
from ftlint.checks.usage import usage
from ftlint.model.correction import Correction
from ftlint.model.finding import Label
from ftlint.model.probability import event_probability
from ftlint.model.words import figure, names


def dependent_human_errors(context: Context) -> Iterator[Defect]:
    """Each round finds one set for each cluster of errors, and then looks among the rest."""
    model, floor = context.model, context.options["floor"]
    errors = {
        name: chance
        for name, event in usage(context.analysis).failures.items()
        if event.type == "human" and (chance := event_probability(event, model))
    }
    if len(errors) < 2:
        return
    search = Search(context.analysis)
    clusters = search.clusters(errors)
    covers = dependence_covers(context.analysis) if clusters else {}
    clusters = [cluster for cluster in clusters if not is_covered(cluster, covers)]
    told: set[str] = set()

    def too_rare(meeting: Meeting) -> bool:
        chances = (errors[n] for n in meeting.events if n in errors and n not in told)
        return exceeds(floor, math.prod(chances))

    while clusters := [c for c in clusters if exceeds(floor, math.prod(errors[n] for n in c))]:
        queries = [Query(cluster) for cluster in clusters]
        costs = {name: math.log(errors[name]) for cluster in clusters for name in cluster}
        rest = []
        # The likeliest set is the more telling; the one with the least product settles the matter.
        for cluster, likeliest, least in zip(
            clusters, search.find(queries), search.find(queries, costs), strict=True
        ):
            worst = next(filter(too_rare, likeliest + least), None)
            if worst is None:
                continue
            met = [name for name in cluster if name in worst.events]
            if is_covered(met, covers):
                told.update(sorted(met, key=errors.__getitem__)[1:])
            else:
                together = {n: errors[n] for n in (*met, *worst.events) if n in errors}
                yield _dependent_errors(context, together, worst)
                told.update(met)
            rest.append(tuple(name for name in cluster if name not in told))
        clusters = [cluster for cluster in rest if len(cluster) > 1]
    search.admit_gaps()


def _dependent_errors(context: Context, errors: dict[str, float], meeting: Meeting) -> Defect:
    events, floor = context.model.events, context.options["floor"]
    joint = math.prod(errors.values())
    shortfall, raised = floor / joint if joint else math.inf, []
    for name in sorted(errors, key=errors.__getitem__):
        chance = min(errors[name] * shortfall, 1.0)
        shortfall *= errors[name] / chance
        raised.append(with_probability(events[name], chance))
    first, *others = errors
    return Defect(
        message=f"human errors {names(errors, 4)} multiply to {figure(joint)}, as if unrelated",
        span=events[first].span,
        label=figure(errors[first]),
        subjects=tuple(errors),
        related=tuple(
            Label(events[name].span, figure(errors[name])) for name in others[:MOST_PLACES]
        ),
        notes=(str(meeting), f"any impact shown takes them together as {figure(floor)}"),
        correction=Correction(events=tuple(raised)),
        help="assess how far one error makes the next more likely, and use the conditional "
        "figure or a `common_cause` group",
    )


def operator_save(context: Context) -> Iterator[Defect]:
    for name, event in usage(context.analysis).failures.items():
        if event.role == "recovery" and event.probability != 1 and is_filler(event.justification):
            yield Defect(
                message=f"the tree takes credit for recovery `{name}` with no justification",
                span=event.at("role"),
                subjects=(name,),
                correction=Correction(events=(with_probability(event, 1.0),)),
                help="add a `justification`: the cue, the time available, the procedure and the "
                "training that make the action dependable",
            )
