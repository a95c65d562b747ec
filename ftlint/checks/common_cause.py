"""Redundancy that one cause can take out, and the groups that model such causes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ftlint.analysis.family import Query
from ftlint.checks.base import Context, Defect
from ftlint.checks.filler import is_filler
from ftlint.checks.meetings import Search, admit_gaps
from ftlint.checks.numbers import MOST_PLACES, differing, exceeds
from ftlint.checks.sharing import Share, common_cause_search
from ftlint.checks.usage import usage
from ftlint.model.correction import Correction
from ftlint.model.finding import Label
from ftlint.model.probability import event_probability
from ftlint.model.tree import Group, Model
from ftlint.model.words import figure, names


def ccf_prone_redundancy(context: Context) -> Iterator[Defect]:
    model, beta = context.model, context.options["assumed_beta"]
    found = common_cause_search(context.analysis, context.options["max_trains"], covered_too=False)
    group_of = {name: group for group in model.groups.values() for name in group.members}
    claimants = {name: event for event in model.events.values() for name in event.common_cause_of}
    corrections = [_assumed_group(model, share, beta, group_of) for share in found.shares]
    # The severity of these hangs on their impact, so that they come first for the work budget.
    undecided = {
        share: correction
        for share, correction in zip(found.shares, corrections, strict=True)
        if share.declared and not share.whole and correction
    }
    impacts = dict(zip(undecided, context.analysis.impacts([*undecided.values()]), strict=True))
    for share, correction in zip(found.shares, corrections, strict=True):
        impact = impacts.get(share)
        rises = impact and exceeds(impact.corrected, impact.stated * (1 + context.options["rise"]))
        met = [name for name in share.members if name in share.meeting.events]
        subjects = tuple(dict.fromkeys([*met, *share.members]))
        what = " and ".join(share.what)
        notes = [str(share.meeting)]
        if not share.declared:
            notes.append(f"this is a guess, from {what}")
        elif share.whole:
            notes.append("what they share spans the whole cut set")
        if correction and impact is None and share in undecided:
            notes.append("its effect on the top could not be computed, so it may be worse")
        elif correction:
            notes.append(f"any impact shown assumes a beta of {figure(beta)}")
        claimant = claimants.get(met[0])
        if claimant and set(met) <= set(claimant.common_cause_of):
            notes.append(
                f"`{claimant.name}` is given as their common cause, but in their place in that "
                "cut set it does not bring about the top"
            )
        first, *others = (model.events[name] for name in subjects[:MOST_PLACES])
        verb = f"share {what}" if share.declared else "look like copies of one part"
        yield Defect(
            message=f"{names(subjects, 4)} {verb} but are counted as independent",
            span=first.span,
            subjects=subjects,
            related=tuple(Label(event.span, "and this one") for event in others),
            notes=tuple(notes),
            severity="high" if share.declared and (share.whole or rises) else "medium",
            correction=None if share in undecided else correction,
            impact=impact,
            help="declare a `common_cause` group over them, or draw the shared cause as an event "
            "with `common_cause_of`; if the design keeps them apart, say how in a waiver",
        )
    admit_gaps(found.partial)


def _assumed_group(
    model: Model, share: Share, beta: float, group_of: dict[str, Group]
) -> Correction | None:
    """A group over the share, which takes the place of any that its members are in.

    The shared part comes from the smallest member, so those that are rarer than the ones in the
    cut set are left out: they would hide the effect.
    """
    known = {name: event_probability(model.events[name], model) for name in share.members}
    met = [chance for name in share.meeting.events if (chance := known.get(name))]
    if len(met) < 2:
        return None
    members = [name for name, chance in known.items() if chance and chance >= min(met)]
    dropped = {group_of[name].name: group_of[name] for name in members if name in group_of}
    members += [name for group in dropped.values() for name in group.members]
    group = Group(name="(assumed)", members=tuple(dict.fromkeys(members)), beta=beta)
    return Correction(groups=(group,), dropped_groups=tuple(dropped))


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
    search = Search(context.analysis, drawn=True)
    near = [{name for each in search.clusters(group.members) for name in each} for group in own]
    found = search.find([Query(tuple(sorted(members))) for members in near])
    for group, members, meetings in zip(own, near, found, strict=True):
        if not meetings and not search.partial:
            members = set()
        if strays := [n for n in group.members if n not in members and n in used.events]:
            yield _never_meet(group, strays, bool(members))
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
