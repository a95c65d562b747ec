"""How a model stands on each item of the checklist. Only rules that really ran can pass one."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from ftlint.audit.checklist import Item, checklist
from ftlint.audit.rulebook import Rule
from ftlint.model.finding import Audit
from ftlint.model.probability import is_quantified
from ftlint.model.tree import Model

Status = Literal["failed", "waived", "not run", "partly run", "left to a person", "passed"]


class Answer(NamedTuple):
    """`unrun` maps each reason to the rules that it kept from giving an answer."""

    item: Item
    status: Status
    failed: Sequence[str]
    waived: Sequence[str]
    unrun: Mapping[str, Sequence[str]]
    clean: Sequence[str]


def answers(model: Model, audit: Audit, rules: Mapping[str, Rule]) -> list[Answer]:
    failed = {finding.rule for finding in audit.findings}
    waived = {finding.rule for finding, _ in audit.waived}
    silenced = _silenced(model, audit, rules)
    found = []
    for item in checklist():
        quiet = [rule for rule in item.rules if rule not in failed | waived]
        unrun: dict[str, list[str]] = {}
        for rule in filter(silenced.__contains__, quiet):
            unrun.setdefault(silenced[rule], []).append(rule)
        failures, waivers = ([r for r in item.rules if r in each] for each in (failed, waived))
        clean = [rule for rule in quiet if rule not in silenced]
        status: Status = "left to a person" if item.person else "passed"
        if failures or waivers:
            status = "failed" if failures else "waived"
        elif unrun:
            status = "partly run" if clean else "not run"
        found.append(Answer(item, status, failures, waivers, unrun, clean))
    return found


def _silenced(model: Model, audit: Audit, rules: Mapping[str, Rule]) -> dict[str, str]:
    """The rules whose silence proves nothing, and why."""
    idle = {}
    if not any(gate.claimed for gate in model.gates.values()):
        idle["claims"] = "no results were claimed"
    if not is_quantified(model):
        idle["data"] = idle["time"] = "the tree has no numbers"
    reasons = {rule.id: idle[rule.category] for rule in rules.values() if rule.category in idle}
    for cause in dict.fromkeys(finding.rule for finding in audit.findings):
        reasons |= dict.fromkeys(rules[cause].hides, f"{cause} may hide its findings")
    for rule in rules.values():
        if rule.id not in audit.ran:
            reasons[rule.id] = "switched off" if rule.off else "not in the profile or selection"
    return reasons | {skipped.rule: skipped.reason for skipped in audit.skipped}
