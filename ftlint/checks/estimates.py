"""Rough numbers on which a result hangs."""

import math
from collections.abc import Iterable, Iterator, Mapping

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.solution import Solution
from ftlint.checks.base import Context, Defect
from ftlint.checks.numbers import Datum, data, exceeds, is_expert, number_key, with_number
from ftlint.checks.results import amount, targets
from ftlint.checks.usage import usage
from ftlint.model.correction import Correction
from ftlint.model.nodes import Event
from ftlint.model.words import figure

_Z95 = 1.6448536269514722


def significant_undeveloped(context: Context) -> Iterator[Defect]:
    failures = usage(context.analysis).failures
    undeveloped = {name: e for name, e in failures.items() if e.type == "undeveloped"}
    for name, weight in _significant(context, undeveloped).items():
        yield Defect(
            message=f"undeveloped event `{name}` {weight}",
            span=undeveloped[name].span,
            subjects=(name,),
            help="develop it down to causes that have data: it may hide a failure that it shares "
            "with the rest of the tree",
        )


def sensitive_estimate(context: Context) -> Iterator[Defect]:
    model, failures = context.model, usage(context.analysis).failures.values()
    estimates = [e for e in failures if e.has_number and is_expert(model, e.source)]
    bare = {e.name: e for e in estimates if e.error_factor is None and e.range is None}
    weights = _significant(context, bare)
    for datum in data(model, (bare[name] for name in weights)):
        event = datum.events[0]
        yield Defect(
            message=f"expert estimate `{event.name}` {weights[event.name]}, and has no uncertainty",
            span=event.number_at,
            subjects=datum.subjects,
            help="give it a `range` or an `error_factor`, or replace it with data",
        )
    ranged = data(model, (e for e in estimates if e.name not in bare and number_key(e)))
    for gate, (limit, per_hour) in targets(context) if ranged else ():
        solution = context.analysis.gate(gate.name)
        value = solution.against_target
        if value is None or exceeds(value, limit):
            continue
        shares, missing = _shares(context.analysis, solution), set()
        under = set(solution.events)
        for datum in ranged:
            if under.isdisjoint(datum.subjects) or not _may_miss(datum, shares, value, limit):
                continue
            raised = Correction(events=tuple(with_number(e, _upper(e)) for e in datum.events))
            worst = context.analysis.variant(raised.apply(model)).gate(gate.name).against_target
            if worst is not None and exceeds(worst, limit):
                missing.add(datum.subjects)
                yield Defect(
                    message=f"at the upper bound of expert estimate {datum.title}, `{gate.name}` "
                    f"misses its target of {amount(limit, per_hour)}",
                    span=datum.events[0].at("range", "error_factor"),
                    label=f"reaches {figure(_upper(datum.events[0]))} at the 95th percentile",
                    subjects=datum.subjects,
                    notes=(
                        f"`{gate.name}` goes from {figure(value)} to {amount(worst, per_hour)}",
                    ),
                    help="narrow the estimate with data, or give the design more margin",
                )
        ranged = [datum for datum in ranged if datum.subjects not in missing]


def _upper(event: Event) -> float:
    """The 95th percentile. An error factor is that of a lognormal whose mean is the value."""
    key = number_key(event) or "probability"
    if event.range is not None:
        return event.range[1]
    sigma = math.log(event.error_factor or 1.0) / _Z95
    upper: float = getattr(event, key) * math.exp(_Z95 * sigma - sigma**2 / 2)
    return min(upper, 1.0) if key == "probability" else upper


def _may_miss(datum: Datum, shares: Mapping[str, float], value: float, limit: float) -> bool:
    """Rules out, with no recomputing, a lone event in which the result is at most linear."""
    event, *others = datum.events
    number: float = getattr(event, number_key(event) or "probability")
    if others or not number or not shares.get(event.name):
        return True
    return 2 * value * (1 + shares[event.name] * (_upper(event) / number - 1)) > limit


def _significant(context: Context, events: Mapping[str, Event]) -> dict[str, str]:
    """Those of the events that weigh enough on some top, each with words that say how much."""
    best: dict[str, tuple[float, Solution]] = {}
    for top in context.analysis.tops if events else ():
        if events.keys().isdisjoint(top.events) or top.figure is None:
            continue
        for name, share in _shares(context.analysis, top).items():
            least = best[name][0] if name in best else context.options["importance"]
            if name in events and exceeds(share, least):
                best[name] = share, top
    return {
        name: f"accounts for {'' if top.figure and top.figure.exact else 'about '}"
        f"{figure(100 * min(share, 1.0), 2)} % of `{top.name}`"
        for name, (share, top) in best.items()
    }


def _shares(analysis: Analysis, solution: Solution) -> dict[str, float]:
    """Fussell-Vesely, with the shared failures of a group counted to each of their members."""
    shares: dict[str, float] = {}
    for name, importance in solution.importance.items():
        shared = analysis.shared_failures.get(name)
        owners: Iterable[str] = shared.members if shared else (name,)
        for owner in owners:
            shares[owner] = shares.get(owner, 0.0) + (importance.fussell_vesely or 0.0)
    return shares
