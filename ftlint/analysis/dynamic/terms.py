"""The parts that dynamic logic is written in, and references to those that may form loops."""

from typing import Literal, NamedTuple, TypeAlias


class Ref(NamedTuple):
    """A gate or event; its outside causes; its leaving standby; or its claim on a spare."""

    name: str
    role: Literal["node", "forced", "wake", "claim"] = "node"
    place: int = 0


class Part(NamedTuple):
    """`number` is a vote's threshold or a claim's rank, and tells other look-alikes apart.

    A `leaf` is the failure of that `name`, and its input wakes it. Under a restriction it is
    split in two: a `turn`, and a `pinned` that stands for its being made certain. A `draw` is one
    of a switch's or a dependency's probability, and `tails` occurs if a draw does not.
    A `claim` occurs when its first input has and no other has. `watches` are the restrictions
    that matter for as long as the part is undecided.
    """

    kind: str
    inputs: tuple["Term", ...] = ()
    number: int = 0
    name: str = ""
    watches: tuple["Term", ...] = ()


Term: TypeAlias = Ref | Part


def any_of(*inputs: Term) -> Part:
    return Part("vote", inputs, 1)


def all_of(*inputs: Term) -> Part:
    return Part("vote", inputs, len(inputs))


def clock(phases_ended: int) -> Part:
    return Part("clock", number=phases_ended)


ALWAYS = all_of()
NEVER = any_of()
START = clock(0)
