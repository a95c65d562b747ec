"""The JSON of `check`, and the conventions that every JSON document keeps."""

import json
import math
import re
from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from ftlint.model.finding import SEVERITIES, Audit, Finding, Waived
from ftlint.model.span import Span

VERSION = 1


def dumps(document: Mapping[str, Any]) -> str:
    """The document under its version, with null for what is undefined and "inf" for infinity."""
    return log_safe(_finite({"version": VERSION, **document}))


def log_safe(data: object) -> str:
    """JSON with `##[` spelt as an escape, since a CI runner obeys it anywhere in a line."""
    text = json.dumps(data, indent=2, allow_nan=False)
    return re.sub(r"##(?=(?:vso)?\[)", r"#\\u0023", text) + "\n"


def render(audit: Audit) -> str:
    return dumps(audit_data(audit))


def audit_data(audit: Audit, **counts: int) -> dict[str, Any]:
    """What `check` and `diff` share. `counts` go into the summary."""
    return {
        "findings": [finding_data(finding) for finding in audit.findings],
        "waived": [_waived_data(waived) for waived in audit.waived],
        "skipped": [skipped._asdict() for skipped in audit.skipped],
        "summary": {
            "models": len(audit.models),
            **{severity: audit.count(severity) for severity in SEVERITIES},
            "waived": len(audit.waived),
            **counts,
        },
    }


def finding_data(finding: Finding) -> dict[str, Any]:
    return {
        "rule": finding.rule,
        "severity": finding.severity,
        "message": finding.message,
        "help": finding.help,
        **_place(finding.span),
        "model": finding.model,
        "subjects": finding.subjects,
        "related": [{**_place(label.span), "label": label.text} for label in finding.related],
        "notes": finding.notes,
        "impact": finding.impact and asdict(finding.impact),
        "fingerprint": finding.fingerprint,
    }


def _waived_data(waived: Waived) -> dict[str, Any]:
    finding, waiver = waived
    until = waiver.until and waiver.until.isoformat()
    return {**finding_data(finding), "reason": waiver.reason, "by": waiver.by, "until": until}


def _place(span: Span) -> dict[str, Any]:
    cell = {"cell": span.cell} if span.cell else {}
    return {"path": span.path, "line": span.line, "column": span.column, **cell}


def _finite(value: Any) -> Any:
    if isinstance(value, float) and not math.isfinite(value):
        return None if math.isnan(value) else str(value)
    if isinstance(value, dict):
        return {key: _finite(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_finite(item) for item in value]
    return value
