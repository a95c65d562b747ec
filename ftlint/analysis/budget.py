"""How much work an analysis may do. The defaults count work, so results match on any machine."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Budget:
    """Past `nodes` (made for one diagram) or `seconds` (spent on one), a result is only bounded.

    `work` is shared by the extra diagrams of one model, such as those that try corrections.
    `states` limits one Markov chain.
    """

    nodes: int = 25_000_000
    work: int = 5_000_000
    seconds: float | None = None
    states: int = 200_000
