"""Rules about what a model records of its scope, its ground rules and its parts."""

import re
from collections.abc import Iterator

from ftlint.checks.base import Context, Defect
from ftlint.checks.filler import is_filler
from ftlint.checks.usage import usage
from ftlint.checks.wording import written_nodes
from ftlint.model.errors import FtlintError
from ftlint.model.nodes import Gate
from ftlint.model.words import names

_SCOPE = {
    "boundary": "what is inside the analysis",
    "resolution": "how far down causes are followed",
    "initial_state": "the state of the system at the start",
}


def missing_scope(context: Context) -> Iterator[Defect]:
    model = context.model
    missing = [key for key in _SCOPE if is_filler(model.scope.get(key))]
    if missing and model.tops:
        yield Defect(
            message=f"the scope does not state {names(missing)}",
            span=model.at("scope"),
            figure=len(missing),
            help="under `scope`, say " + "; ".join(_SCOPE[key] for key in missing),
        )


def missing_ground_rules(context: Context) -> Iterator[Defect]:
    model, events = context.model, usage(context.analysis).events.values()
    grouped = {member for group in model.groups.values() for member in group.members}
    modelled = {
        "human_error": any(event.type == "human" for event in events),
        "common_cause": any(event.common_cause_of or event.name in grouped for event in events),
        "software": any(event.type == "software" for event in events),
        "latency": any(event.is_latent or event.latent is not None for event in events),
    }
    missing = [
        topic
        for topic, done in modelled.items()
        if not done and not _is_ruling(model.ground_rules.get(topic, ""))
    ]
    if missing and model.tops:
        verb = "is" if len(missing) == 1 else "are"
        yield Defect(
            message=f"{names(missing)} {verb} neither modelled nor ruled on",
            span=model.at("ground_rules"),
            figure=len(missing),
            help="model it, or say under `ground_rules` why it is left out or where it is covered",
        )


def _is_ruling(text: str) -> bool:
    """`software: None` is an answer, though as a source or a reason that word is a filler."""
    return not is_filler(text) or text.lower().rstrip(".") in ("none", "no")


def missing_traceability(context: Context) -> Iterator[Defect]:
    for event in usage(context.analysis).failures.values():
        if event.type != "condition" and all(map(is_filler, (event.component, *event.refs))):
            yield Defect(
                message=f"`{event.name}` is tied to no part, drawing or report",
                span=event.span,
                subjects=(event.name,),
                help="give `component`, the physical item, or `refs` to a drawing or a procedure",
            )


def naming_scheme(context: Context) -> Iterator[Defect]:
    try:
        schemes = {kind: list(map(re.compile, context.options[kind])) for kind in context.options}
    except re.error as error:
        raise FtlintError(
            f"the naming-scheme pattern `{error.pattern!s}` is no regular expression: {error.msg}"
        ) from None
    for node in written_nodes(context):
        kind = "gates" if isinstance(node, Gate) else "events"
        if schemes[kind] and not any(pattern.fullmatch(node.name) for pattern in schemes[kind]):
            yield Defect(
                message=f"`{node.name}` does not follow the naming scheme for {kind}",
                span=node.span,
                subjects=(node.name,),
                help=f"rename it to match one of the patterns: {names(context.options[kind])}",
            )
