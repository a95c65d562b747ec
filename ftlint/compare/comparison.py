"""Two revisions of a model, side by side."""

from dataclasses import dataclass, replace

from ftlint.analysis.analysis import Analysis
from ftlint.compare.changes import Change, find_changes
from ftlint.compare.effects import with_effects
from ftlint.compare.renames import Renames, find_renames
from ftlint.compare.results import Standing, TopChange, compare_tops
from ftlint.compare.rewrite import in_new_names
from ftlint.model.probability import is_quantified
from ftlint.model.words import counted


@dataclass(frozen=True, slots=True)
class Comparison:
    """`old` is the old revision under the new names, with its places in the old files.

    `logic_only` says that these are two formats, of which one gives no numbers.
    """

    old: Analysis
    new: Analysis
    renames: Renames
    changes: tuple[Change, ...]
    results: tuple[TopChange, ...]
    logic_only: bool
    notices: tuple[str, ...]


def compare(old: Analysis, new: Analysis) -> Comparison:
    renames = find_renames(old.model, new.model)
    renamed = in_new_names(old.model, renames, new.model)
    if renamed is not old.model:
        old = old.variant(renamed)
    changes = find_changes(renamed, new.model, renames)
    results = tuple(compare_tops(old, new, changes))
    two_formats = renamed.format != new.model.format
    logic_only = two_formats and is_quantified(renamed) != is_quantified(new.model)
    shown = [change for change in changes if not (two_formats and _one_sided(change, logic_only))]
    notices = []
    if left_out := len(changes) - len(shown):
        notices.append(f"left out {counted(left_out, 'value')} that only one of the formats gives")
    if logic_only:
        results = tuple(replace(top, old=_bare(top.old), new=_bare(top.new)) for top in results)
        notices.append(
            "one file has no numbers, so only the logic is compared; `ftlint check` audits each"
        )
    priced = with_effects(shown, old, new.model, results)
    return Comparison(old, new, renames, priced, results, logic_only, tuple(notices))


def _bare(top: Standing | None) -> Standing | None:
    return top and Standing(top.name, None, None, None)


def _one_sided(change: Change, numbers_too: bool) -> bool:
    """What one format gives and the other has no place for says nothing of the design."""
    lone = change.old is None or change.new is None or change.field == "type"
    return lone and (change.nature == "text" or (numbers_too and change.nature == "number"))
