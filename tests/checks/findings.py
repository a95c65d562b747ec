"""Runs chosen rules on a model, through the audit, as `check` does."""

from dataclasses import replace

from ftlint.analysis.analysis import Analysis
from ftlint.audit.run import audit_model
from ftlint.audit.selection import Selection
from ftlint.audit.settings import Settings
from ftlint.model.tree import Group


def audited(model, *rules, budget=None, **options):
    settings = Settings()
    if options:
        rule = settings.rules[rules[0]]
        tuned = replace(rule, options={**rule.options, **options})
        settings = replace(settings, rules={**settings.rules, rule.id: tuned})
    return audit_model(Analysis(model, budget), settings, Selection(select=rules))


def found(model, *rules, **options):
    audit = audited(model, *rules, **options)
    assert not audit.skipped
    return list(audit.findings)


def subjects(model, *rules, **options):
    return sorted(finding.subjects for finding in found(model, *rules, **options))


def group(*members, name="CCF", **factors):
    return {name: Group(name=name, members=members, **(factors or {"beta": 0.1}))}


def gate(kind, *inputs, **rest):
    return {"kind": kind, "inputs": inputs, **rest}
