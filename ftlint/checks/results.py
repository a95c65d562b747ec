"""Results that miss their target, cannot be believed, or are not known."""

from collections.abc import Iterable, Iterator

from ftlint.analysis.family import Query
from ftlint.analysis.solution import Solution
from ftlint.checks.base import CannotRunError, Context, Defect
from ftlint.checks.meetings import admit_gaps
from ftlint.checks.numbers import exceeds
from ftlint.checks.usage import usage
from ftlint.model.nodes import Gate, Target
from ftlint.model.probability import is_assured_software, is_quantified
from ftlint.model.tree import Model
from ftlint.model.words import braced, figure, names

_MORE_ROOM = "raise `limits` in .ftlint.yaml, or analyse the branches one at a time"


def targets(context: Context) -> list[tuple[Gate, Target]]:
    gates = usage(context.analysis).gates.values()
    return [(gate, gate.target) for gate in gates if gate.target]


def _results(context: Context) -> list[str]:
    """The gates whose figures someone relies on."""
    tops = (top.name for top in context.analysis.tops)
    return list(dict.fromkeys([*tops, *(gate.name for gate, _ in targets(context))]))


def amount(value: float, per_hour: bool) -> str:
    return figure(value) + (" /h" if per_hour else "")


def missed_target(context: Context) -> Iterator[Defect]:
    unknown = []
    for gate, (limit, per_hour) in targets(context):
        solution = context.analysis.gate(gate.name)
        result, value = solution.figure, solution.against_target
        if result is None:
            unknown.append(gate.name)
            continue
        target = f"its target of {amount(limit, per_hour)}"
        if value is None:
            yield Defect(
                message=f"`{gate.name}` cannot be compared with {target}",
                span=gate.at("target"),
                subjects=(gate.name,),
                notes=tuple(solution.notices),
                severity="medium",
                help="a target per hour needs a `mission_time`; a frequency needs a target with a "
                "unit, such as `/y`",
            )
            continue
        if solution.meets_target:
            continue
        low, high = solution.target_bounds or (value, value)
        size = amount(value, per_hour)
        if low != high:
            size = f"between {figure(low)} and {amount(high, per_hour)}"
        verdict = "above" if solution.meets_target is False else "so it may miss"
        yield Defect(
            message=f"`{gate.name}` is {size}, {verdict} {target}",
            span=gate.at("target"),
            subjects=(gate.name,),
            notes=_chief_contributors(solution),
            figure=value / limit if limit else None,
            help="the design has to improve, starting with the chief contributors; `ftlint "
            "analyze` lists the cut sets",
        )
    if unknown:
        raise CannotRunError(f"there is no figure to compare with the target of {names(unknown)}")


def _chief_contributors(solution: Solution) -> tuple[str, ...]:
    shares = {name: round(it.fussell_vesely or 0.0, 6) for name, it in solution.importance.items()}
    chief = sorted((name for name in shares if shares[name] > 0), key=lambda n: (-shares[n], n))
    listed = ", ".join(f"`{name}` {figure(100 * shares[name], 2)}%" for name in chief[:3])
    return (f"chief contributors (Fussell-Vesely): {listed}",) if chief else ()


def incomplete_analysis(context: Context) -> Iterator[Defect]:
    for name in _results(context):
        solution = context.analysis.gate(name)
        result = solution.figure
        advice = _MORE_ROOM
        if solution.refusal:
            message = f"`{name}` could not be computed: {solution.refusal}"
            advice = "nothing is known of this figure: it has to be checked by other means"
        elif result is not None and not result.exact:
            low, high = result.bounds
            between = f"{figure(low)} and {amount(high, result.is_frequency)}"
            message = f"`{name}` is only known to lie between {between}"
        elif result is None and not solution.cover.exact:
            message = f"only some of the cut sets of `{name}` could be found"
        else:
            continue
        yield Defect(
            message=message,
            span=context.model.node(name).span,
            subjects=(name,),
            notes=("the other rules ran on what is known, and may have missed something",),
            help=advice,
        )


def unfinished_search(model: Model, gate: str, rules: Iterable[str]) -> Defect:
    """For `incomplete-analysis`: a gate with an exact figure can still have too many cut sets."""
    return Defect(
        message=f"only some of the cut sets of `{gate}` could be searched",
        span=model.node(gate).span,
        subjects=(gate,),
        notes=(f"{names(rules)} may have missed a high finding",),
        help=_MORE_ROOM,
    )


def incredible_result(context: Context) -> Iterator[Defect]:
    model, floor = context.model, context.options["floor"]
    for top in context.analysis.tops if is_quantified(model) else ():
        result = top.figure
        if result is None or not exceeds(floor, result.bounds[1]):
            continue
        events = (model.events[name] for name in top.events if name in model.events)
        if not result.value and (
            top.name in context.analysis.constants or any(map(is_assured_software, events))
        ):
            continue
        size = amount(result.bounds[1], result.is_frequency)
        yield Defect(
            message=f"`{top.name}` is {'' if result.exact else 'at most '}{size}, too small to "
            "believe",
            span=model.node(top.name).span,
            subjects=(top.name,),
            notes=_chief_contributors(top),
            help="look for what is left out: common causes, latent failures, human error and "
            "outside events all outweigh such a figure",
        )


def mixed_units(context: Context) -> Iterator[Defect]:
    model, failures = context.model, usage(context.analysis).failures
    frequencies = {name for name, event in failures.items() if event.frequency is not None}
    found: dict[tuple[str, ...], dict[str, None]] = {}
    partial = []
    avoided = dict.fromkeys(context.waived, 1.0)
    for top in map(context.analysis.gate, _results(context) if frequencies else ()):
        if initiators := tuple(name for name in top.events if name in frequencies):
            others = (*top.events, *context.analysis.shared_failures)
            others = tuple(name for name in dict.fromkeys(others) if name not in frequencies)
            queries = [Query(initiators), Query(others, 1, only=True)]
            unwaived = top.cut_sets.find(queries, avoided) if avoided else []
            for cut_set in (*top.cut_sets.find(queries), *unwaived):
                if cut_set is not None:
                    found.setdefault(tuple(cut_set.events), {})[top.name] = None
            if not top.cut_sets.complete:
                partial.append(top.name)
    for events, tops in found.items():
        top_name, *other_tops = tops
        inside = [name for name in events if name in frequencies]
        if inside:
            message = f"a cut set of `{top_name}` multiplies the frequencies of {names(inside)}"
        else:
            message = f"`{top_name}` is a frequency, but one of its cut sets has no initiator"
        fate = "is left out of the frequency" if inside else "counts once for every initiator"
        notes = [f"cut set of `{top_name}`: {braced(events)}", f"it {fate}"]
        yield Defect(
            message=message,
            span=model.events[inside[1]].number_at if inside else model.node(top_name).span,
            subjects=(top_name, *events),
            notes=(*notes, f"the same in {names(other_tops)}") if other_tops else tuple(notes),
            help="each cut set needs exactly one event with a `frequency`, the one that starts it; "
            "the others need probabilities",
        )
    admit_gaps(partial)
