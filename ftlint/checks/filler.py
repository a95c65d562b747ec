"""Text that fills a box and says nothing."""

import re

_FILLER = re.compile(
    r"|tb[acds]|to ?do|fixme|x+|n ?a|none|null|nil|unknown|unk|pending|later|placeholder|blank"
    r"|no (source|data|reason)|not (applicable|available|known)|(tb[acds]|to ?do|fixme) .*"
    r"|to be (added|advised|confirmed|decided|defined|determined|done|supplied)( .*)?"
)


def is_filler(text: str | None) -> bool:
    """True for nothing at all, for `TBD`, `n/a`, `?` and their like, and for `TODO: ask`."""
    if text is None:
        return True
    words = re.findall(r"[^\W_]+", text.casefold().replace(".", ""))
    return _FILLER.fullmatch(" ".join(words)) is not None
