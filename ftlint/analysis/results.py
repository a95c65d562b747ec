"""All that `analyze` shows, as plain data."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from math import isclose
from typing import TypeVar

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.caveats import caveats, is_static_cover, mixes_units
from ftlint.analysis.family import CutSet, Family
from ftlint.analysis.integrals import mean_time_to_failure, time_average
from ftlint.analysis.numbers import Figure, Importance, Numbers
from ftlint.analysis.request import Request
from ftlint.analysis.timing import Point, curve
from ftlint.analysis.uncertainty import Uncertainty, sample
from ftlint.analysis.what_if import assumed, given_seen
from ftlint.model.errors import FtlintError, UnsolvedError
from ftlint.model.nodes import Target
from ftlint.model.words import did_you_mean, names

T = TypeVar("T")

MOST_LISTED = 1_000_000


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
    `static_cover`, the sets and the approximations ignore order, standby and phases.
    `meets_target` is None also where the target lies between the bounds.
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
    meets_target: bool | None = None
    path_sets: SetList | None = None
    uncertainty: Uncertainty | None = None
    curve: Sequence[Point] | None = None
    refusal: str | None = None
    notices: tuple[str, ...] = ()

    @property
    def probability(self) -> float | None:
        """None for a gate with initiators, which has a `frequency` instead."""
        return None if self.figure is None or self.figure.is_frequency else self.figure.value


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
    adds_up = solution.figure is not None and not mixes_units(solution, cut_sets)
    result = Result(
        path=analysis.model.path,
        top=name,
        text=analysis.model.node(name).text,
        figure=solution.figure,
        cut_sets=_listed(cut_sets, request.limit),
        importance=dict(sorted(solution.importance.items(), key=_rank)),
        static_cover=is_static_cover(solution),
        rare_event=cut_sets.rare_event if adds_up else None,
        min_cut_bound=cut_sets.min_cut_bound if solution.figure and not is_frequency else None,
        target=gate.target if gate else None,
        against_target=solution.against_target,
        meets_target=solution.meets_target,
        path_sets=None if paths is None else _listed(paths, request.limit),
        refusal=solution.refusal,
        notices=(*solution.notices, *caveats(solution, cut_sets, request)),
    )
    numbers = solution.numbers
    return result if numbers is None else _with_numbers(analysis, numbers, result, request)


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

    def unasked(title: str, compute: Callable[[Numbers, int], T | None]) -> T | None:
        try:
            return compute(numbers, analysis.budget.work) if numbers.figure.exact else None
        except UnsolvedError as error:
            notices.append(f"{title} is left out: {error}")
            return None

    spread, target = None, None if result.against_target is None else result.target
    if request.samples:
        spread = sample(analysis, numbers, target, request.samples, request.seed)
        if not spread.exact:
            notices.append(
                "not exact: the samples are estimates, and one meets a target only if its upper "
                "bound does"
            )
    # Under a negation the gate can cease again, and then its first time is not on the curve.
    stays = analysis.gate(result.top).cover.monotone
    return replace(
        result,
        frequency=numbers.frequency and numbers.frequency.value,
        time_average=unasked("the time average", time_average),
        mttf=unasked("the mean time to failure", mean_time_to_failure) if stays else None,
        uncertainty=spread,
        curve=curve(analysis, result.top, numbers, request.times) if request.times else None,
        notices=tuple(notices),
    )


def _with_evidence(stated: Analysis, result: Result, request: Request) -> Result:
    solution = stated.gate(result.top)
    notices = result.notices
    if idle := [name for name in request.assume if name not in solution.nodes]:
        notices += (f"not under `{result.top}`, though set: {names(idle)}",)
    seen = None if result.probability is None else given_seen(stated, result.top, request.assume)
    if seen is not None and isclose(seen, result.probability or 0.0, rel_tol=1e-9):
        seen = None
    return replace(result, if_observed=seen, notices=notices)
