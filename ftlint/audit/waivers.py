"""Which waiver covers a finding, and the waivers that cannot stand (`bad-waiver`)."""

from collections.abc import Collection, Iterator
from datetime import date

from ftlint.audit.rulebook import unknown_rule
from ftlint.audit.settings import Settings
from ftlint.checks.base import Defect
from ftlint.checks.filler import is_filler
from ftlint.checks.usage import placed_waivers
from ftlint.model.finding import Finding
from ftlint.model.nodes import Waiver
from ftlint.model.tree import Model

RULE = "bad-waiver"


class Waivers:
    """The waivers that bear on one model, and a record of those that were needed."""

    def __init__(self, model: Model, settings: Settings) -> None:
        self._model, self._settings = model, settings
        placed = [*placed_waivers(model), *settings.waivers_for(model.path)]
        # One waiver can reach many nodes, through a `failure_data` record or a YAML alias.
        self._written: dict[object, tuple[Waiver, list[str]]] = {}
        self._sound: dict[tuple[str, str | None], list[Waiver]] = {}
        self._used: set[object] = set()
        for name, waiver in placed:
            self._written.setdefault(_identity(waiver), (waiver, []))[1].extend(
                filter(None, [name])
            )
            if self._flaw(waiver) is None:
                self._sound.setdefault((waiver.rule, name), []).append(waiver)

    def holders(self, rule: str) -> frozenset[str]:
        """The nodes and groups with a sound waiver of the rule."""
        return frozenset(name for waived, name in self._sound if waived == rule and name)

    def covering(self, finding: Finding) -> Waiver | None:
        """The nearest sound waiver: on a subject, else for the whole model."""
        places = (*finding.subjects, None)
        found = [w for name in places for w in self._sound.get((finding.rule, name), ())]
        self._used.update(map(_identity, found))
        return found[0] if found else None

    def defects(self, ran: Collection[str]) -> Iterator[Defect]:
        """Ask once every finding of the rules that `ran` has been offered to `covering`."""
        for identity, (waiver, holders) in self._written.items():
            if flaw := self._flaw(waiver):
                yield Defect(
                    message=f"the waiver of `{waiver.rule}` waives nothing: {flaw[0]}",
                    span=waiver.span,
                    subjects=tuple(holders),
                    help=flaw[1],
                )
            # A waiver in a library or in the settings may be there for another model.
            elif (
                waiver.rule in ran
                and identity not in self._used
                and waiver.span.path == self._model.path
                and self._model.tops
            ):
                yield Defect(
                    message=f"the waiver of `{waiver.rule}` matches no finding",
                    span=waiver.span,
                    subjects=tuple(holders),
                    severity="low",
                    help="delete it, or it will hide the next real finding here",
                )

    def _flaw(self, waiver: Waiver) -> tuple[str, str] | None:
        """What is wrong with the waiver, and what to do about that."""
        rule = self._settings.rules.get(waiver.rule)
        if rule is None:
            return unknown_rule(waiver.rule, self._settings.rules), "`ftlint rules` lists the ids"
        if rule.category == "integrity" or rule.id == RULE:
            return "that rule cannot be waived", "delete the waiver, and mend what the rule finds"
        if is_filler(waiver.reason):
            return "it gives no real reason", "say why the finding is acceptable in this design"
        if waiver.until is not None and waiver.until < date.today():
            advice = "mend the finding, or review the decision and give a new date"
            return f"it expired on {waiver.until.isoformat()}", advice
        return None


def _identity(waiver: Waiver) -> object:
    return waiver.span, waiver
