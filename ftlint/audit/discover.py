"""From the files and folders that a user names to the models to check."""

import os
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache, partial
from pathlib import Path

from ftlint import git
from ftlint.audit.header import read_header
from ftlint.audit.settings import NAMES, refuse_link_outside, relative, settings_in
from ftlint.formats.disk import DISK
from ftlint.formats.load import READERS
from ftlint.model.files import Files
from ftlint.model.graph import post_order

Listing = Callable[[str], list[str]]


def on_disk(folder: str) -> list[str]:
    """Every file in or below a folder, but for what git ignores."""
    if not Path(folder).is_dir():
        return []
    if (listed := git.files_under(folder)) is not None:
        return listed
    found = []
    for parent, folders, names in os.walk(folder):
        # Hidden folders and Python environments hold tools' files, ftlint's own examples too.
        folders[:] = [
            name
            for name in folders
            if not name.startswith(".") and not Path(parent, name, "pyvenv.cfg").exists()
        ]
        found += [Path(parent, name).as_posix() for name in names]
    return sorted(found)


def find_models(paths: Iterable[str], files: Files = DISK, listing: Listing = on_disk) -> list[str]:
    """The models that the paths stand for, each once. A name that is no folder is kept as given."""
    return _Search(files, listing).models(paths)


def affected(models: Iterable[str], changed: Collection[str], files: Files = DISK) -> list[str]:
    """The models that may read one of the changed paths, as a file of theirs or as settings.

    Only a reader knows the side files of another tool's export, so such a model always counts.
    """
    search = _Search(files, on_disk)
    real = {files.resolve(path) for path in changed}
    folders = [Path(path).parent for path in real if Path(path).name in NAMES]
    return [
        model
        for model in models
        if Path(model).suffix.lower() in READERS
        or not real.isdisjoint(search.reach([model]))
        or any(Path(files.resolve(model)).is_relative_to(folder) for folder in folders)
    ]


class _Search:
    def __init__(self, files: Files, listing: Listing) -> None:
        self._files, self._listing = files, listing
        self._resolve = cache(files.resolve)
        self._header = cache(partial(read_header, files=files))
        self._settings = cache(partial(settings_in, files=files))
        self._inside = cache(self._search)

    def models(self, paths: Iterable[str]) -> list[str]:
        named, searched = [], []
        for path in (Path(path).as_posix() for path in paths):
            inside = self._inside(path)
            named += [path] if inside is None else []
            searched += inside or []
        models = [path for path in (*named, *searched) if not self._header(path).is_library]
        covered = set(self.reach(models))
        libraries = [path for path in named if self._header(path).is_library]
        libraries += [path for path in searched if self._resolve(path) not in covered]
        alone = []
        for library in libraries:
            users = self._users(library)
            models += users
            if not users and self._resolve(library) not in covered:
                alone.append(library)
        # Of libraries that include one another, the outermost is enough.
        for library in sorted(alone, key=lambda path: -len(self.reach([path]))):
            if self._resolve(library) not in covered:
                covered.update(self.reach([library]))
                models.append(library)
        return sorted({self._resolve(path): path for path in reversed(models)}.values())

    def reach(self, paths: Iterable[str]) -> list[str]:
        """The resolved paths of these files and of all that they include."""
        reached = post_order(paths, lambda path: self._header(path).includes)
        return list(map(self._resolve, reached))

    def _users(self, library: str) -> list[str]:
        top = git.root(library) or self._settings(Path(library).parent.as_posix()).folder
        real = self._resolve(library)
        here = self._resolve(".")
        top = top or (here if Path(real).is_relative_to(here) else Path(real).parent.as_posix())
        return [
            path
            for path in self._inside(top if Path(library).is_absolute() else relative(top)) or ()
            if not self._header(path).is_library and real in self.reach([path])
        ]

    def _search(self, folder: str) -> list[str] | None:
        """The models and libraries in a folder; None if this is not a folder."""
        listed = self._listing(folder)
        return list(self._trees(folder, listed)) if listed or Path(folder).is_dir() else None

    def _trees(self, folder: str, listed: list[str]) -> Iterator[str]:
        for path in listed:
            name = Path(path).name.lower()
            if (
                name.endswith((".yaml", ".yml"))
                and name not in NAMES
                and not self._settings(folder).excludes(path)
                and (name.endswith((".ft.yaml", ".ft.yml")) or self._header(path).is_marked)
                and not self._settings(Path(path).parent.as_posix()).excludes(path)
            ):
                refuse_link_outside(path, self._files)
                yield path
