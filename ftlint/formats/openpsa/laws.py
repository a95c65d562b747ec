"""The expressions that ftlint has keys for. Any other is only a probability."""

import math
import re
from typing import NamedTuple

from ftlint.formats.assembly import YEAR
from ftlint.formats.openpsa.expressions import Value
from ftlint.formats.openpsa.functions import last_test
from ftlint.formats.reading import Reading


class Law(NamedTuple):
    """The key of an event's main number, that number, and its times by their keys."""

    key: str
    main: Value
    times: dict[str, Value]


def law(value: Value, reading: Reading) -> Law:
    tag, fixed = value.element.tag, Law("probability", value, {})
    if tag not in ("exponential", "weibull", "periodic-test", "glm"):
        return fixed
    units = {"hours" if each.is_mission else _period(each.unit) for each in value.operands}
    units -= {"", "bool", "int", "float", "demands"}
    if units <= {"hours"}:
        return _in_hours(value) or fixed
    if units != {"years"} or value.timed:
        # SCRAM multiplies the bare numbers, which is seldom what the author meant.
        message = "this rate and its time are not both in hours, so the product has two readings"
        reading.error(value.element.span, message, "give the rate per hour and the time in hours")
    elif tag == "exponential":
        rate, time = value.operands
        exposure = time._replace(number=time.number * YEAR)
        return Law("rate", rate._replace(number=rate.number / YEAR), {"exposure": exposure})
    return fixed


def _period(unit: str) -> str:
    """The standard writes `hours` and `hours-1`, and people write much else."""
    word = re.sub(r"^(1?/|per[ -])|\^?-1$", "", unit.strip())
    return "hours" if word in ("h", "hr", "hrs", "hour") else word


def _in_hours(value: Value) -> Law | None:
    match value.element.tag, value.operands:
        case "exponential", (rate, time):
            return Law("rate", rate, _exposure(time))
        case "weibull", (scale, _, start, time):
            if start.number:
                worn = max(time.number - start.number, 0.0)
                return Law("weibull", scale, {"exposure": time._replace(number=worn)})
            return Law("weibull", scale, _exposure(time))
        case "periodic-test", (rate, interval, first, time):
            since = last_test(interval.number, first.number, time.number)[1]
            times = {"check_interval": interval}
            if since != interval.number or time.timed:
                times["exposure"] = time._replace(number=since)
            return Law("rate", rate, times)
        case "glm", (on_demand, rate, repair, time):
            if not repair.number:
                return None if on_demand.number else Law("rate", rate, _exposure(time))
            steady = rate.number / (rate.number + repair.number)
            if math.isclose(steady, value.number, rel_tol=1e-12):
                hours = float(f"{1 / repair.number:.15g}")
                return Law("rate", rate, {"repair_time": repair._replace(number=hours)})
    return None


def _exposure(time: Value) -> dict[str, Value]:
    return {} if time.is_mission else {"exposure": time}


def error_factor(value: Value) -> float | None:
    """At the 95th percentile, whichever way the lognormal is given."""
    if value.element.tag != "lognormal-deviate" or any(each.random for each in value.operands):
        return None
    from statistics import NormalDist

    _, spread, *level = (each.number for each in value.operands)
    if level == [0.95]:
        return spread
    sigma = math.log(spread) / NormalDist().inv_cdf(level[0]) if level else spread
    return math.exp(min(sigma * NormalDist().inv_cdf(0.95), 700))
