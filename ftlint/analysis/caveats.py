"""What a reader of `analyze` must know, beyond the notices of the solution itself."""

from collections.abc import Iterator

from ftlint.analysis.cases import follows_mission, wears
from ftlint.analysis.family import Family, Query
from ftlint.analysis.request import Request
from ftlint.analysis.solution import Solution
from ftlint.analysis.uncertainty import spreads
from ftlint.model.words import figure, names


def is_static_cover(solution: Solution) -> bool:
    """Whether order, standby or phases bear on the gate, though its cut sets cannot show them."""
    ordered = {name for sequence in solution.model.sequences for name in sequence.names}
    chained = solution.numbers and solution.numbers.encoding.chained
    return bool(solution.dynamic_gates or chained or ordered.intersection(solution.nodes))


def mixes_units(solution: Solution, cut_sets: Family) -> bool:
    """Whether the gate is a frequency, and has a cut set with no initiator or with several."""
    initiators = set(solution.numbers.encoding.initiators if solution.numbers else ())
    if not initiators:
        return False
    others = [name for name in cut_sets.names if name not in initiators]
    return any(cut_sets.has([Query(initiators), Query(others, 1, only=True)]))


def caveats(solution: Solution, cut_sets: Family, request: Request) -> Iterator[str]:
    if cut_sets.sets.out_of_reach:
        yield (
            "only some of the likeliest cut sets were found, so their count and sums are too low"
            + ("; --max-order or --cutoff may bring them within reach" * solution.cover.exact)
        )
    if is_static_cover(solution) and not solution.dynamic_gates:
        yield "the cut sets and their probabilities ignore sequences, races and time on standby"
    if (numbers := solution.numbers) is None:
        if not solution.weights.quantified and (request.samples or request.times or request.cutoff):
            yield "the tree has no numbers to work with"
        return
    if mixes_units(solution, cut_sets):
        yield (
            "some cut sets have no initiator, or several, so their figures are not frequencies; "
            "see `ftlint explain mixed-units`"
        )
    if (often := numbers.frequency) and not often.exact and not numbers.figure.is_frequency:
        low, high = (figure(bound, 6) for bound in often.bounds)
        cause = "; a timed event is negated" if numbers.figure.exact else ""
        yield f"not exact: the failure frequency is between {low} and {high} /h{cause}"
    if unranked := [name for name in numbers.encoding.blocks if name not in numbers.importance]:
        yield f"importance is left out where its Markov chains are out of reach: {names(unranked)}"
    if request.samples and not spreads(numbers):
        yield "no event has an `error_factor` or a `range`, so all the samples are equal"
    fixed = [event.name for event in numbers.events if wears(event) and not follows_mission(event)]
    if request.times and fixed:
        yield f"along the curve, these keep their own exposure: {names(fixed)}"
