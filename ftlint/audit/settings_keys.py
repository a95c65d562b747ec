"""The keys of `.ftlint.yaml`: one table that reads the file and gives its JSON Schema."""

from collections.abc import Iterable
from typing import Any

from ftlint.analysis.budget import Budget
from ftlint.audit.rulebook import Rule, profiles, rulebook
from ftlint.formats import kinds
from ftlint.formats.document import Node
from ftlint.formats.fields import Key, either, fold, list_of, named, record
from ftlint.formats.scan import Kind, RefusedError, Scan, Schema
from ftlint.model.finding import SEVERITIES
from ftlint.model.quantities import QuantityError
from ftlint.model.span import Written
from ftlint.model.words import did_you_mean

FAIL_ON = (*SEVERITIES, "never")

_SEVERITY = kinds.choice(*SEVERITIES)
_LEVELS = ("off", *SEVERITIES)


def _parse_level(text: str) -> str:
    """YAML 1.1 takes a bare `off` for false, and tools that rewrite a file then write that."""
    word = "off" if fold(text) in ("false", "no") else fold(text)
    if word not in _LEVELS:
        hint = did_you_mean(text[:100], _LEVELS)
        raise QuantityError(f"`{text}` is not one of {', '.join(_LEVELS)}{hint}")
    return word


_LEVEL = kinds.parsed("off or a severity", _parse_level, {"enum": [*_LEVELS, False]})
_WAIVER = either(
    kinds.TEXT,
    record(
        "a waiver",
        {
            "reason": Key(kinds.TEXT, "Why the finding is acceptable.", required=True),
            "by": Key(kinds.TEXT, "Who accepted it."),
            "until": Key(kinds.DATE, "The last day on which the waiver holds.", never_blank=True),
            "nodes": Key(
                kinds.TEXTS,
                "The gates, events or groups covered; all if left out.",
                never_blank=True,
            ),
            "paths": Key(
                kinds.TEXTS, "Patterns of the models covered; all if left out.", never_blank=True
            ),
        },
    ),
)
_CUSTOM = record(
    "a custom rule",
    {
        "severity": Key(_SEVERITY, "The severity of its findings; medium if left out."),
        "applies_to": Key(
            kinds.choice("events", "gates", "nodes"), "What it looks at.", required=True
        ),
        "where": Key(kinds.ANYTHING, "A JSON Schema that picks the nodes; all if left out."),
        "must": Key(kinds.ANYTHING, "A JSON Schema that those nodes must meet.", required=True),
        "message": Key(kinds.TEXT, "What to say of a node that does not.", required=True),
        "help": Key(kinds.TEXT, "What to do about it."),
    },
)
_LIMITS = {
    "nodes": (kinds.COUNT, "Nodes made for one decision diagram before its result is only bounded"),
    "work": (kinds.COUNT, "Work for the extra diagrams of one model, such as those for impacts"),
    "seconds": (kinds.NUMBER, "Time for one diagram; results then depend on the machine"),
    "states": (kinds.COUNT, "States of one Markov chain"),
}


def settings_kind(custom_ids: Iterable[str] = ()) -> Kind:
    tunings = {rule.id: Key(_tuning(rule), f"{rule.summary}.") for rule in rulebook().values()}
    waivers = list_of(_WAIVER, or_one=True)
    limits = {
        name: Key(kind, f"{text} (default: {getattr(Budget(), name) or 'no limit'}).")
        for name, (kind, text) in _LIMITS.items()
    }
    own = dict.fromkeys(custom_ids, Key(_LEVEL, "A custom rule."))
    keys = {
        "profile": Key(kinds.choice(*profiles()), "Which rules run (default: review)."),
        "fail_on": Key(kinds.choice(*FAIL_ON), "The lowest severity that fails (default: high)."),
        "exclude": Key(kinds.TEXTS, "Patterns of files and folders that a search passes over."),
        "rules": Key(record("`rules`", own | tunings), "For a rule: off, a severity, or options."),
        "waive": Key(named(waivers), "Waivers by rule, for files that cannot be edited."),
        "custom": Key(named(_CUSTOM), "The project's own rules, by id."),
        "limits": Key(record("`limits`", limits), "How much work an analysis may do."),
    }
    return record("the settings", keys)


def settings_schema() -> Schema:
    schema = settings_kind().schema
    schema["properties"]["rules"]["additionalProperties"] = _LEVEL.schema
    draft = "https://json-schema.org/draft/2020-12/schema"
    return {"$schema": draft, "title": "ftlint settings (.ftlint.yaml)", **schema}


def _tuning(rule: Rule) -> Kind:
    if rule.category == "integrity":
        return Kind(_refuse_integrity, {"not": {}})
    keys = {"severity": Key(_LEVEL, "One severity for all of its findings, or off.")}
    for name, default in rule.options.items():
        keys[name] = Key(_option(default), f"See `ftlint explain {rule.id}`.")
    return either(_LEVEL, record(f"`{rule.id}`", keys))


def _option(default: object) -> Kind:
    if isinstance(default, bool):
        return kinds.BOOLEAN
    if isinstance(default, int):
        kind = kinds.COUNT
    elif isinstance(default, float):
        kind = kinds.PROBABILITY if default < 1 else kinds.NUMBER
    else:
        kind = kinds.TEXTS if isinstance(default, list) else kinds.TEXT
    return kind._replace(schema={**kind.schema, "default": default})


def _refuse_integrity(node: Node, key: Written, scan: Scan) -> Any:
    message = f"`{key.text}` cannot be switched off or changed: a broken model has no results"
    raise RefusedError(key.span, message)
