"""Two revisions of a model, side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ftlint.analysis.analysis import Analysis
from ftlint.compare.changes import Change, find_changes
from ftlint.compare.effects import with_effects
from ftlint.compare.renames import Renames, find_renames
from ftlint.compare.results import TopChange, compare_tops
from ftlint.compare.rewrite import in_new_names
from ftlint.model.probability import is_quantified
from ftlint.model.tree import Model
from ftlint.model.words import counted


@dataclass(frozen=True, slots=True)
class Comparison:
    """`old` is the old revision under the new names, with its places in the old files."""

    old: Analysis
    new: Analysis
    renames: Renames
    changes: tuple[Change, ...]
    results: tuple[TopChange, ...]
    notices: tuple[str, ...]


def compare(old: Analysis, new: Analysis) -> Comparison:
    renames = find_renames(old.model, new.model)
    renamed = in_new_names(old.model, renames, new.model)
    if renamed is not old.model:
        old = old.variant(renamed)
    changes = find_changes(renamed, new.model, renames)
    results = tuple(compare_tops(old, new, changes))
    shown = list(_comparable(changes, renamed, new.model))
    notices: tuple[str, ...] = ()
    if left_out := len(changes) - len(shown):
        notices = (f"left out {counted(left_out, 'value')} that only one of the two formats gives",)
    return Comparison(
        old, new, renames, with_effects(shown, old, new.model, results), results, notices
    )


def _comparable(changes: Sequence[Change], old: Model, new: Model) -> Iterator[Change]:
    """Across formats, a text or all the numbers on one side alone say nothing of the design."""
    one_sided = {"text"} if is_quantified(old) == is_quantified(new) else {"text", "number"}
    for change in changes:
        lone = change.old is None or change.new is None or change.field == "type"
        if old.format == new.format or not (lone and change.nature in one_sided):
            yield change
