"""Numbers as a person would write them, and that read back as exactly the same value."""

from collections.abc import Callable
from decimal import Decimal

from ftlint.formats.assembly import YEAR
from ftlint.model import quantities
from ftlint.model.nodes import Event
from ftlint.model.span import Located

_PARSERS: dict[str, Callable[[str], float]] = {
    "": quantities.parse_number,
    "h": quantities.parse_time,
    "/h": quantities.parse_rate,
}
_UNITS = {
    "probability": "",
    "demands": "",
    "rate": "/h",
    "frequency": "/h",
    "exposure": "h",
    "check_interval": "h",
    "repair_time": "h",
    "dormancy": "",
    "dormant_rate": "/h",
    "error_factor": "",
}


class Number(str):
    """Text that stands for a number, and so needs no quotes."""


def spelled(value: float) -> str:
    """With the fewest digits that give this very float."""
    exact = Decimal(repr(value + 0.0)).normalize()
    return f"{exact:f}" if -3 < exact.adjusted() < 7 else f"{exact:e}".replace("+", "")


def quantity(value: float, unit: str = "", item: Located | None = None, key: str = "") -> Number:
    """In the unit that it was typed in, where the item's key shows that."""
    typed = " ".join(item.written[key].text.split()) if item and key in item.written else ""
    if _reads_as(typed, unit, value) and unit and quantities.has_unit(typed):
        return Number(typed)
    plain = f"{spelled(value)} {unit}".strip()
    if unit == "/h" and len(plain) > 15:
        yearly = f"{spelled(float(f'{value * YEAR:.8g}'))} /y"
        return Number(yearly if _reads_as(yearly, unit, value) else plain)
    return Number(plain)


def as_printed(value: float, item: Located, key: str) -> Number:
    """For a figure whose trailing zeros say how it was rounded."""
    typed = item.written[key].text.replace(",", ".") if key in item.written else ""
    return Number(typed if _reads_as(typed, "", value) else spelled(value))


def _reads_as(text: str, unit: str, value: float) -> bool:
    try:
        return text.isascii() and "," not in text and _PARSERS[unit](text) == value
    except quantities.QuantityError:
        return False


def event_number(event: Event) -> dict[str, object]:
    """The keys that hold an event's number, its times and its uncertainty."""
    keys: dict[str, object] = {}
    if event.phase_rates is not None:
        rates = event.phase_rates.items()
        keys["rate"] = {p: quantity(rate, "/h", event, f"rate.{p}") for p, rate in rates}
    if event.weibull is not None:
        scale = quantity(event.weibull.scale, "h", event, "weibull.scale")
        keys["weibull"] = {"shape": quantity(event.weibull.shape), "scale": scale}
    for key, unit in _UNITS.items():
        value = getattr(event, key)
        if key == "rate" and value and "mtbf" in event.written and event.range is None:
            life = float(f"{1 / value:.12g}")
            if life and float(f"{1 / life:.15g}") == value:
                keys["mtbf"] = quantity(life, "h", event, "mtbf")
                continue
        if value is not None:
            keys[key] = quantity(value, unit, event, key)
    if event.range is not None:
        timed = keys.keys() & {"rate", "frequency", "dormant_rate"}
        keys["range"] = [quantity(bound, "/h" if timed else "") for bound in event.range]
        if "range" in event.written and "probability" not in event.written:
            keys.pop("probability", None)  # It is the geometric mean, which the range stands for.
    return keys
