"""Writes the files that are made from rules/. Run it after changing a rule."""

import json
from itertools import groupby
from pathlib import Path

from ftlint.audit.checklist import checklist
from ftlint.audit.rulebook import profiles, rulebook
from ftlint.audit.settings_keys import settings_schema

ROOT = Path(__file__).resolve().parent.parent
MADE = "<!-- Made from rules/ by docs/generate.py: edit those, not this page. -->"

RULES_PAGE = """\
{made}

# Rules

Each rule's page says what it finds, why that matters, what to do and when to waive it.
`ftlint explain RULE` prints the page with an example. [Settings](settings.md) tune or waive rules.

| Severity | Meaning |
|---|---|
| high | The result is wrong, or falls short of what is required of it. |
| medium | The model gives too little to tell whether the result is right. |
| low | The form is poor, but the result is probably right. |

The tables give a rule's usual severity; its page says when a finding is ranked otherwise. Integrity
rules cannot be waived or switched off. Revision rules are run by [`ftlint diff`](diff.md).

## Profiles

A profile has its own rules and those of the profiles above it.

| Profile | Rules |
|---|---|
{profiles}

{categories}

## Echoes

Where one mistake would trip several rules, only its cause is reported. These are the only findings
that are left out, only for the nodes that the cause explains, and never behind a waived finding.

| Cause | Echoes |
|---|---|
{echoes}
"""

CHECKLIST_PAGE = """\
{made}

# The audit checklist

Ericson's *Fault Tree Analysis* gives an auditor sixteen questions. This table puts each in other
words, with the rules that bear on it and what is left for a person. ftlint sees the model and never
the system: a clean run says that the tree is consistent and documented, not that it is true.

Run every rule with `ftlint check --profile audit --no-waivers`. The [written report](report.md)
gives the outcome of each item.

| | What must hold | Rules | Left to a person |
|---|---|---|---|
{rows}
"""


def links(*rules: str) -> str:
    return ", ".join(f"[`{rule}`](../rules/{rule}/README.md)" for rule in rules)


def rules_page() -> str:
    sections = []
    for category, rules in groupby(rulebook().values(), key=lambda rule: rule.category):
        rows = [
            f"| {links(rule.id)} | {rule.severity} | {rule.profile} | {rule.summary.rstrip('.')} "
            f"| {', '.join(f'`{option}`' for option in rule.options)} |"
            for rule in rules
        ]
        head = ["| Rule | Severity | Profile | Finds | Options |", "|---|---|---|---|---|"]
        sections.append("\n".join([f"## {category.capitalize()}", "", *head, *rows]))
    causes = [rule for rule in rulebook().values() if rule.hides]
    return RULES_PAGE.format(
        made=MADE,
        profiles="\n".join(f"| `{name}` | {text} |" for name, text in profiles().items()),
        categories="\n\n".join(sections),
        echoes="\n".join(f"| {links(rule.id)} | {links(*rule.hides)} |" for rule in causes),
    )


def checklist_page() -> str:
    rows = (
        f"| {number} | {item.item} | {links(*item.rules)} | {item.person or ''} |"
        for number, item in enumerate(checklist(), 1)
    )
    return CHECKLIST_PAGE.format(made=MADE, rows="\n".join(rows))


def generated() -> dict[str, str]:
    return {
        "docs/rules.md": rules_page(),
        "docs/checklist.md": checklist_page(),
        "schema/settings.schema.json": json.dumps(settings_schema(), indent=2) + "\n",
    }


if __name__ == "__main__":
    for name, text in generated().items():
        (ROOT / name).write_text(text, encoding="utf-8", newline="\n")
