"""Findings as a GitLab Code Quality report."""

from functools import cache

from ftlint import git
from ftlint.model.finding import Audit
from ftlint.render.audit_words import paragraphs
from ftlint.render.json import log_safe

SEVERITIES = {"high": "critical", "medium": "major", "low": "minor"}


def render(audit: Audit) -> str:
    from_root = cache(git.from_root)
    issues = [
        {
            "description": "; ".join(paragraphs(finding)),
            "check_name": finding.rule,
            "fingerprint": finding.fingerprint,
            "severity": SEVERITIES[finding.severity],
            "location": {
                "path": from_root(finding.span.path),
                "lines": {"begin": finding.span.line},
            },
        }
        for finding in audit.findings
    ]
    return log_safe(issues)
