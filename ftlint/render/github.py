"""Findings as the workflow commands that GitHub Actions turns into annotations."""

from functools import cache

from ftlint import git
from ftlint.model.finding import Audit
from ftlint.render.audit_words import paragraphs
from ftlint.render.text import safe

LEVELS = {"high": "error", "medium": "warning", "low": "notice"}
LONGEST_MESSAGE = 4096


def render(audit: Audit) -> str:
    """Worst first, since GitHub annotates only the first ten of each level."""
    from_root = cache(git.from_root)
    lines = []
    for finding in audit.findings:
        span = finding.span
        properties = {
            "file": from_root(span.path),
            "line": span.line,
            "endLine": span.line,
            "col": span.column,
            "endColumn": span.column + max(span.width, 1),
            "title": f"ftlint {finding.severity}: {finding.rule}",
        }
        listed = ",".join(f"{key}={_property(str(value))}" for key, value in properties.items())
        message = _escaped("\n".join(paragraphs(finding))[:LONGEST_MESSAGE])
        lines.append(f"::{LEVELS[finding.severity]} {listed}::{message}\n")
    return "".join(lines)


def _escaped(text: str) -> str:
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")


def _property(text: str) -> str:
    return safe(_escaped(text).replace(":", "%3A").replace(",", "%2C"))
