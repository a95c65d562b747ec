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
    model, options = context.model, context.options
    beta, most = options["assumed_beta"], options["max_guesses"]
    found = common_cause_search(context.analysis, options["max_trains"], False, context.waived)
    group_of = {name: group for group in model.groups.values() for name in group.members}
    claimants = {name: event for event in model.events.values() for name in event.common_cause_of}
    corrections = [_assumed_group(model, share, beta, group_of) for share in found.shares]
    crowded = sum(not share.declared for share in found.shares) > most
    # What is said of these hangs on their impact, so that they come first for the work budget.
    undecided = {
        share: correction
        for share, correction in zip(found.shares, corrections, strict=True)
        if correction and (not share.whole if share.declared else crowded)
    }
    impacts = dict(zip(undecided, context.analysis.impacts([*undecided.values()]), strict=True))
    slight = {
        share: None
        for share, impact in impacts.items()
        if impact and not share.declared and context.waived.isdisjoint(share.members)
        if abs(impact.corrected - impact.stated) <= impact.stated * options["rise"]
    }
    if len(slight) > most:
        yield _slight_guesses(context, list(slight))
    for share, correction in zip(found.shares, corrections, strict=True):
        if len(slight) > most and share in slight:
            continue
        impact = impacts.get(share)
        rises = impact and exceeds(impact.corrected, impact.stated * (1 + options["rise"]))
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
                f"`{claimant.name}` is given as their common cause, but was not shown to bring "
                "about the top wherever they do"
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


def _slight_guesses(context: Context, shares: list[Share]) -> Defect:
    beta, rise = figure(context.options["assumed_beta"]), figure(100 * context.options["rise"])
    return Defect(
        message=f"{len(shares):,} more sets of events look like copies of one part but are "
        "counted as independent",
        span=context.model.events[shares[0].members[0]].span,
        notes=(
            *(names(share.members, 4) for share in shares[:MOST_PLACES]),
            f"these are guesses, and a beta of {beta} on any one moves no top by over {rise}%",
        ),
        severity="medium",
        figure=len(shares),
        help="ask how common causes were treated; raise this rule's `max_guesses` to list each",
    )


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
