"""Which findings of a revision are new or worse, and which of the one before are fixed."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from ftlint.audit.rulebook import rulebook
from ftlint.compare.renames import Renames
from ftlint.model.finding import SEVERITIES, Audit, Finding

WORSE = 1.1


def sift(
    old: Audit, new: Audit, renames: Renames, unequal: Collection[str]
) -> tuple[Audit, tuple[Finding, ...]]:
    """What is new, and what is fixed. Waiving a finding or switching its rule off fixes nothing.

    The `unequal` rules are left out: they ask for something that one of two formats cannot hold.
    """
    old, new = (
        replace(side, findings=tuple(f for f in side.findings if f.rule not in unequal))
        for side in (old, new)
    )
    moved = {**renames.failure_data, **renames.groups, **renames.nodes}
    waived = [each.finding for each in new.waived]
    past, unmatched = _matched(old.findings, [*new.findings, *waived], moved)
    past_waived, _ = _matched((each.finding for each in old.waived), waived, moved)
    # What a format cannot hold is no news, but any other rule that is blind may miss a change.
    fresh = replace(
        new,
        findings=tuple(f for f in new.findings if _worse(past.get(f.fingerprint), f)),
        waived=tuple(w for w in new.waived if w.finding.fingerprint not in past_waived),
        skipped=tuple(s for s in new.skipped if not rulebook()[s.rule].needs),
    )
    return fresh, tuple(finding for finding in unmatched if finding.rule in new.ran)


def _matched(
    old: Iterable[Finding], new: list[Finding], moved: dict[str, str]
) -> tuple[dict[str, Finding], list[Finding]]:
    """By a new finding's fingerprint, its former self; and the old findings that have no heir."""
    left, found = list(old), dict[str, Finding]()
    # One rule can say several things of the same nodes, so equal words are paired first.
    for wording in (True, False):
        waiting: dict[object, list[Finding]] = {}
        for finding in reversed(new):
            if finding.fingerprint not in found:
                key = finding.rule, frozenset(finding.subjects), wording and finding.message
                waiting.setdefault(key, []).append(finding)
        rest = []
        for finding in left:
            subjects = frozenset(moved.get(name, name) for name in finding.subjects)
            if heirs := waiting.get((finding.rule, subjects, wording and finding.message)):
                found[heirs.pop().fingerprint] = finding
            else:
                rest.append(finding)
        left = rest
    return found, left


def _worse(old: Finding | None, new: Finding) -> bool:
    if old is None or SEVERITIES.index(new.severity) < SEVERITIES.index(old.severity):
        return True
    if old.impact and new.impact:
        # The gap, not the ratio: a ratio also grows when some other risk is taken out.
        was, now = (abs(each.corrected - each.stated) for each in (old.impact, new.impact))
        if now > was * WORSE and now > 1e-9 * new.impact.stated:
            return True
    return old.figure is not None and new.figure is not None and new.figure > old.figure * WORSE
