"""Turning the names of revisions into commits."""

import re
import shlex
from pathlib import Path

from ftlint.git.repository import ask, required_root, root
from ftlint.model.errors import FtlintError

FIRST_PARENT = r"(.+?)[~^]1?"
# CI services give this as the commit before a branch's first push.
NO_COMMIT = ("0" * 40, "0" * 64)
IN_CI = "in CI, set `fetch-depth: 0` (GitHub) or `GIT_DEPTH: 0` (GitLab)"


def head(path: str = ".") -> str | None:
    """The commit that is checked out around a path, if git can name one."""
    top = root(path)
    try:
        return _lookup(top, "HEAD") if top else None
    except FtlintError:
        return None


def commit(top: str, name: str) -> str | None:
    """The commit's id, or None for the nothing that comes before a first commit."""
    if found := _lookup(top, name):
        return found
    if name == "HEAD" or name in NO_COMMIT or _precedes_first_commit(top, name):
        return None
    if name and Path(name).exists():
        raise FtlintError(
            f"`{name}` is a path and not a revision; to review a path, put `--` first"
        )
    if _is_shallow(top):
        raise FtlintError(f"`{name}` is not in this shallow clone. {_how_to_fetch(top, name)}")
    raise FtlintError(
        f"there is no revision `{name}` in this repository; check its spelling, or run `git fetch`"
    )


def merge_base(old: str, new: str, folder: str = ".") -> str:
    """The commit at which two lines of history parted."""
    top = required_root(folder)
    first, second = commit(top, old), commit(top, new)
    if first is None or second is None:
        return new if first else old
    if base := ask(top, "merge-base", first, second):
        return base
    message = f"`{old}` and `{new}` have no commit in common"
    if _is_shallow(top):
        message += f" in this shallow clone. {_how_to_fetch(top, 'HEAD')}"
    raise FtlintError(message)


def _lookup(top: str, name: str) -> str | None:
    if name.startswith(("-", "^")):
        return None
    found = ask(top, "rev-parse", "--verify", "--quiet", name + "^{commit}")
    return found if re.fullmatch("[0-9a-f]+", found) else None


def _precedes_first_commit(top: str, name: str) -> bool:
    match = re.fullmatch(FIRST_PARENT, name)
    child = match and _lookup(top, match[1])
    if not child:
        return False
    # The raw commit still names the parents that a shallow clone has cut off.
    header = ask(top, "cat-file", "commit", child).partition("\n\n")[0]
    return "\nparent " not in header


def _is_shallow(top: str) -> bool:
    return ask(top, "rev-parse", "--is-shallow-repository") == "true"


def _how_to_fetch(top: str, name: str) -> str:
    remotes = ask(top, "remote").split()
    remote = "origin" if "origin" in remotes or not remotes else remotes[0]
    words = ["git", "fetch", "--unshallow", remote]
    reference = re.split(r"[~^]", name)[0]
    if not _lookup(top, reference):
        # A shallow clone follows one branch, so any other has to be asked for by name.
        branch = reference.removeprefix(f"{remote}/")
        if re.fullmatch("[0-9a-f]{7,}", branch):
            words.append(f"+refs/heads/*:refs/remotes/{remote}/*")
        else:
            words.append(f"{branch}:{'' if branch == reference else 'refs/remotes/'}{reference}")
    return f"Run `{shlex.join(words)}`; {IN_CI}"
