"""Findings as SARIF 2.1.0, in the subset that GitHub code scanning reads.

Waived findings are left out, because code scanning would show them as open alerts.
"""

import os
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ftlint import git
from ftlint.audit.rulebook import rulebook
from ftlint.model.finding import Audit, Finding
from ftlint.model.span import Span
from ftlint.render.audit_words import paragraphs
from ftlint.render.json import log_safe
from ftlint.render.text import safe
from ftlint.version import __version__

LEVELS = {"high": "error", "medium": "warning", "low": "note"}
MOST_RESULTS, MOST_RELATED, LONGEST_DESCRIPTION = 25_000, 9, 1024


def render(audit: Audit) -> str:
    findings, uri = audit.findings[:MOST_RESULTS], cache(_uri)
    examples = {finding.rule: finding for finding in reversed(findings)}
    ids = sorted(examples)
    notes = [f"skipped {each.rule} in {each.model}: {each.reason}" for each in audit.skipped]
    if left_out := len(audit.findings) - len(findings):
        notes.append(f"the {left_out:,} least severe findings are left out")
    run = {
        "tool": {
            "driver": {
                "name": "ftlint",
                "version": __version__,
                "rules": [_rule(examples[name]) for name in ids],
            }
        },
        "invocations": [
            {
                "executionSuccessful": True,
                "toolExecutionNotifications": [
                    {"level": "note", "message": _message(safe(note))} for note in notes
                ],
            }
        ],
        "columnKind": "unicodeCodePoints",
        "results": [_result(finding, ids.index(finding.rule), uri) for finding in findings],
    }
    schema = "https://json.schemastore.org/sarif-2.1.0.json"
    return log_safe({"$schema": schema, "version": "2.1.0", "runs": [run]})


def _rule(example: Finding) -> dict[str, Any]:
    rule = rulebook().get(example.rule)
    summary = _message(rule.summary if rule else safe(f"The custom rule {example.rule}"))
    summary["text"] = summary["text"][:LONGEST_DESCRIPTION]
    return {
        "id": example.rule,
        "shortDescription": summary,
        "fullDescription": summary,
        "help": {"text": rule.page(), "markdown": rule.page()} if rule else summary,
        "defaultConfiguration": {"level": LEVELS[rule.severity if rule else example.severity]},
        "properties": {"tags": ["fault-tree", rule.category if rule else "custom"]},
    }


def _result(finding: Finding, rule_index: int, uri: Callable[[str], str]) -> dict[str, Any]:
    return {
        "ruleId": finding.rule,
        "ruleIndex": rule_index,
        "level": LEVELS[finding.severity],
        "message": _message("\n".join(paragraphs(finding))),
        "locations": [_location(finding.span, uri)],
        "relatedLocations": [
            {"id": number, **_location(span, uri), "message": _message(safe(text) or "related")}
            for number, (span, text) in enumerate(finding.related[:MOST_RELATED], 1)
        ],
        # GitHub's own key is left for its upload action to fill in.
        "partialFingerprints": {"ftlint/v1": finding.fingerprint},
    }


def _location(span: Span, uri: Callable[[str], str]) -> dict[str, Any]:
    region = {
        "startLine": span.line,
        "startColumn": span.column,
        "endLine": span.line,
        "endColumn": span.column + max(span.width, 1),
    }
    return {"physicalLocation": {"artifactLocation": {"uri": uri(span.path)}, "region": region}}


def _uri(path: str) -> str:
    path = git.from_root(path)
    return Path(path).as_uri() if Path(path).is_absolute() else quote(os.fsencode(path))


def _message(text: str) -> dict[str, str]:
    """SARIF reads `{0}` as a placeholder and `[text](target)` as a link."""
    if "](" in text:
        text = text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
    return {"text": text.replace("{", "{{").replace("}", "}}")}
