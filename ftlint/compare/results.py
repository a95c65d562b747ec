"""What became of each top: its logic, cut sets, figure and chief contributors."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.contrast import Contrast, Verdict, contrast
from ftlint.analysis.family import Family
from ftlint.analysis.numbers import Figure
from ftlint.analysis.solution import Solution
from ftlint.compare.changes import Change
from ftlint.model.nodes import Target

CONSTRAINTS = ("exclusive", "mutex", "sequences", "dependencies")
SMALLEST_MOVE = 0.01
MOST_MOVES = 10


class Standing(NamedTuple):
    """A top in one revision. `measured` is its figure in the unit of its target."""

    name: str
    figure: Figure | None
    target: Target | None
    measured: float | None
    meets_target: bool | None = None


class Move(NamedTuple):
    """An event's Fussell-Vesely importance, which is 0 where the top does not have the event."""

    event: str
    old: float
    new: float


@dataclass(frozen=True, kw_only=True, slots=True)
class TopChange:
    """`logic` is None for a top that one revision lacks.

    A family is None where it is empty for want of a change, or unknown with the logic.
    """

    top: str
    old: Standing | None = None
    new: Standing | None = None
    logic: Verdict | None = None
    only_old: tuple[str, ...] | None = None
    only_new: tuple[str, ...] | None = None
    added: Family | None = None
    removed: Family | None = None
    weakened: Family | None = None
    moves: tuple[Move, ...] = ()

    @property
    def doubt(self) -> str | None:
        """Why the logic is `unknown`."""
        if self.logic != "unknown":
            return None
        if self.added is None:
            return "the diagrams are too large for `limits`"
        return "the change bears on order, spares or phases, which cut sets ignore"

    @property
    def figures(self) -> tuple[Figure, Figure] | None:
        """Old and new, if there are both and they are in one unit."""
        old, new = self.old and self.old.figure, self.new and self.new.figure
        return (old, new) if old and new and old.is_frequency == new.is_frequency else None


def compare_tops(old: Analysis, new: Analysis, changes: Sequence[Change]) -> Iterator[TopChange]:
    """`old` is in the new names. A top that alone gives way to another is compared with it."""
    before, after = (dict.fromkeys(top.name for top in side.tops) for side in (old, new))
    gone = [name for name in before if name not in after]
    fresh = [name for name in after if name not in before]
    replaced = {fresh[0]: gone.pop()} if len(gone) == 1 == len(fresh) else {}
    edited = {change.node for change in changes if change.nature == "logic"}
    beyond_nodes = any(
        change.section == "groups" or change.field in CONSTRAINTS
        for change in changes
        if change.nature != "text"
    )
    for top in after:
        old_top = replaced.get(top, top)
        if old_top not in old.model:
            yield lone_top(new.gate(top), added=True)
            continue
        nodes = (*old.gate(old_top).nodes, *new.gate(top).nodes)
        touched = old_top != top or beyond_nodes or not edited.isdisjoint(nodes)
        yield TopChange(
            top=top,
            old=_standing(old.gate(old_top)),
            new=_standing(new.gate(top)),
            moves=_moves(old.gate(old_top), new.gate(top)),
            **vars(contrast(old, new, old_top, top) if touched else Contrast("equivalent")),
        )
    yield from (lone_top(old.gate(name), added=False) for name in gone)


def lone_top(top: Solution, added: bool) -> TopChange:
    """A top that only the new revision has, or only the old."""
    if added:
        return TopChange(top=top.name, new=_standing(top), added=top.cut_sets)
    return TopChange(top=top.name, old=_standing(top), removed=top.cut_sets)


def _standing(top: Solution) -> Standing:
    gate = top.model.gates.get(top.name)
    target = gate.target if gate else None
    return Standing(top.name, top.figure, target, top.against_target, top.meets_target)


def _moves(old: Solution, new: Solution) -> tuple[Move, ...]:
    if not (old.figure and new.figure):
        return ()
    before, after = (
        {name: measures.fussell_vesely or 0.0 for name, measures in top.importance.items()}
        for top in (old, new)
    )
    moves = [Move(name, before.get(name, 0.0), after.get(name, 0.0)) for name in before | after]
    moves = [move for move in moves if abs(move.new - move.old) >= SMALLEST_MOVE]
    moves.sort(key=lambda move: (-round(abs(move.new - move.old), 9), move.event))
    return tuple(moves[:MOST_MOVES])
