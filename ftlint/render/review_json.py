"""The JSON of `diff`."""

from typing import Any

from ftlint.analysis.family import Family
from ftlint.audit.review import Review
from ftlint.compare.changes import Change
from ftlint.compare.results import Standing, TopChange
from ftlint.render.json import audit_data, dumps, finding_data


def review_json(review: Review, limit: int | None) -> str:
    models = [
        {
            "path": model.path,
            "old_path": model.old_path,
            "status": model.status,
            "changes": [_change(change) for change in model.changes],
            "results": [_result(top, limit) for top in model.results],
        }
        for model in review.models
    ]
    fixed = [finding_data(finding) for finding in review.fixed]
    found = audit_data(review.audit, models=len(models), fixed=len(fixed))
    return dumps({"models": models, "fixed": fixed, **found})


def _change(change: Change) -> dict[str, Any]:
    effect = change.effect
    return {
        "kind": change.kind,
        "node": change.node,
        "field": change.field,
        "old": change.old,
        "new": change.new,
        "class": change.nature,
        "section": "common_cause" if change.section == "groups" else change.section,
        "path": change.span.path,
        "line": change.span.line,
        "effect": effect
        and {
            "top": effect.top,
            "old": effect.stated,
            "new": effect.corrected,
            "exact": effect.exact,
        },
    }


def _result(top: TopChange, limit: int | None) -> dict[str, Any]:
    old, new = _standing(top.old), _standing(top.new)
    counted = top.logic != "unknown" or top.added is not None
    return {
        "top": top.top,
        "logic": top.logic,
        "doubt": top.doubt,
        **{key: {"old": old[key], "new": new[key]} for key in new},
        "witness": {"old": top.only_old, "new": top.only_new},
        "cut_sets": {
            "added": _family(top.added, limit, counted),
            "removed": _family(top.removed, limit, counted),
        },
        "importance": [move._asdict() for move in top.moves],
    }


def _standing(top: Standing | None) -> dict[str, Any]:
    result = top and top.figure
    return {
        "probability": result.value if result and not result.is_frequency else None,
        "frequency": result.value if result and result.is_frequency else None,
        "exact": result and result.exact,
        "bounds": result and result.bounds,
        "target": top.target._asdict() if top and top.target else None,
        "meets_target": top and top.meets_target,
    }


def _family(family: Family | None, limit: int | None, counted: bool) -> dict[str, Any]:
    if family is None:
        return {"count": 0 if counted else None, "complete": counted, "listed": []}
    listed = [each._asdict() for each in family.listed(limit)]
    return {"count": family.count, "complete": family.complete, "listed": listed}
