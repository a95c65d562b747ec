"""Numbers and names as they read in a message."""

from collections.abc import Iterable


def figure(value: float, digits: int = 3) -> str:
    """`0.0229`, `2.32e-4`, `1200`, `inf`: rounded, with no padding."""
    mantissa, _, exponent = f"{value:.{digits - 1}e}".partition("e")
    if not exponent:
        return mantissa
    if -3 <= int(exponent) < 6:
        return f"{float(f'{mantissa}e{exponent}') + 0.0:.{max(digits, 6)}g}"
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def hours(value: float) -> str:
    return f"{figure(value, 6)} h"


def counted(count: int, noun: str, plural: str | None = None) -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def names(items: Iterable[str], most: int = 6) -> str:
    """The names in backticks, as a list in a sentence: `A`, `B` and 3 more."""
    quoted = [f"`{item}`" for item in items]
    if len(quoted) > most:
        quoted[most - 1 :] = [f"{len(quoted) - most + 1:,} more"]
    return " and ".join(filter(None, [", ".join(quoted[:-1]), *quoted[-1:]]))


def braced(events: Iterable[str]) -> str:
    return "{" + ", ".join(events) + "}"


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known word that this one most likely misspells."""
    import difflib

    folded = {name.casefold(): name for name in sorted(known)}
    matches = difflib.get_close_matches(word.casefold(), folded, n=1, cutoff=cutoff)
    return folded[matches[0]] if matches else None


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A clause to append to a message, or nothing when no name is close."""
    match = nearest(word, known)
    return f"; did you mean `{match}`?" if match else ""
