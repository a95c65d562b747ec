"""A project's own rules: JSON Schemas applied to nodes, so that no code of its author's runs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from jsonschema import Draft202012Validator, SchemaError
from jsonschema.exceptions import best_match
from referencing import Registry
from referencing.exceptions import Unresolvable
from referencing.jsonschema import DRAFT202012

from ftlint.audit.node_data import node_data
from ftlint.audit.rulebook import CATEGORIES, Rule, profiles, rulebook
from ftlint.checks.base import Context, Defect
from ftlint.checks.wording import written_nodes
from ftlint.formats.reading import Reading
from ftlint.formats.scan import Entry
from ftlint.model.errors import FtlintError
from ftlint.model.nodes import Gate
from ftlint.model.span import Span
from ftlint.model.words import did_you_mean

_KEYWORDS = frozenset(
    [
        *(Draft202012Validator.VALIDATORS.keys() - {"format", "$dynamicRef"}),
        *("then", "else", "minContains", "maxContains", "$defs", "definitions"),
        *("title", "description", "$comment", "examples"),
    ]
)


def custom_rules(section: Entry, reading: Reading) -> dict[str, Rule]:
    """What is wrong with a rule is left in `reading.errors`."""
    rules = {}
    for name, entry in section.values.items():
        given = entry.values
        if name in rulebook() or name in (*CATEGORIES, "custom"):
            reading.error(entry.span, f"`{name}` is built in; give the custom rule another id")
            continue
        for key in ("where", "must"):
            if problem := _problem(given.get(key, True)):
                reading.error(entry.written[key].span, f"`{key}` of `{name}`: {problem}")
        rules[name] = Rule(
            id=name,
            summary=given.get("message", ""),
            category="custom",
            severity=given.get("severity", "medium"),
            profile=next(iter(profiles())),
            check=_Check(given, entry.span),
        )
    return rules


def _problem(schema: Any) -> str | None:
    """JSON Schema passes over a word that it does not know, which would make a silent rule."""
    try:
        Draft202012Validator.check_schema(schema)
    except SchemaError as error:
        return f"this is not a JSON Schema: {error.message}"
    homes = ("$defs", "definitions") if isinstance(schema, dict) else ()
    defined = {f"#/{home}/{name}" for home in homes for name in schema.get(home, ())}
    pending = [schema]
    while pending:
        if isinstance(part := pending.pop(), dict):
            for word in part:
                if word not in _KEYWORDS:
                    return f"`{word}` is not a keyword here{did_you_mean(word[:100], _KEYWORDS)}"
            if "$ref" in part and part["$ref"] not in defined:
                return f"a `$ref` can only name an entry of its own `$defs`, not `{part['$ref']}`"
            pending += sorted(DRAFT202012.subresources_of(part), key=repr)
    return None


@dataclass(frozen=True)
class _Check:
    given: Mapping[str, Any]
    span: Span = field(compare=False)

    def __call__(self, context: Context) -> Iterator[Defect]:
        # Given no registry, jsonschema would fetch whatever a `$ref` names.
        where, must = (
            Draft202012Validator(self.given.get(key, True), registry=Registry())
            for key in ("where", "must")
        )
        for node in written_nodes(context):
            if self.given["applies_to"] not in (
                "nodes",
                "gates" if isinstance(node, Gate) else "events",
            ):
                continue
            data = node_data(node)
            try:
                error = best_match(must.iter_errors(data)) if where.is_valid(data) else None
            except (Unresolvable, RecursionError):
                message = "a `$ref` in this custom rule never reaches a schema"
                raise FtlintError(f"{self.span}: {message}") from None
            if error is not None:
                yield Defect(
                    message=f"`{node.name}`: {self.given['message']}",
                    span=node.at(*map(str, error.absolute_path)),
                    subjects=(node.name,),
                    notes=(error.message,) if len(error.message) < 120 else (),
                    help=self.given.get("help", f"this is the project's own rule, at {self.span}"),
                )
