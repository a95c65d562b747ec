"""Whether the failures that were seen bear out the number."""

import math
from collections.abc import Iterator

from ftlint.checks.base import CannotRunError, Context, Defect
from ftlint.checks.numbers import Datum, data, number_key, stated, with_number
from ftlint.checks.usage import usage
from ftlint.model.correction import Correction
from ftlint.model.finding import Label
from ftlint.model.nodes import Evidence
from ftlint.model.words import counted, figure, hours, names


def insufficient_evidence(context: Context) -> Iterator[Defect]:
    events, unweighed = usage(context.analysis).failures.values(), list[str]()
    for datum in data(context, (event for event in events if event.evidence)):
        key, evidence = number_key(datum.events[0]), datum.events[0].evidence
        if key and evidence and (defect := _weigh(context, datum, key, evidence)):
            yield defect
        elif not key and datum.events[0].has_number:
            unweighed += datum.subjects
    if unweighed:
        raise CannotRunError(
            f"there is no one rate to weigh the evidence of {names(unweighed)} against"
        )


def _weigh(context: Context, datum: Datum, key: str, evidence: Evidence) -> Defect | None:
    event, confidence = datum.events[0], context.options["confidence"]
    value, failures, thin = getattr(event, key), evidence.failures, context.options["thin_ratio"]
    size, unit = (evidence.time, " /h") if evidence.demands is None else (evidence.demands, "")
    claim, level = f"{stated(event)} of {datum.title}", f"{figure(100 * confidence)}%"
    if not size or (key == "probability") != (evidence.demands is not None):
        return Defect(
            message=f"the evidence cannot be weighed against the {claim}",
            span=event.at("evidence"),
            subjects=datum.subjects,
            severity="medium",
            help="a probability needs a count of `demands`, and a rate needs a running `time`",
        )
    seen = f"{counted(failures, 'failure')} in {hours(size) if unit else f'{size:,.0f} demands'}"
    if failures and 1 - at_most(failures - 1, evidence, value) < 1 - confidence:
        rejected, better = True, failures / size
        message = f"the {claim} is rejected at {level} by {seen}"
        note = f"the figure observed is {figure(better)}{unit}"
    elif thin and at_most(failures, evidence, value / thin) > 1 - confidence:
        rejected, better = False, upper_bound(evidence, confidence)
        message = f"the {claim} is more than {seen} can show"
        note = f"the {level} upper bound from that evidence is {figure(better)}{unit}"
    else:
        return None
    return Defect(
        message=message,
        span=event.number_at,
        subjects=datum.subjects,
        related=(Label(event.at("evidence"), "the evidence"),),
        notes=(note,),
        severity="high" if rejected else "medium",
        correction=Correction(events=tuple(with_number(each, better) for each in datum.events)),
        help="use a number that the evidence supports, or gather more",
    )


def at_most(failures: int, evidence: Evidence, value: float) -> float:
    """The chance of so few failures, were the number right: binomial, or Poisson over a time."""
    trials = evidence.demands
    mean = value * (trials or evidence.time or 0.0)
    if mean == 0 or (trials is not None and failures >= trials):
        return 1.0
    if trials is not None and value >= 1:
        return 0.0
    # Terms further than this below the mean, or above it, add nothing that a double can hold.
    reach = 40 + 10 * math.sqrt(mean)
    if failures > mean + reach:
        return 1.0

    def log_term(count: int) -> float:
        if trials is None:
            return count * math.log(mean) - mean - math.lgamma(count + 1)
        ways = math.lgamma(trials + 1) - math.lgamma(count + 1) - math.lgamma(trials - count + 1)
        return ways + count * math.log(value) + (trials - count) * math.log1p(-value)

    if failures < mean - reach:
        return 0.0
    counts = range(max(0, int(mean - reach)), failures + 1)
    return math.fsum(math.exp(log_term(count)) for count in counts)


def upper_bound(evidence: Evidence, confidence: float) -> float:
    """The one-sided exact bound, by bisection."""
    size = evidence.demands or evidence.time or 1.0
    low, high = 0.0, (2 * evidence.failures + 100) / size
    for _ in range(50):
        middle = (low + high) / 2
        if at_most(evidence.failures, evidence, middle) > 1 - confidence:
            low = middle
        else:
            high = middle
    return high if evidence.demands is None else min(high, 1.0)
