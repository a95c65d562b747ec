"""Which rules run, and which findings fail a run."""

from collections.abc import Iterable
from dataclasses import dataclass

from ftlint.audit.rulebook import Rule, profiles, rulebook, unknown_rule
from ftlint.audit.settings import Settings, find_settings
from ftlint.model.errors import FtlintError
from ftlint.model.finding import SEVERITIES, Finding
from ftlint.model.words import did_you_mean, names


@dataclass(frozen=True, slots=True)
class Selection:
    """What the command line asks for, over the settings.

    `select` and `ignore` hold rule ids and categories. A selected rule runs whatever the profile,
    and even if the settings switch it off.
    """

    profile: str | None = None
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    waivers: bool = True


def selected(settings: Settings, selection: Selection, revision: bool = False) -> list[Rule]:
    """The rules to run on a model, or on a revision, tuned by the settings.

    Integrity rules are never among them: reading a model is what checks those.
    """
    rules = settings.rules
    order = list(profiles())
    profile = selection.profile or settings.profile
    if profile not in order:
        raise FtlintError(f"there is no profile `{profile}`{did_you_mean(profile, order)}")
    if selection.select:
        wanted = _named(selection.select, settings)
    else:
        reached = order[: order.index(profile) + 1]
        wanted = {rule.id for rule in rules.values() if rule.profile in reached and not rule.off}
    ignored = _named(selection.ignore, settings)
    if fixed := sorted(name for name in ignored if rules[name].category == "integrity"):
        raise FtlintError(f"{names(fixed)} cannot be ignored: a broken model has no results")
    return [
        rule
        for rule in rules.values()
        if rule.id in wanted
        and rule.id not in ignored
        and rule.category != "integrity"
        and (rule.category == "revision") == revision
    ]


def refuse_revision_rules(settings: Settings, selection: Selection) -> None:
    """For a run on one revision, which would pass without having run them."""
    asked = selected(settings, selection, revision=True)
    if selection.select and asked:
        rules = names((rule.id for rule in asked), 3)
        raise FtlintError(f"only `ftlint diff` runs {rules}: a revision rule judges a change")


def fails(findings: Iterable[Finding], fail_on: str | None = None) -> bool:
    """Whether any finding is at or above `fail_on`; with none, that of its own model's settings."""
    for model, severity in dict.fromkeys((finding.model, finding.severity) for finding in findings):
        lowest = fail_on or find_settings(model).fail_on
        if lowest != "never" and SEVERITIES.index(severity) <= SEVERITIES.index(lowest):
            return True
    return False


def _named(words: Iterable[str], settings: Settings) -> set[str]:
    found: set[str] = set()
    for word in words:
        matches = {rule.id for rule in settings.rules.values() if word in (rule.id, rule.category)}
        if not matches:
            categories = (rule.category for rule in rulebook().values())
            raise FtlintError(unknown_rule(word, [*settings.rules, *categories]))
        found |= matches
    return found
