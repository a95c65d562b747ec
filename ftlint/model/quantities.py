"""Numbers, times, rates and dates as people type them. Times come out in hours.

The arithmetic is decimal until the last step, so two spellings of one quantity give one float.
"""

import re
import sys
from datetime import date
from decimal import Context, Decimal

from ftlint.model.errors import FtlintError


class QuantityError(FtlintError):
    """The text is not the quantity that was asked for, or has two readings."""


_SECONDS = {
    spelling: Decimal(seconds)
    for seconds, spellings in {
        1: "s sec secs second seconds",
        60: "min mins minute minutes",
        3600: "h hr hrs hour hours fh flighthour flighthours",
        24 * 3600: "d day days",
        168 * 3600: "wk wks week weeks",
        730 * 3600: "mo month months",
        8760 * 3600: "y yr yrs year years",
    }.items()
    for spelling in spellings.split()
}
_NAMED_RATES = {"fit": "/1e9 h", "fits": "/1e9 h", "fpmh": "/1e6 h"}
_ONCE = ("", *(per + what for per in ("per ", "/", "/ ") for what in ("demand", "mission")))
_MONTHS = "january february march april may june july august september october november december"
_ARITHMETIC = Context(prec=50, traps=[])
_LONGEST = 200
# Leaves room to add numbers up.
_LARGEST = 1e300

_PLAIN = str.maketrans(
    "\u2212\u2013\u2011\u00d7\u00b7\u22c5\u2019\u207b\u207a⁰¹²³⁴⁵⁶⁷⁸⁹", "---xxx'-+0123456789"
)
_FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}
_NUMBER = re.compile(
    r"\+?(?:10 ?\^ ?\(?(?P<power>[-+]?\d+)\)?"
    r"|(?P<digits>[1-9]\d{0,2}(?:[ '_]\d{3}(?!\d))+(?:[.,]\d+)?|[.,]?\d[\d.,]*)"
    r"(?: ?(?:e ?|[x*] ?10 ?(?:\^|\*\*) ?)\(?(?P<exponent>[-+]?\d+)\)?)?)",
    re.ASCII,
)
_THOUSANDS = r"[1-9]\d{0,2}(?P<mark>[.,])\d{3}(?:(?P=mark)\d{3})*(?P<rest>[.,]\d+)?"


def parse_number(text: str) -> float:
    value, unit = _split(text)
    if unit:
        raise QuantityError(f"`{text}` is not a plain number")
    return _as_float(value, text)


def parse_probability(text: str) -> float:
    value, unit = _split(text)
    if unit not in _ONCE:
        raise QuantityError(f"`{text}` is not a probability, which has no unit")
    if value > 1:
        raise QuantityError(f"`{text}` is above 1, so it is not a probability")
    return _as_float(value, text)


def parse_time(text: str) -> float:
    value, unit = _split(text)
    if "%" in text:
        raise QuantityError(f"`{text}` is a share, not a time: write the time, like `30 min`")
    seconds = _seconds(unit or "h", text)
    return _as_float(_ARITHMETIC.divide(_ARITHMETIC.multiply(value, seconds), 3600), text)


def parse_rate(text: str) -> float:
    value, unit = _split(text)
    unit = _NAMED_RATES.get(unit, unit or "/h").replace("million", "1e6").replace("billion", "1e9")
    per = re.fullmatch(r"(?:failures? ?|1 ?)?(?:/|per) ?(.+)|([a-z]+) ?\^?-1", unit)
    # In `1/1000 h` the stroke belongs to the unit as much as to the number.
    if per is None and "/" not in text:
        raise QuantityError(f"`{text}` is not a rate: write it like `2e-6 /h` or `40 FIT`")
    period = (per[1] or per[2]) if per else unit
    count, period = _leading(period, text) if period[0].isdigit() else (Decimal(1), period)
    seconds = _ARITHMETIC.multiply(count, _seconds(period, text))
    return _as_float(_ARITHMETIC.divide(_ARITHMETIC.multiply(value, 3600), seconds), text)


def parse_frequency(text: str) -> float:
    if not has_unit(text):
        raise QuantityError(f"`{text}` needs its unit: `{text} /y` or `{text} /h`")
    return parse_rate(text)


def has_unit(text: str) -> bool:
    return bool(_split(text)[1])


def is_rate(text: str) -> bool:
    """Of a figure that is either a rate or a probability."""
    return _split(text)[1] not in _ONCE


def significant_digits(text: str) -> int:
    """Of the leading number. Zeros that end a whole number do not count: `6000` has one."""
    match = _NUMBER.match(_plain(text))
    if match is None or match["digits"] is None:
        return 1
    whole, point, fraction = _with_point(match, text).partition(".")
    digits = (whole + fraction).lstrip("0")
    return len(digits if point else digits.rstrip("0")) or 1


def has_decimal_comma(text: str) -> bool:
    match = _NUMBER.match(_plain(text[:_LONGEST])) if "," in text else None
    digits = (match and match["digits"]) or ""
    return digits.count(",") == 1 and digits.rfind(",") > digits.rfind(".")


def doubt_among_commas(text: str) -> str | None:
    """Why a number like `6.000` cannot be read in a file that uses decimal commas."""
    match = re.search(r"(?<![\d.,])([1-9]\d{0,2})\.(\d{3})(?![\d.,]| ?[eEx*\u00d7])", text)
    return match and f"this file uses decimal commas, so {_two_readings(text, *match.groups())}"


def parse_date(text: str) -> date:
    plain = re.sub(r"[t ]\d\d?:\d\d.*|(?<=\d)(st|nd|rd|th)\b", "", _plain(text))
    parts = re.findall(r"[0-9]+|[a-z]+", re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", plain))
    months = {n: str(i) for i, m in enumerate(_MONTHS.split(), 1) for n in (m, m[:3], m[:4])}
    try:
        if len(parts[0]) == 4 and parts[0].isdigit():
            year, month, day = parts
        else:
            day, month, year = parts
            if day in months or (month.isdigit() and int(month) > 12):
                day, month = month, day
            elif month.isdigit() and "." not in plain and int(month) != int(day) <= 12:
                raise QuantityError(
                    f"`{text}` can mean {year}-{month:0>2}-{day:0>2} or "
                    f"{year}-{day:0>2}-{month:0>2}: write the one that you mean"
                )
        if len(year) == 4:
            return date(int(year), int(months.get(month, month)), int(day))
    except (ValueError, IndexError, OverflowError):
        pass
    raise QuantityError(f"`{text}` is not a date: write it like `2031-10-25`")


def _plain(text: str) -> str:
    if len(text) > _LONGEST:
        raise QuantityError(f"`{text[:20]}...` is too long for a number or a date")
    if not text.isascii():
        text = re.sub("(?=[\u207b\u207a⁰¹²³⁴-⁹])(?<![\u207b\u207a⁰¹²³⁴-⁹])", "^", text)
        text = text.translate(_PLAIN | _FULL_WIDTH)
    return " ".join(text.lower().split())


def _split(text: str) -> tuple[Decimal, str]:
    """The number, with any fraction or percent worked out, and what follows it."""
    value, rest = _leading(_plain(text), text)
    if over := re.match(r"(?:/|in) ?(?=\d)", rest):
        divisor, rest = _leading(rest[over.end() :], text)
        value = _ARITHMETIC.divide(value, divisor)
    if rest.startswith("%"):
        value, rest = _ARITHMETIC.divide(value, 100), rest[1:].strip()
    if not value.is_finite():
        raise QuantityError(f"`{text}` divides by zero")
    return value, rest


def _leading(plain: str, text: str) -> tuple[Decimal, str]:
    match = _NUMBER.match(plain)
    if match is None:
        negative = plain.startswith("-") and _NUMBER.match(plain[1:])
        raise QuantityError(f"`{text}` is {'negative' if negative else 'not a number'}")
    exponent = int(match["power"] or match["exponent"] or 0)
    if abs(exponent) > 999:
        raise QuantityError(f"`{text}` is too large or too small to compute with")
    digits = _with_point(match, text) if match["digits"] else "1"
    return Decimal(f"{digits}e{exponent}"), plain[match.end() :].strip()


def _with_point(match: re.Match[str], text: str) -> str:
    """The digits with a decimal point at most, whichever marks they were typed with."""
    digits = re.sub("[ '_]", "", match["digits"])
    if "," not in digits and digits.count(".") <= 1:
        return digits
    grouped = re.fullmatch(_THOUSANDS, match["digits"])
    if digits.count(",") + digits.count(".") <= 1:
        if grouped and grouped["mark"] == "," and match["exponent"] is None:
            raise QuantityError(_two_readings(text, *digits.split(",")))
        return digits.replace(",", ".")
    if grouped is None or (grouped["rest"] or " ")[0] == grouped["mark"]:
        raise QuantityError(f"`{text}` is not a number")
    return digits.replace(grouped["mark"], "").replace(",", ".")


def _two_readings(text: str, whole: str, rest: str) -> str:
    small = f"{whole}.{rest}".rstrip("0").rstrip(".")
    spelling = f"{small}e0" if small == f"{whole}.{rest}" else small
    large, little = (
        re.sub(f"{whole}[.,]{rest}", n, text, count=1) for n in (whole + rest, spelling)
    )
    return f"`{text}` can mean {whole}{rest} or {small}: write `{large}` or `{little}`"


def _seconds(unit: str, text: str) -> Decimal:
    seconds = _SECONDS.get(re.sub(r"[ -]|\.$", "", unit))
    if seconds is None:
        raise QuantityError(
            f"`{text}` has no unit of time that ftlint knows: use s, min, h, d, wk, mo or y"
        )
    return seconds


def _as_float(value: Decimal, text: str) -> float:
    number = float(value)
    if value and not sys.float_info.min <= number <= _LARGEST:
        raise QuantityError(f"`{text}` is too large or too small to compute with")
    return number
