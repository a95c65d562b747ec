"""What `analyze` is asked for."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True, kw_only=True, slots=True)
class Request:
    """With no `gates`, the model's tops. `limit` is the number of sets listed, or 0 for all.

    `assume` fixes nodes as occurred (True), impossible (False) or at a probability. `times` are
    the mission times of a curve, in hours.
    """

    gates: tuple[str, ...] = ()
    limit: int = 20
    max_order: int | None = None
    cutoff: float | None = None
    assume: Mapping[str, bool | float] = field(default_factory=dict)
    path_sets: bool = False
    samples: int = 0
    seed: int = 0
    times: tuple[float, ...] = ()
