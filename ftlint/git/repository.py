"""Finding a repository, running git in it, and asking about its work tree."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from ftlint.model.errors import FtlintError

if TYPE_CHECKING:
    from subprocess import Popen

# Git exports these to hooks, relative to the hook's folder and true of its repository alone.
HOOK_VARIABLES = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE")
# Git refuses these beside literal paths.
PATTERN_VARIABLES = ("GIT_GLOB_PATHSPECS", "GIT_NOGLOB_PATHSPECS", "GIT_ICASE_PATHSPECS")


def root(path: str = ".") -> str | None:
    """The top of the work tree that holds a file or folder, found without running git."""
    start = Path(os.path.realpath(path))
    named = os.environ.get("GIT_WORK_TREE")
    named_top = Path(os.path.realpath(named)) if named else None
    for folder in (start, *start.parents):
        if folder == named_top or os.path.lexists(folder / ".git"):
            return folder.as_posix()
    return None


def required_root(path: str) -> str:
    top = root(path)
    if top is None:
        raise FtlintError(f"{Path(path).absolute().as_posix()} is not in a git repository")
    return top


def from_root(path: str) -> str:
    """A path as CI services want it: from the top of the repository, with links followed."""
    top, real = root() or root(path), Path(os.path.realpath(path))
    return real.relative_to(top).as_posix() if top and real.is_relative_to(top) else path


def start(top: str, *args: str) -> "Popen[bytes]":
    from subprocess import PIPE, Popen  # Checking a file by name never runs git.

    env = {k: v for k, v in os.environ.items() if k not in HOOK_VARIABLES + PATTERN_VARIABLES}
    if top == root():
        env |= {k: str(Path(os.environ[k]).absolute()) for k in HOOK_VARIABLES if os.getenv(k)}
    env |= {"GIT_OPTIONAL_LOCKS": "0", "GIT_LITERAL_PATHSPECS": "1", "GIT_NO_LAZY_FETCH": "1"}
    # A folder that an auditor was sent brings its own .git/config, which can name a program.
    command = ["git", "-c", "core.fsmonitor=", "-C", top, *args]
    try:
        return Popen(command, env=env, stdin=PIPE, stdout=PIPE, stderr=PIPE)
    except OSError as error:
        raise FtlintError(f"cannot run git ({error.strerror}); is it installed?") from None


def ask(top: str, *args: str) -> str:
    """What git prints. A silent failure is git's way of saying no, and gives no text."""
    with start(top, *args) as process:
        output, complaint = process.communicate()
    if process.returncode and complaint:
        raise FtlintError(f"git {args[0]} failed: {complaint.decode(errors='replace').strip()}")
    return os.fsdecode(output).removesuffix("\n")


def records(top: str, *args: str) -> list[str]:
    return ask(top, args[0], "-z", *args[1:]).split("\0")[:-1]


def files_under(folder: str) -> list[str] | None:
    """The files on disk that git does not ignore, sorted and each starting with `folder`.

    None where git cannot say: outside a repository, without git, or in an ignored folder.
    """
    top = root(folder)
    if top is None:
        return None
    inside = Path(os.path.realpath(folder)).relative_to(top)
    try:
        names = records(top, "ls-files", "-co", "--exclude-standard", "--", inside.as_posix())
    except FtlintError:
        return None
    paths = {Path(folder, Path(name).relative_to(inside)) for name in names}
    found = [path.as_posix() for path in paths if os.path.isfile(path)]  # noqa: PTH113
    # Git lists a submodule, or any repository inside this one, as a single entry.
    for path in paths:
        if os.path.lexists(path / ".git") and path != Path(folder) and not path.is_symlink():
            found += files_under(path.as_posix()) or ()
    return sorted(found) or None


def untracked(paths: Iterable[str]) -> list[str]:
    """Those of the paths that lie in a repository but were never added to it."""
    tracked: dict[str, set[str]] = {}
    found = []
    for path in paths:
        if top := root(path):
            if top not in tracked:
                tracked[top] = set(records(top, "ls-files"))
            if Path(os.path.realpath(path)).relative_to(top).as_posix() not in tracked[top]:
                found.append(path)
    return found


def staged(folder: str = ".") -> list[str]:
    """The absolute paths that the next commit would add, change or delete."""
    top = required_root(folder)
    names = records(top, "diff", "--cached", "--name-only", "--no-renames")
    return [Path(top, name).as_posix() for name in names]
