"""The rule about changes that lower the bar instead of the risk."""

from collections.abc import Iterator
from datetime import date

from ftlint.checks.base import Defect
from ftlint.checks.filler import is_filler
from ftlint.checks.numbers import exceeds
from ftlint.checks.revision.base import RevisionContext
from ftlint.checks.usage import placed_waivers, usage
from ftlint.model.finding import SEVERITIES
from ftlint.model.nodes import Gate, Target, Waiver
from ftlint.model.probability import is_quantified
from ftlint.model.span import Span
from ftlint.model.tree import Model, Scenario
from ftlint.model.words import figure, names

CONSEQUENCES = ("catastrophic", "hazardous", "major", "minor", "none", None)
THRESHOLDS = (*reversed(SEVERITIES), "never")


def relaxed_control(context: RevisionContext) -> Iterator[Defect]:
    for message, span, subjects in (*_gates(context), *_waivers(context), *_settings(context)):
        yield Defect(
            message=message,
            span=span if span.path else context.new.span,
            help="have this approved by whoever owns the requirement",
            subjects=subjects,
        )


Relaxation = tuple[str, Span, tuple[str, ...]]


def _gates(context: RevisionContext) -> Iterator[Relaxation]:
    old, new = context.old, context.new
    if old.format != new.format:  # Few formats have a place for a target or a severity.
        return
    if is_quantified(old) and not is_quantified(new):
        yield "every number is gone, so no result is computed or checked", new.span, ()
    heirs = {top.old.name: top.new and top.top for top in context.comparison.results if top.old}
    reached = usage(context.comparison.new).position
    for name, was in usage(context.comparison.old).gates.items():
        # A top that is wrapped in another keeps its own controls.
        heir = name if name in reached else heirs.get(name)
        if heir is None:
            if was.target or was.severity not in (None, "none"):
                what = "a top" if name in old.tops else "under a top"
                span = new.gates[name].span if name in new.gates else new.at("top")
                yield f"`{name}` is no longer {what}, so nothing is asked of it", span, (name,)
        else:
            node = new.node(heir)
            now = node if isinstance(node, Gate) else Gate(name=heir, kind="or", inputs=())
            if was.target and _looser(was.target, now.target, new):
                edit = f"went from {_shown(was.target)} to {_shown(now.target)}"
                yield f"the target of `{heir}` {edit}", node.at("target"), (heir,)
            lower = CONSEQUENCES.index(now.severity) > CONSEQUENCES.index(was.severity)
            if lower and was.severity != "none":
                edit = f"went from {was.severity} to {now.severity or 'none given'}"
                yield f"the severity of `{heir}` {edit}", node.at("severity"), (heir,)
    tests = {_test(scenario, new) for scenario in new.scenarios}
    for scenario in old.scenarios:
        if _test(scenario, old) not in tests and all(map(new.__contains__, scenario.failed)):
            failed = names(scenario.failed) or "nothing"
            yield f"the scenario with {failed} failed is gone or changed", new.at("scenarios"), ()


def _test(scenario: Scenario, model: Model) -> object:
    gate = None if (scenario.gate,) == model.tops[:1] else scenario.gate
    return gate, frozenset(scenario.failed), scenario.occurs


def _looser(old: Target, new: Target | None, model: Model) -> bool:
    if new is None or (old.per_hour != new.per_hour and not model.mission_time):
        return True
    was, now = (each.value * (model.mission_time or 1) ** each.per_hour for each in (old, new))
    return exceeds(now, was)


def _shown(target: Target | None) -> str:
    return figure(target.value, 6) + (" /h" if target.per_hour else "") if target else "none"


def _waivers(context: RevisionContext) -> Iterator[Relaxation]:
    renames = context.comparison.renames
    moved = {**renames.groups, **renames.nodes}
    lasted: dict[tuple[str | None, str], date] = {}
    old_settings = ((name and moved.get(name, name), w) for name, w in context.old_controls.waivers)
    for name, waiver in (*placed_waivers(context.old), *old_settings):
        if not is_filler(waiver.reason):
            key = name, waiver.rule
            lasted[key] = max(lasted.get(key, date.min), waiver.until or date.max)
    added: dict[tuple[Span, Waiver], list[str | None]] = {}
    for name, waiver in (*placed_waivers(context.new), *context.new_controls.waivers):
        covered = max(lasted.get((holder, waiver.rule), date.min) for holder in (name, None))
        if (waiver.until or date.max) > covered and not is_filler(waiver.reason):
            added.setdefault((waiver.span, waiver), []).append(name)
    for (span, waiver), holders in added.items():
        nodes = tuple(filter(None, holders))
        how = "for longer" if (holders[0], waiver.rule) in lasted else "now"
        where = f"on {names(nodes)}" if nodes else "for the whole model"
        yield f"`{waiver.rule}` is waived {how} {where}: {waiver.reason}", span, nodes


def _settings(context: RevisionContext) -> Iterator[Relaxation]:
    old, new = context.old_controls, context.new_controls
    off: dict[Span, list[str]] = {}
    for rule, was in old.rules.items():
        span, now = new.at(f"rules.{rule}", f"custom.{rule}", "profile"), new.rules.get(rule)
        if now is None:
            off.setdefault(span, []).append(rule)
            continue
        if SEVERITIES.index(now.severity) > SEVERITIES.index(was.severity):
            yield f"`{rule}` is lowered from {was.severity} to {now.severity}", span, ()
        options = {**was.options, **now.options}
        if altered := [key for key in options if was.options.get(key) != now.options.get(key)]:
            yield f"`{rule}` has a new {names(altered)}, so it may find less", span, ()
    for span, rules in off.items():
        yield f"{names(rules)} {'is' if len(rules) == 1 else 'are'} switched off", span, ()
    if THRESHOLDS.index(new.fail_on) > THRESHOLDS.index(old.fail_on):
        yield f"`fail_on` went from {old.fail_on} to {new.fail_on}", new.at("fail_on"), ()
    if lowered := [key for key, limit in old.limits.items() if new.limits[key] < limit]:
        yield f"the limit on {names(lowered)} is lower, so less may be found", new.at("limits"), ()
    if excluded := [pattern for pattern in new.exclude if pattern not in old.exclude]:
        yield f"models are no longer checked in {names(excluded)}", new.at("exclude"), ()
