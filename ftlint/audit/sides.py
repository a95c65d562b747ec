"""From the words that name two sides, as git takes them, to their review."""

from collections.abc import Sequence
from pathlib import Path

from ftlint import git
from ftlint.audit.review import EVERYTHING, Review, review, review_files
from ftlint.audit.selection import Selection
from ftlint.formats.disk import DISK
from ftlint.formats.load import READERS
from ftlint.formats.reading import NO_OPTIONS, ReadOptions
from ftlint.model.errors import FtlintError


def review_named(
    sides: Sequence[str] = (),
    paths: Sequence[str] = (),
    staged: bool = False,
    selection: Selection = EVERYTHING,
    options: ReadOptions = NO_OPTIONS,
) -> Review:
    """`sides` holds up to two revisions, a range of them, or two files."""
    if len(sides) == 2 and not (paths or staged) and _is_file(sides[0]):
        return review_files(sides[0], sides[1], selection, options)
    # As in git, a path that can be nothing else needs no `--` before it.
    while sides and _is_file(sides[-1]):
        sides, paths = sides[:-1], [sides[-1], *paths]
    folder = paths[0] if paths and git.root() is None else "."
    if git.root(folder) is None:
        raise FtlintError("this is not a git repository; give two files to compare, old and new")
    names = list(sides or ["HEAD"])
    if len(names) == 1 and ".." in names[0]:
        dots = "..." if "..." in names[0] else ".."
        names = [name or "HEAD" for name in names[0].split(dots, 1)]
        if dots == "...":
            names[0] = git.merge_base(names[0], names[1], folder)
    if len(names) + staged > 2:
        raise FtlintError("give at most two revisions, or one with --staged; paths go after `--`")
    old = git.Revision(names[0], folder)
    new = git.Index(folder) if staged else git.Revision(names[1], folder) if names[1:] else DISK
    return review(old, new, paths, selection, options)


def _is_file(word: str) -> bool:
    """A mistyped file name should be reported as one, not as an unknown revision."""
    return Path(word).suffix.lower() in (".yaml", ".yml", *READERS) or (
        "." in word and Path(word).is_file()
    )
