"""The unit of a number in a table, which may stand in its header or in a cell of its own."""

import re
from collections.abc import Mapping

from ftlint.formats.sheets.delimited import Row
from ftlint.model.quantities import QuantityError, parse_time
from ftlint.model.span import Written

_RATES = ("rate", "frequency", "target")
_TIMES = ("mtbf", "exposure", "check_interval", "repair_time")
QUANTITIES = ("probability", "cutoff", *_RATES, *_TIMES)
_BARE_NUMBER = re.compile(r"[\d.,]{1,40}(\s*(e|[x*\u00d7]\s*10\^?)\s*[-+\u2212]?\d+)?", re.I)


def is_bare_number(cell: Written) -> bool:
    return _BARE_NUMBER.fullmatch(cell.text) is not None


def with_unit(cell: Written, unit: str) -> Written:
    return Written(f"{cell.text} {unit}", cell.span) if unit and is_bare_number(cell) else cell


def unit_for(key: str, text: str) -> str:
    """What belongs after a number of this key, when the table gives this as its unit."""
    unit = re.sub(r"^(1|f|failures|events) ?(?=/|per)", "", text[:100].strip("- "), flags=re.I)
    unit = re.sub(r"^(\w+?) ?\^?[-\u2212]1$", r"/\1", unit)
    unit = re.sub(r"^(?:[x*\u00d7] ?)?(?:10 ?\^?|1e)(?=[-\u2212]\d)", "x 10^", unit, flags=re.I)
    if key == "probability":
        scales = re.search(r"[%\d/]|per |pp[mb]|^(fits?|fpmh)$", unit, re.I) and unit != "1"
        once = re.fullmatch(r"(/|per) ?(demand|mission|flight)", unit, re.I)
        return unit if scales and not once else ""
    return unit if key in QUANTITIES else ""


def apply_unit_cells(row: Row, keys: Mapping[int, str]) -> None:
    """A `Unit` cell is about the numbers before it that it suits, else about the nearest one.

    A number that is given a unit which does not suit it is refused when it is read.
    """
    numbers = [index for index in sorted(row) if keys[index] in QUANTITIES]
    for place in sorted(index for index in row if keys[index] == "unit"):
        unit = row[place].text
        suited = _TIMES if _is_time(unit) else _RATES
        before = [index for index in numbers if index < place]
        after = numbers[len(before) :]
        owners = (
            [index for index in before if keys[index] in suited]
            or before[-1:]
            or [index for index in after if keys[index] in suited][:1]
            or after[:1]
        )
        for index in owners:
            row[index] = with_unit(row[index], unit_for(keys[index], unit))
        numbers = [index for index in after if index not in owners]


def _is_time(unit: str) -> bool:
    try:
        return parse_time(f"1 {unit}") > 0 and unit[0].isalpha()
    except QuantityError:
        return False
