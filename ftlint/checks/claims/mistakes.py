"""Making the known mistakes on purpose, to see which of them gives a claimed figure."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from ftlint.analysis.analysis import Analysis
from ftlint.checks.claims.agreement import Interval, Judge, covers, depends_on_order, is_truncated
from ftlint.checks.claims.arithmetic import gate_by_gate
from ftlint.checks.numbers import with_probability
from ftlint.formats.assembly import YEAR
from ftlint.model.correction import Correction
from ftlint.model.graph import below
from ftlint.model.nodes import Claim, Event, GateKind
from ftlint.model.probability import exposure_time, is_steady_state
from ftlint.model.words import hours, names

# Swapping a gate needs a new diagram, so a big tree has only its highest gates tried.
_NODES_FOR_SWAPS = 4_000
_MOST_TIMES = 3


class Mistake(NamedTuple):
    what: str
    help: str


@dataclass(frozen=True)
class Trial:
    judge: Judge
    gate: str
    claim: Claim

    @property
    def analysis(self) -> Analysis:
        return self.judge.analysis

    @property
    def events(self) -> list[Event]:
        return [self.analysis.model.events[name] for name in self.analysis.gate(self.gate).events]

    def gives_claim(self, correction: Correction, scale: float = 1.0) -> bool:
        mistaken = Judge(self.analysis.variant(correction.apply(self.analysis.model)))
        # Truncation and bounds allow so wide a range that they would confirm any mistake.
        whole = replace(self.claim, cutoff=None, max_order=None)
        return mistaken.method_giving(self.gate, whole, scale) is not None


def diagnose(judge: Judge, gate: str, claim: Claim) -> list[Mistake]:
    """The mistakes that give the claim, likeliest first."""
    figure = judge.analysis.gate(gate).figure
    if figure is None or not figure.exact:
        return []
    trial = Trial(judge, gate, claim)
    found = [
        m
        for tried in (_truncation, _order, _repeats, _shortcuts, _latency, _omissions)
        for m in tried(trial)
    ]
    # These fit by chance more easily, so they only speak when the others do not.
    for tried in (_scale, _swaps):
        found = found or list(tried(trial))
    return found


def _truncation(trial: Trial) -> Iterator[Mistake]:
    if is_truncated(trial.analysis.gate(trial.gate), trial.claim):
        yield Mistake(
            "the declared truncation, which leaves out over a tenth of the result",
            "ask for the limits to be widened until the result stops rising",
        )


def _order(trial: Trial) -> Iterator[Mistake]:
    solution = trial.analysis.gate(trial.gate)
    if depends_on_order(solution):
        sums = (solution.cut_sets.min_cut_bound or 0.0, solution.cut_sets.rare_event or 0.0)
        if covers(Interval(*sums), trial.claim):
            yield Mistake(
                "static cut sets, which ignore order, standby and phases",
                "ask for a dynamic calculation, or for the figure to be called an upper bound",
            )


def _repeats(trial: Trial) -> Iterator[Mistake]:
    model = trial.analysis.model
    gates = [model.gates[name] for name in below(model, [trial.gate]) if name in model.gates]
    uses = Counter(name for gate in gates for name in gate.inputs)
    houses = {event.name for event in trial.events if event.type == "house"}
    repeated = [name for name, count in uses.items() if count > 1 and name not in houses]
    figures = (
        gate_by_gate(reading.model, trial.gate, adding)
        for reading, _ in trial.judge.readings
        for adding in (True, False)
    )
    if repeated and any(covers(Interval(each, each), trial.claim) for each in figures):
        yield Mistake(
            f"gate-by-gate arithmetic over the repeated {names(repeated, 4)}",
            "ask for a result from the minimal cut sets: inputs that share an event are not "
            "independent, so their figures cannot be multiplied or added",
        )


def _times(trial: Trial) -> list[float]:
    """The mission time; in a file that has none, the commonest exposures stand in for it."""
    model = trial.analysis.model
    counts = Counter(exposure_time(event, model) for event in trial.events if event.is_timed)
    common = [time for time, _ in counts.most_common(_MOST_TIMES) if time]
    return [model.mission_time] if model.mission_time else common


def _exposed(trial: Trial, time: float) -> list[Event]:
    timed = (e for e in trial.events if e.rate is not None and not is_steady_state(e))
    return [replace(e, exposure=time, written={}) for e in timed]


def _shortcuts(trial: Trial) -> Iterator[Mistake]:
    hourly = Correction(tuple(_exposed(trial, 1.0)))
    if not hourly.events:
        return
    advice = "ask for each event's probability over its whole exposure, before any gate is applied"
    for time in _times(trial):
        if time != 1 and trial.gives_claim(hourly, time):
            what = f"a one-hour result times the mission of {hours(time)}"
            yield Mistake(f"{what} (the rates multiplied, with the time counted once)", advice)
    if trial.gives_claim(hourly):
        yield Mistake("rates multiplied as if they were probabilities, with no time", advice)


def _latency(trial: Trial) -> Iterator[Mistake]:
    model = trial.analysis.model
    for time in sorted(_times(trial)):
        cut = [
            event
            for event in _exposed(trial, time)
            if (exposure_time(model.events[event.name], model) or 0) > time
        ]
        if cut and trial.gives_claim(Correction(tuple(cut))):
            yield Mistake(
                f"latency left out: {names((e.name for e in cut), 4)} exposed for {hours(time)}",
                "ask for a result in which a hidden failure is exposed until its next check",
            )
            return


def _omissions(trial: Trial) -> Iterator[Mistake]:
    events = trial.events
    present = {event.name for event in events}
    groups = [g.name for g in trial.analysis.model.groups.values() if present & set(g.members)]
    shared = [event for event in events if event.common_cause_of]
    human = [event for event in events if event.type == "human"]
    choices = [("common cause", shared, groups), ("human error", human, [])]
    if (shared or groups) and human:
        choices.append(("common cause and human error", shared + human, groups))
    for what, left_out, dropped in choices:
        zeroed = Correction(
            tuple(with_probability(e, 0.0) for e in left_out), dropped_groups=tuple(dropped)
        )
        if (left_out or dropped) and trial.gives_claim(zeroed):
            yield Mistake(
                f"{what} left out: {names([*dropped, *(e.name for e in left_out)], 4)}",
                "ask for a result that counts everything in the tree",
            )
            return


def _scale(trial: Trial) -> Iterator[Mistake]:
    figure, claimed = trial.analysis.gate(trial.gate).figure, trial.claim.probability
    if figure is None or not figure.value or not claimed:
        return
    whole = replace(trial.claim, cutoff=None, max_order=None)
    power = round(math.log10(claimed) - math.log10(figure.value))
    if (
        0 < abs(power) < 300
        and trial.judge.method_giving(trial.gate, whole, 10.0**power) is not None
    ):
        what = f"a slip of a power of ten (the result times 1e{power})"
        yield Mistake(what, "ask for the exponent to be checked, here and wherever it was copied")
    for scale in (YEAR, 1 / YEAR) if figure.is_frequency else ():
        if trial.judge.method_giving(trial.gate, whole, scale) is not None:
            yield Mistake("years and hours mixed up", "check the unit of the claim")


def _swaps(trial: Trial) -> Iterator[Mistake]:
    model = trial.analysis.model
    nodes = below(model, [trial.gate])
    gates = [model.gates[name] for name in reversed(nodes) if name in model.gates]
    plain = [gate for gate in gates if gate.kind in ("and", "or") and len(gate.inputs) > 1]
    for gate in plain[: _NODES_FOR_SWAPS // len(nodes)]:
        other: GateKind = "or" if gate.kind == "and" else "and"
        if trial.gives_claim(Correction(gates=(replace(gate, kind=other),))):
            yield Mistake(
                f"{other.upper()} for {gate.kind.upper()} at `{gate.name}`",
                f"ask which is right at `{gate.name}`: the drawing or the calculation",
            )
