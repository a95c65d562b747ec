"""Which model of one revision is which of another, and whether it was touched at all."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ftlint import git
from ftlint.analysis.analysis import Analysis
from ftlint.audit.discover import find_models, on_disk
from ftlint.audit.run import analysis_of, audit_broken, audit_model
from ftlint.audit.selection import Selection
from ftlint.audit.settings import Settings, find_settings, relative
from ftlint.formats.reading import ReadOptions
from ftlint.model.errors import FtlintError, InvalidModelError
from ftlint.model.files import Files
from ftlint.model.finding import Audit
from ftlint.model.span import SourceFile

ALIKE = 0.5


@dataclass(frozen=True)
class Side:
    """A model in one revision, read when first needed. An old side has its `successor`."""

    path: str
    files: Files
    options: ReadOptions
    successor: "Side | None" = None
    given_settings: Settings | None = None

    @cached_property
    def present(self) -> bool:
        return exists(self.path, self.files)

    @cached_property
    def settings(self) -> Settings:
        try:
            return self.given_settings or find_settings(self.path, self.files)
        except FtlintError:
            if self.successor:  # Nobody can mend the settings of the past.
                return Settings()
            raise

    @cached_property
    def loaded(self) -> Analysis | InvalidModelError:
        settings = self.settings
        try:
            analysis = analysis_of(self.path, settings, self.files, self.options)
        except InvalidModelError as error:
            return error
        # What the two have in common is compiled once. But under the new revision's limits, a
        # result that those leave unknown would seem to have been unknown before.
        shared = self.successor and self.successor.analysis
        fits = shared and shared.budget == analysis.budget
        return shared.variant(analysis.model) if shared and fits else analysis

    @property
    def analysis(self) -> Analysis | None:
        return self.loaded if self.present and isinstance(self.loaded, Analysis) else None

    @property
    def inputs(self) -> dict[str, SourceFile]:
        read = self.loaded.model if isinstance(self.loaded, Analysis) else self.loaded
        return {**read.files, **self.settings.files}

    def audit(self, selection: Selection) -> Audit:
        if isinstance(self.loaded, Analysis):
            return audit_model(self.loaded, self.settings, self.known(selection))
        return audit_broken(self.path, self.loaded, self.settings)

    def known(self, selection: Selection) -> Selection:
        """Without the custom rules that the past had not yet heard of."""
        if not self.successor:
            return selection
        words = {word for rule in self.settings.rules.values() for word in (rule.id, rule.category)}
        select, ignore = (
            tuple(filter(words.__contains__, given))
            for given in (selection.select, selection.ignore)
        )
        nothing = ("integrity",) if selection.select else ()
        return replace(selection, select=select or nothing, ignore=ignore)


def models_in(paths: Sequence[str], files: Files, is_past: bool = False) -> list[str]:
    listing = files.files_under if isinstance(files, git.Snapshot) else on_disk
    try:
        found = find_models(paths, files, listing)
    except InvalidModelError:
        if not is_past:
            raise
        found = [p for path in paths for p in listing(path) if p.endswith((".ft.yaml", ".ft.yml"))]
    return [relative(path) for path in found if exists(path, files)]


def changed_pairs(
    paths: Sequence[str], old: git.Snapshot, new: Files, options: ReadOptions
) -> Iterator[tuple[Side, Side]]:
    """The models at these paths whose inputs differ. A moved file is paired with what it was."""
    gone, fresh = [], []
    for path in paths:
        after = Side(path, new, options)
        before = Side(path, old, options, after)
        if not before.present:
            fresh.append((before, after))
        elif not after.present:
            gone.append((before, after))
        elif not _identical(before, after):
            yield before, after
    moved = {}
    if fresh:
        everywhere = {*(side.path for side, _ in gone), *models_in([relative(old.root)], old, True)}
        left = [Side(p, old, options, Side(p, new, options)) for p in sorted(everywhere)]
        left = [side for side in left if not exists(side.path, new)]
        moved = _moves(left, [side for _, side in fresh])
    yield from ((moved.get(after.path, before), after) for before, after in fresh)
    taken = {side.path for side in moved.values()}
    yield from (pair for pair in gone if pair[0].path not in taken)


def exists(path: str, files: Files) -> bool:
    folder, _, name = files.resolve(path).rpartition("/")
    return name in files.names_in(folder + "/")


def _identical(old: Side, new: Side) -> bool:
    def texts(side: Side) -> dict[str, str]:
        return {path: file.text or file.sha256 for path, file in side.inputs.items()}

    def same_bytes(item: tuple[str, SourceFile]) -> bool:
        path, file = item
        try:
            return hashlib.sha256(old.files.read(path)).hexdigest() == file.sha256
        except OSError:
            return False

    # A YAML model names all that it reads, which spares reading the old one too.
    native = new.analysis and new.analysis.model.format == "ftlint"
    if (
        native
        and old.settings.path == new.settings.path
        and all(map(same_bytes, new.inputs.items()))
    ):
        return True
    return texts(old) == texts(new)


def _moves(gone: Sequence[Side], fresh: Sequence[Side]) -> dict[str, Side]:
    """By new path, the vanished model that has the most in common with it."""
    before, after = ([_marks(side) for side in sides] for sides in (gone, fresh))
    scores = [
        (-len(was & now) / max(len(was), len(now)), old, new)
        for old, was in enumerate(before)
        for new, now in enumerate(after)
    ]
    found: dict[int, int] = {}
    for _, old, new in sorted(each for each in scores if -each[0] >= ALIKE):
        if new not in found and old not in found.values():
            found[new] = old
    return {fresh[new].path: gone[old] for new, old in found.items()}


def _marks(side: Side) -> set[str | None]:
    """The names and texts of the file's own nodes: a shared library makes no two models alike."""
    if side.analysis is None:
        return {None, *(file.sha256 for file in side.inputs.values())}
    model = side.analysis.model
    own = [n for n in (*model.gates.values(), *model.events.values()) if n.span.path == model.path]
    marks = {model.title, *model.tops, *(n.name for n in own), *(n.text for n in own)}
    return marks - {None} or {None}
