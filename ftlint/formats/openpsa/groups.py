"""Common-cause groups, which define their own members."""

import math
from typing import Any

from ftlint.formats.limits import MAX_GROUP_MEMBERS
from ftlint.formats.openpsa.annotations import GROUP_KEYS, annotations
from ftlint.formats.openpsa.definitions import Definition, Definitions, within
from ftlint.formats.openpsa.expressions import Expressions, Value
from ftlint.model.span import Written
from ftlint.model.tree import Group
from ftlint.model.words import counted, figure

# ftlint's key, and the level of the first factor.
_MODELS = {
    "beta-factor": ("beta", 2),
    "mgl": ("mgl", 2),
    "alpha-factor": ("alpha", 1),
    "phi-factor": ("alpha", 1),
}


def read_group(
    definition: Definition, definitions: Definitions, expressions: Expressions
) -> tuple[Group, list[Definition], Value | None]:
    """The group, its members, and the number that each of them has."""
    element, scope, reading = definition.element, definition.scope, definitions.reading
    found = (definitions.find(each.name, "member", scope) for each in within(element, "members"))
    members = [member for member in found if member is not None and member.kind == "member"]
    fields: dict[str, Any] = annotations(element, GROUP_KEYS)
    fields |= {"name": definition.name, "members": tuple(member.name for member in members)}
    fields["written"].update(
        {f"members.{m.name}": Written(m.name, m.element.span) for m in members}
    )

    def refuse(message: str) -> tuple[Group, list[Definition], None]:
        reading.error(element.span, f"`{definition.name}` {message}")
        reading.damaged.add(element.span)
        return Group(**fields), members, None

    model = element.given.get("model", "").strip().lower()
    if model not in _MODELS:
        return refuse("needs a `model`: beta-factor, MGL, alpha-factor or phi-factor")
    totals = [part for part in element.body if part.tag == "distribution"]
    rest = [part for part in element.body if part.tag not in ("members", "distribution", "factors")]
    factors = [*rest, *within(element, "factors")]
    if len(totals) != 1 or not factors or any(each.tag != "factor" for each in factors):
        return refuse("must hold `<members>`, one `<distribution>` and `<factor>`s, and no more")
    key, first = _MODELS[model]
    due = [str(level) for level in range(first, first + len(factors))]
    levels = [f.given.get("level", level).strip() for f, level in zip(factors, due, strict=True)]
    if key == "beta" and len(factors) > 1:
        return refuse(f"has {counted(len(factors), 'factor')}, and a beta-factor group takes one")
    if key != "beta" and sorted(levels) != sorted(due):
        return refuse(f"needs one factor for each level from {first} up, with none left out")
    by_level = dict(zip(due if key == "beta" else levels, factors, strict=True))
    values = [expressions.value(by_level[level], scope) for level in due]
    numbers = [value.number for value in values]
    if not all(0 <= number <= 1 for number in numbers):
        return refuse("has a factor that is not a number from 0 to 1")
    if any(value.random for value in values):
        reading.notice(f"the factors of `{definition.name}` are taken at their means")
    total = expressions.value(totals[0], scope)
    if key == "alpha":
        fields["testing"] = "non-staggered"
    if model == "phi-factor" and len(numbers) == len(members) <= MAX_GROUP_MEMBERS:
        # Each set of k members fails with phi_k of the number, and a member is in many such sets.
        numbers = [phi * math.comb(len(members) - 1, k) for k, phi in enumerate(numbers)]
        if not (scale := math.fsum(numbers)):
            return refuse("has no factor above 0")
        numbers, fields["testing"] = [number / scale for number in numbers], "staggered"
        if not math.isclose(scale, 1):
            total = total._replace(number=total.number * scale, element=totals[0], parameter=None)
        reading.notice(
            f"the phi factors of `{definition.name}` are held as equivalent alpha factors"
        )
    fields[key] = numbers[0] if key == "beta" else tuple(numbers)
    fields["written"][key] = Written(
        figure(numbers[0], 6) * (key == "beta"), values[0].element.span
    )
    return Group(**fields), members, total
