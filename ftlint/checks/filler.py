"""Text that fills a box and says nothing."""

import re

# A space here stands for any run of spaces and punctuation.
_WORDS = (
    r"tb[acds]|to ?do|fixme|x+|n ?a|none|null|nil|unknown|unk|pending|later|placeholder|blank"
    r"|yes|no|true|false|ok|okay|ignored?|skip|waived?"
    r"|no (source|data|reason)|not (applicable|available|known)|(tb[acds]|to ?do|fixme) .*"
    r"|to be (added|advised|confirmed|decided|defined|determined|done|supplied)( .*)?"
)
_FILLER = re.compile(f" ?({_WORDS})? ?".replace(" ?", r"[\W_]*+").replace(" ", r"[\W_]++"), re.S)


def is_filler(text: str | None) -> bool:
    """True for nothing at all, for `TBD`, `n/a`, `?` and their like, and for `TODO: ask`."""
    return text is None or _FILLER.fullmatch(text.casefold().replace(".", "")) is not None
