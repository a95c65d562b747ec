"""Rough numbers on which a result hangs."""

from collections.abc import Collection, Iterable, Iterator, Mapping

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.solution import Solution
from ftlint.checks.base import CannotRunError, Context, Defect
from ftlint.checks.numbers import Datum, data, exceeds, is_expert, stated
from ftlint.checks.results import amount, targets
from ftlint.checks.usage import usage
from ftlint.model.correction import Correction
from ftlint.model.nodes import Event, Target
from ftlint.model.probability import at_95th_percentile, event_probability
from ftlint.model.words import figure, names


def significant_undeveloped(context: Context) -> Iterator[Defect]:
    failures = usage(context.analysis).failures
    undeveloped = {name: e for name, e in failures.items() if e.type == "undeveloped"}
    unknown: dict[str, None] = {}
    for name, weight in _significant(context, undeveloped, unknown).items():
        yield Defect(
            message=f"undeveloped event `{name}` {weight}",
            span=undeveloped[name].span,
            subjects=(name,),
            help="develop it down to causes that have data: it may hide a failure that it shares "
            "with the rest of the tree",
        )
    _admit(unknown)


def sensitive_estimate(context: Context) -> Iterator[Defect]:
    model, failures = context.model, usage(context.analysis).failures.values()
    estimates = [e for e in failures if e.has_number and is_expert(model, e.source)]
    bare = {e.name: e for e in estimates if e.error_factor is None and e.range is None}
    unknown: dict[str, None] = {}
    weights = _significant(context, bare, unknown)
    for datum in data(context, (bare[name] for name in weights)):
        event = datum.events[0]
        yield Defect(
            message=f"expert estimate `{event.name}` {weights[event.name]}, and has no uncertainty",
            span=event.number_at,
            subjects=datum.subjects,
            help="give it a `range` or an `error_factor`, or replace it with data",
        )
    upper = {e.name: raised for e in estimates if (raised := at_95th_percentile(e))}
    ranged = data(context, (model.events[name] for name in upper))
    for gate, target in targets(context) if ranged else ():
        defects = list(_past_target(context, gate.name, target, ranged, upper))
        yield from defects
        missing = {defect.subjects for defect in defects}
        ranged = [datum for datum in ranged if datum.subjects not in missing]
    _admit(unknown)


def _admit(unknown: Collection[str]) -> None:
    if unknown:
        raise CannotRunError(f"the importance of {names(unknown, 3)} could not be computed")


def _past_target(
    context: Context, gate: str, target: Target, ranged: list[Datum], upper: Mapping[str, Event]
) -> Iterator[Defect]:
    model, analysis = context.model, context.analysis
    solution = analysis.gate(gate)
    value, under = solution.against_target, set(solution.events)
    if value is None or solution.meets_target is False:
        return
    shares = _shares(analysis, solution)
    for datum in ranged:
        first, *others = datum.events
        if under.isdisjoint(datum.subjects):
            continue
        # The result is at most linear in a lone event, which rules most out with no recomputing.
        before, after = (event_probability(each, model) for each in (first, upper[first.name]))
        share = None if others else shares.get(first.name)
        if share and before and after and 2 * value * share * after / before < target.value - value:
            continue
        raised = Correction(events=tuple(upper[name] for name in datum.subjects))
        worst = analysis.variant(raised.apply(model)).gate(gate).against_target
        if worst is not None and exceeds(worst, target.value):
            yield Defect(
                message=f"at the upper bound of expert estimate {datum.title}, `{gate}` misses "
                f"its target of {amount(*target)}",
                span=first.at("range", "error_factor"),
                label=f"{stated(upper[first.name])} at the 95th percentile",
                subjects=datum.subjects,
                notes=(f"`{gate}` goes from {figure(value)} to {amount(worst, target.per_hour)}",),
                help="narrow the estimate with data, or give the design more margin",
            )


def _significant(
    context: Context, events: Mapping[str, Event], unknown: dict[str, None]
) -> dict[str, str]:
    """Those of the events that weigh enough on some top, each with words that say how much.

    Those whose weight cannot be computed are left in `unknown`.
    """
    best: dict[str, tuple[float, Solution]] = {}
    for top in context.analysis.tops if events and usage(context.analysis).numbered else ():
        under = [name for name in top.events if name in events]
        shares = _shares(context.analysis, top) if under else {}
        for name in under:
            least = best[name][0] if name in best else context.options["importance"]
            if exceeds(shares.get(name, 0.0), least):
                best[name] = shares[name], top
            elif name not in top.importance and (top.relevant is None or name in top.relevant):
                unknown[name] = None
    return {
        name: f"accounts for {'' if top.figure and top.figure.exact else 'about '}"
        f"{figure(100 * min(share, 1.0), 2)}% of `{top.name}`"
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
