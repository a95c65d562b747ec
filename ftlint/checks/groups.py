"""The common-cause groups that a model declares."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ftlint.analysis.family import Query
from ftlint.checks.base import Context, Defect
from ftlint.checks.filler import is_filler
from ftlint.checks.houses import any_configuration
from ftlint.checks.meetings import Search
from ftlint.checks.numbers import differing
from ftlint.checks.usage import usage
from ftlint.model.correction import Correction
from ftlint.model.tree import Group
from ftlint.model.words import figure, names


def used_groups(context: Context) -> list[Group]:
    used = usage(context.analysis).events
    groups = context.model.groups.values()
    return [group for group in groups if any(name in used for name in group.members)]


def ccf_factor_range(context: Context) -> Iterator[Defect]:
    low, high = context.options["low"], context.options["high"]
    for group in used_groups(context):
        beta = group.mgl[0] if group.mgl else group.beta
        if beta is None or low <= beta <= high or not is_filler(group.justification):
            continue
        limit = min(max(beta, low), high)
        if group.mgl:
            corrected = replace(group, mgl=(limit, *group.mgl[1:]))
        else:
            corrected = replace(group, beta=limit)
        yield Defect(
            message=f"`{group.name}` has a beta of {figure(beta)} with no justification",
            span=group.at("beta", "mgl"),
            label=f"the usual range is {figure(low)} to {figure(high)}",
            subjects=(group.name,),
            correction=Correction(groups=(corrected,)),
            help="add a `justification` that cites the data or the defences behind this factor",
        )


def ccf_group_mismatch(context: Context) -> Iterator[Defect]:
    model, used = context.model, usage(context.analysis)
    groups = used_groups(context)
    for group in groups:
        if numbers := differing(model.events[name] for name in group.members):
            yield Defect(
                message=f"the members of `{group.name}` have different numbers",
                span=group.at("members"),
                subjects=(group.name, *group.members),
                related=numbers,
                notes=("the shared failures are worked out from the smallest of them",),
                help="check that the members are the same kind of part in the same failure mode",
            )
    # A library's group may serve other models, in which its members do meet.
    own = [group for group in groups if model.tops and group.span.path == model.span.path]
    met: dict[str, set[str]] = {}
    for analysis in any_configuration(context.analysis):
        search = Search(analysis, drawn=True)
        waiting = [group for group in own if group.name not in met]
        near = [sum(search.clusters(group.members), ()) for group in waiting]
        for group, members, found in zip(
            waiting, near, search.has([*map(Query, near)]), strict=True
        ):
            if found or (members and search.partial):
                met[group.name] = set(members)
        if len(met) == len(own):
            break
    for group in own:
        meeting = met.get(group.name, set())
        if strays := [n for n in group.members if n not in meeting and n in used.events]:
            yield _never_meet(group, strays, bool(meeting))
    search.admit_gaps()


def _never_meet(group: Group, strays: Sequence[str], others_meet: bool) -> Defect:
    return Defect(
        message=f"no cut set holds {names(strays)} with another member of `{group.name}`"
        if others_meet
        else f"the members of `{group.name}` never meet in a cut set",
        span=group.at("members"),
        subjects=(group.name, *strays),
        help="a group is for events that back each other up: check its members, and the gates "
        "above them, against the design",
    )
