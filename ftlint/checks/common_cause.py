"""Redundancy that one cause can take out."""

from collections.abc import Iterator

from ftlint.checks.base import Context, Defect
from ftlint.checks.meetings import admit_gaps
from ftlint.checks.numbers import MOST_PLACES, exceeds
from ftlint.checks.sharing import Share, common_cause_search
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
                f"`{claimant.name}` is given as their common cause, but in their place it does "
                "not always bring about the top"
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
