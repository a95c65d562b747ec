"""The rulebook for people: one rule's page, and the catalogue."""

import json
from collections.abc import Iterable, Iterator
from itertools import groupby

from ftlint.audit.rulebook import FOLDER, Rule
from ftlint.render.text import Look, safe


def rule_page(rule: Rule, look: Look) -> str:
    """The rule's page, with its facts from rule.yaml and its failing example."""
    title, _, body = rule.page().partition("\n")
    facts = f"Severity: {rule.severity}. Category: {rule.category}. Profile: {rule.profile}."
    parts = [title, f"{rule.summary}.\n{facts}", body.strip()]
    if rule.options:
        rows = "".join(f"    {key}: {json.dumps(value)}\n" for key, value in rule.options.items())
        parts += [
            "## Options, as .ftlint.yaml sets them",
            f"```yaml\nrules:\n  {rule.id}:\n{rows}```",
        ]
    example = FOLDER / rule.id / "fail.yaml"
    if example.is_file():
        parts += ["## Example", f"```yaml\n{example.read_text(encoding='utf-8')}```"]
    if rule.references:
        parts += ["## References", "\n".join(f"- {text}" for text in rule.references)]
    return "\n".join(_laid_out("\n\n".join(parts), look))


def _laid_out(page: str, look: Look) -> Iterator[str]:
    """Markdown reads well as it is; a terminal gets bold headings and prose that fits."""
    in_code = False
    for block in page.split("\n\n"):
        if look.width is None or in_code or block.startswith(("```", "|")):
            yield block
        elif block.startswith("#"):
            yield look.paint(safe(block), bold=True)
        else:
            for item in block.replace("\n- ", "\0- ").split("\0"):
                indent = "  " if item.startswith("- ") else ""
                yield from Look(width=min(look.width, 100)).wrap(" ".join(item.split()), "", indent)
        in_code ^= block.count("```") % 2 == 1
        yield ""


def catalogue(rules: Iterable[Rule], look: Look) -> str:
    """A line a rule, as the settings leave it."""
    lines = []
    for category, members in groupby(rules, key=lambda rule: rule.category):
        lines += [look.paint(category.capitalize(), bold=True)]
        for rule in members:
            level = "off" if rule.off else rule.chosen_severity or rule.severity
            start = f"  {safe(rule.id):<26} {level:<7}{rule.profile:<7}"
            if look.width is not None and look.width < 80:
                lines += [start.rstrip(), *look.wrap(rule.summary, "    ", "    ")]
            else:
                lines += look.wrap(rule.summary, start, " " * len(start))
        lines.append("")
    return "\n".join([*lines, *look.wrap("To learn about a rule: ftlint explain RULE")])
