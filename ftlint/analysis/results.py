"""All that `analyze` shows, as plain data."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from math import isclose
from typing import TypeVar

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.cases import follows_mission, wears
from ftlint.analysis.engine.compiler import Compiler
from ftlint.analysis.engine.manager import TooLargeError
from ftlint.analysis.family import CutSet, Family
from ftlint.analysis.numbers import Figure, Importance, Numbers
from ftlint.analysis.request import Request
from ftlint.analysis.timing import Point, curve, events_of, mean_time_to_failure, time_average
from ftlint.analysis.uncertainty import Uncertainty, sample, spreads
from ftlint.analysis.what_if import assumed, given_seen
from ftlint.model.errors import FtlintError, UnsolvedError
from ftlint.model.nodes import DYNAMIC_KINDS, Target
from ftlint.model.words import did_you_mean, names

T = TypeVar("T")

MOST_LISTED = 1_000_000
_MANY_CELLS = 100_000_000


@dataclass(frozen=True, slots=True)
class SetList:
    """`count` and `by_order` cover every set within the limits asked for, listed or not."""

    count: int
    complete: bool
    by_order: Mapping[int, int]
    listed: Sequence[CutSet]


@dataclass(frozen=True, kw_only=True, slots=True)
class Result:
    """One gate's results. Whatever is undefined or was not asked for is None.

    `frequency` is per hour, and `mttf` in hours. `if_observed` is the probability with the
    request's true and false values taken as evidence, where that makes a difference. With
    `static_cover`, the sets and the approximations ignore the order of failures.
    """

    path: str
    top: str
    text: str | None
    figure: Figure | None
    cut_sets: SetList
    importance: Mapping[str, Importance]
    static_cover: bool = False
    rare_event: float | None = None
    min_cut_bound: float | None = None
    frequency: float | None = None
    time_average: float | None = None
    mttf: float | None = None
    if_observed: float | None = None
    target: Target | None = None
    against_target: float | None = None
    path_sets: SetList | None = None
    uncertainty: Uncertainty | None = None
    curve: Sequence[Point] | None = None
    refusal: str | None = None
    notices: tuple[str, ...] = ()

    @property
    def probability(self) -> float | None:
        """None for a gate with initiators, which has a `frequency` instead."""
        return None if self.figure is None or self.figure.is_frequency else self.figure.value

    @property
    def meets_target(self) -> bool | None:
        """None also where the target lies between the bounds."""
        if self.target is None or self.against_target is None or self.figure is None:
            return None
        if self.figure.exact:
            return self.against_target <= self.target.value
        if not self.figure.value:
            return None
        unit = self.against_target / self.figure.value
        low, high = (bound * unit <= self.target.value for bound in self.figure.bounds)
        return low if low == high else None


def analyze(analysis: Analysis, request: Request) -> tuple[Result, ...]:
    """A gate that has no method gets no figure, and a `refusal` that says why."""
    model = analysis.model
    for name in (*request.gates, *request.assume):
        if name not in model:
            hint = did_you_mean(name, [*model.gates, *model.events])
            raise FtlintError(f"{model.path} has no gate or event `{name}`{hint}")
    chosen = request.gates or [top.name for top in analysis.tops]
    if not request.assume:
        return tuple(_result(analysis, name, request) for name in chosen)
    changed = analysis.variant(assumed(model, request.assume))
    return tuple(_with_evidence(analysis, _result(changed, n, request), request) for n in chosen)


def _result(analysis: Analysis, name: str, request: Request) -> Result:
    solution, gate = analysis.gate(name), analysis.model.gates.get(name)
    cut_sets = solution.cut_sets.within(request.max_order, request.cutoff)
    paths = solution.path_sets.within(request.max_order) if request.path_sets else None
    is_frequency = solution.figure is not None and solution.figure.is_frequency
    kinds = {analysis.model.gates[n].kind for n in solution.nodes if n in analysis.model.gates}
    result = Result(
        path=analysis.model.path,
        top=name,
        text=analysis.model.node(name).text,
        figure=solution.figure,
        cut_sets=_listed(cut_sets, request.limit),
        importance=dict(sorted(solution.importance.items(), key=_rank)),
        static_cover=not kinds.isdisjoint({*DYNAMIC_KINDS, "phased"}),
        rare_event=cut_sets.rare_event if solution.figure else None,
        min_cut_bound=cut_sets.min_cut_bound if solution.figure and not is_frequency else None,
        target=gate.target if gate else None,
        against_target=solution.against_target,
        path_sets=None if paths is None else _listed(paths, request.limit),
        refusal=solution.refusal,
        notices=solution.notices,
    )
    if solution.numbers is not None:
        return _with_numbers(analysis, solution.numbers, result, request)
    if not analysis.weights.quantified and (request.samples or request.times or request.cutoff):
        return replace(result, notices=(*result.notices, "the tree has no numbers to work with"))
    return result


def _listed(family: Family, limit: int) -> SetList:
    if min(limit or family.count, family.count) > MOST_LISTED:
        raise FtlintError(
            f"there are {family.count:,} sets, and at most {MOST_LISTED:,} can be listed; "
            "use --limit, --max-order or --cutoff"
        )
    return SetList(family.count, family.complete, family.by_order, family.listed(limit or None))


def _rank(item: tuple[str, Importance]) -> tuple[float, float, str]:
    name, (birnbaum, fussell_vesely, _, _) = item
    return -float(f"{fussell_vesely or 0:.9e}"), -float(f"{birnbaum:.9e}"), name


def _with_numbers(analysis: Analysis, numbers: Numbers, result: Result, request: Request) -> Result:
    notices = list(result.notices)

    def unasked(title: str, compute: Callable[[Numbers], T | None]) -> T | None:
        try:
            return compute(numbers) if numbers.figure.exact else None
        except UnsolvedError as error:
            notices.append(f"{title} is left out: {error}")
            return None

    if unranked := [name for name in numbers.encoding.blocks if name not in result.importance]:
        notices.append(f"importance is left out where it has no exact method: {names(unranked)}")
    if request.samples and not spreads(numbers):
        notices.append("no event has an `error_factor` or a `range`, so all the samples are equal")
    fixed = [e.name for e in events_of(numbers) if wears(e) and not follows_mission(e)]
    if request.times and fixed:
        notices.append(f"along the curve, these keep their own exposure: {names(fixed)}")
    # Under a negation the gate can cease again, and then its first time is not on the curve.
    stays = analysis.gate(result.top).cover.monotone
    return replace(
        result,
        frequency=numbers.failure_frequency,
        time_average=unasked("the time average", time_average),
        mttf=unasked("the mean time to failure", mean_time_to_failure) if stays else None,
        uncertainty=_sampled(analysis, numbers, result, request) if request.samples else None,
        curve=curve(analysis, result.top, numbers, request.times) if request.times else None,
        notices=tuple(notices),
    )


def _sampled(analysis: Analysis, numbers: Numbers, result: Result, request: Request) -> Uncertainty:
    """Every node of the diagram costs time in every sample, so a search for a smaller one pays."""
    if numbers.compiled.exact and numbers.compiled.diagram.size * request.samples > _MANY_CELLS:
        compiler = Compiler(analysis.budget, smallest=True)
        with suppress(TooLargeError):
            compiled = compiler.compile(analysis.logic.circuit, [numbers.encoding.root], None)
            numbers = replace(numbers, compiled=compiled)
    target = None if result.against_target is None else result.target
    return sample(numbers, target, request.samples, request.seed)


def _with_evidence(stated: Analysis, result: Result, request: Request) -> Result:
    solution = stated.gate(result.top)
    notices = result.notices
    if idle := [name for name in request.assume if name not in solution.nodes]:
        notices += (f"not under `{result.top}`, though set: {names(idle)}",)
    seen = None if result.probability is None else given_seen(stated, result.top, request.assume)
    if seen is not None and isclose(seen, result.probability or 0.0, rel_tol=1e-9):
        seen = None
    return replace(result, if_observed=seen, notices=notices)
