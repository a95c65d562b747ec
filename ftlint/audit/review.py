"""The review of a change: what differs, what that did to the results, and what is newly wrong."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path, PurePath
from typing import Literal

from ftlint import git
from ftlint.audit.novelty import sift
from ftlint.audit.pairing import Side, changed_pairs, exists, models_in
from ftlint.audit.revision_rules import audit_revision, without_echoes
from ftlint.audit.run import merge
from ftlint.audit.selection import Selection, fails, refuse_revision_rules
from ftlint.audit.settings import Settings, find_settings, relative
from ftlint.compare.changes import Change
from ftlint.compare.comparison import compare
from ftlint.compare.renames import Renames, find_renames
from ftlint.compare.results import TopChange, lone_top
from ftlint.formats.disk import DISK
from ftlint.formats.reading import NO_OPTIONS, ReadOptions
from ftlint.model.errors import FtlintError
from ftlint.model.files import Files
from ftlint.model.finding import Audit, Finding
from ftlint.model.tree import Model

EVERYTHING = Selection()


@dataclass(frozen=True, kw_only=True, slots=True)
class ModelChange:
    """`old` and `new` are None where the model is absent or broken. `old` has the new names.

    `audit` holds what is new or worse, and `fail_on` the threshold of each revision's settings.
    """

    path: str
    status: Literal["added", "removed", "modified", "renamed"]
    old_path: str | None = None
    old: Model | None = None
    new: Model | None = None
    changes: tuple[Change, ...] = ()
    results: tuple[TopChange, ...] = ()
    audit: Audit = Audit()  # noqa: RUF009
    fixed: tuple[Finding, ...] = ()
    fail_on: tuple[str, ...] = ()


@dataclass(frozen=True)
class Review:
    """All that `diff` shows. Untouched models are left out."""

    models: tuple[ModelChange, ...]

    @cached_property
    def audit(self) -> Audit:
        return merge(model.audit for model in self.models)

    @cached_property
    def fixed(self) -> tuple[Finding, ...]:
        return merge(Audit(findings=model.fixed) for model in self.models).findings

    def fails(self, fail_on: str | None = None) -> bool:
        """Unless told a threshold, a change is held to the stricter of the old and the new."""
        return any(
            fails(model.audit.findings, threshold)
            for model in self.models
            for threshold in ([fail_on] if fail_on else model.fail_on)
        )


def review(
    old: git.Snapshot,
    new: Files = DISK,
    paths: Sequence[str] = (),
    selection: Selection = EVERYTHING,
    options: ReadOptions = NO_OPTIONS,
) -> Review:
    """Of the models that the paths stand for in either revision; by default, of all."""
    for path in paths:
        if not any(_holds(path, files) for files in (old, new)):
            raise FtlintError(f"there is no file or folder `{path}` in either revision")
    paths = paths or [relative(old.root)]
    found = sorted({*models_in(paths, old, is_past=True), *models_in(paths, new)})
    models = [_reviewed(*pair, selection) for pair in changed_pairs(found, old, new, options)]
    return Review(tuple(sorted(models, key=lambda model: model.path)))


def review_since(
    path: str, rev: str, selection: Selection = EVERYTHING, options: ReadOptions = NO_OPTIONS
) -> Review:
    """Of one model in the work tree, against a revision."""
    return review(git.Revision(rev, path), DISK, [path], selection, options)


def review_files(
    old_path: str,
    new_path: str,
    selection: Selection = EVERYTHING,
    options: ReadOptions = NO_OPTIONS,
    settings: Settings | None = None,
) -> Review:
    """Of two files on disk. Without `settings`, each has those found above it."""
    new = Side(PurePath(new_path).as_posix(), DISK, options, None, settings)
    old = Side(PurePath(old_path).as_posix(), DISK, options, new, settings)
    for side in (old, new):
        if not side.present:
            raise FtlintError(f"there is no file `{side.path}`")
    return Review((replace(_reviewed(old, new, selection), status="modified"),))


def since(models: Sequence[str], rev: str, selection: Selection, options: ReadOptions) -> Audit:
    """What `check` finds that is new or worse since a revision."""
    refuse_revision_rules(find_settings(models[0]), selection)
    pairs = changed_pairs(models, git.Revision(rev, models[0]), DISK, options)
    audit = merge(_sifted(old, new, None, selection)[0] for old, new in pairs)
    return replace(audit, models=tuple(models))


def _holds(path: str, files: Files) -> bool:
    below = files.files_under(path) if isinstance(files, git.Snapshot) else Path(path).is_dir()
    return bool(below) or exists(path, files)


def _reviewed(old: Side, new: Side, selection: Selection) -> ModelChange:
    before, after = old.analysis, new.analysis
    if not new.present:
        gone = tuple(lone_top(top, added=False) for top in (before.tops if before else ()))
        return ModelChange(
            path=old.path, status="removed", old=before.model if before else None, results=gone
        )
    model = ModelChange(
        path=new.path,
        status="added" if not old.present else "modified" if old.path == new.path else "renamed",
        old_path=old.path if old.present else None,
        new=after.model if after else None,
        fail_on=(old.settings.fail_on, new.settings.fail_on),
    )
    if after is None:
        return replace(model, audit=new.audit(selection))
    # A model with no past is compared with itself, since its settings do have one.
    comparison = compare(before or after, after)
    if comparison.logic_only:
        audit, fixed = Audit(files=after.model.files), tuple[Finding, ...]()
    else:
        audit, fixed = _sifted(old, new, comparison.renames, selection)
    revision = audit_revision(comparison, old, new, selection)
    audit = merge([without_echoes(audit, revision, new.settings), revision])
    audit = replace(audit, models=(new.path,), notices=(*audit.notices, *comparison.notices))
    if before is None:
        results = tuple(lone_top(top, added=True) for top in after.tops)
        return replace(model, results=results, audit=audit, fixed=fixed)
    return replace(
        model,
        old=comparison.old.model,
        changes=comparison.changes,
        results=comparison.results,
        audit=audit,
        fixed=fixed,
    )


def _sifted(
    old: Side, new: Side, renames: Renames | None, selection: Selection
) -> tuple[Audit, tuple[Finding, ...]]:
    """A model that was edited and does not load is never let through as no worse than before."""
    audit = new.audit(selection)
    if not old.present or new.analysis is None:
        return audit, ()
    past = old.audit(selection)
    if old.analysis is None:
        notice = (
            f"the old {old.path} does not load ({past.findings[0].message}), so it is not "
            "compared and every finding counts as new"
        )
        return replace(audit, notices=(*audit.notices, notice)), past.findings
    before, after = old.analysis.model, new.analysis.model
    lacking = before.cannot_hold ^ after.cannot_hold
    unequal = {rule.id for rule in new.settings.rules.values() if rule.needs in lacking}
    return sift(past, audit, find_renames(before, after) if renames is None else renames, unequal)
