"""Files as a commit or the index holds them, read from git's objects."""

import errno
import os
import weakref
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ftlint.git.history import commit
from ftlint.git.repository import records, required_root, root, start
from ftlint.model.errors import FtlintError

if TYPE_CHECKING:
    from subprocess import Popen

LINK, SUBMODULE = "120000", "160000"
MOST_LINKS = 40
# Only spares the memory: the readers' own limit on a file is lower.
LARGEST_BLOB = 1 << 28


class Entry(NamedTuple):
    mode: str
    object_id: str


class Snapshot:
    """Implements `Files`. What lies outside the repository has no past, and comes from the disk."""

    def __init__(self, top: str, entries: Mapping[str, Entry]) -> None:
        self.root = top
        self._entries = {Path(top, name): entry for name, entry in entries.items()}
        self._submodules: dict[Path, Snapshot] = {}

    def read(self, path: str) -> bytes:
        real = Path(self.resolve(path))
        if not real.is_relative_to(self.root):
            return real.read_bytes()
        holder = self._holder(real)
        entry = holder._entries.get(real)
        if entry is None or entry.mode == SUBMODULE:
            code = errno.EISDIR if real in holder._folders else errno.ENOENT
            raise OSError(code, os.strerror(code), path)
        return holder._blob(entry)

    def names_in(self, folder: str) -> list[str]:
        real = Path(self.resolve(folder))
        return sorted(self._holder(real)._folders.get(real, ()))

    def files_under(self, folder: str) -> list[str]:
        """Every file in a folder or below it, sorted and each starting with `folder`."""
        real = Path(self.resolve(folder))
        return sorted(
            Path(folder, parent.relative_to(real), name).as_posix()
            for parent, names in self._holder(real)._folders.items()
            if parent.is_relative_to(real)
            for name in names
        )

    def resolve(self, path: str) -> str:
        pending = list(reversed(Path(path).absolute().parts))
        here, links = Path(), 0
        while pending:
            part = pending.pop()
            step = here.parent if part == ".." else here / part
            if target := self._link_at(step):
                links += 1
                if links > MOST_LINKS:
                    raise OSError(errno.ELOOP, os.strerror(errno.ELOOP), path)
                pending.extend(reversed(Path(target).parts))
            else:
                here = step if step.is_relative_to(self.root) else Path(os.path.realpath(step))
        return here.as_posix()

    def _link_at(self, path: Path) -> str | None:
        if not path.is_relative_to(self.root):
            return os.fspath(path.readlink()) if path.is_symlink() else None
        holder = self._holder(path)
        entry = holder._entries.get(path)
        return os.fsdecode(holder._blob(entry)) if entry and entry.mode == LINK else None

    def _holder(self, path: Path) -> "Snapshot":
        """This snapshot, or that of the submodule which the path lies in."""
        for folder in (path, *path.parents):
            entry = self._entries.get(folder)
            if entry and entry.mode == SUBMODULE and root(str(folder)) == folder.as_posix():
                if folder not in self._submodules:
                    self._submodules[folder] = Revision(entry.object_id, str(folder))
                return self._submodules[folder]._holder(path)
        return self

    @cached_property
    def _folders(self) -> dict[Path, list[str]]:
        folders: dict[Path, list[str]] = {}
        for path, entry in self._entries.items():
            if entry.mode != SUBMODULE:
                folders.setdefault(path.parent, []).append(path.name)
        return folders

    @cached_property
    def _reader(self) -> "Popen[bytes]":
        process = start(self.root, "cat-file", "--batch")
        weakref.finalize(self, process.communicate)
        return process

    def _blob(self, entry: Entry) -> bytes:
        requests, replies = self._reader.stdin, self._reader.stdout
        assert requests and replies
        with suppress(OSError):  # Git ends at once where a partial clone lacks the object.
            requests.write(f"{entry.object_id}\n".encode())
            requests.flush()
        header = replies.readline().split()
        if len(header) != 3:
            raise FtlintError(
                f"git does not have the object {entry.object_id}. In a partial clone, run "
                "`git fetch --refetch --no-filter`; otherwise, `git fsck`"
            )
        size = int(header[2])
        if size > LARGEST_BLOB:
            self._reader.kill()
            del self._reader
            raise OSError(errno.EFBIG, os.strerror(errno.EFBIG))
        return replies.read(size + 1)[:-1]


class Revision(Snapshot):
    """A commit of the repository around `folder`. Before the first commit there are no files."""

    def __init__(self, name: str, folder: str = ".") -> None:
        top = required_root(folder)
        self.commit = commit(top, name)
        entries = {}
        for record in records(top, "ls-tree", "-r", self.commit) if self.commit else ():
            details, _, path = record.partition("\t")
            mode, _, object_id = details.split()
            entries[path] = Entry(mode, object_id)
        super().__init__(top, entries)


class Index(Snapshot):
    """What `git commit` would record now."""

    def __init__(self, folder: str = ".") -> None:
        top = required_root(folder)
        entries = {}
        for record in records(top, "ls-files", "--stage"):
            details, _, path = record.partition("\t")
            mode, object_id, stage = details.split()
            if stage != "0":
                raise FtlintError(f"{path} has a merge conflict; resolve it and `git add` it")
            entries[path] = Entry(mode, object_id)
        # `git add --intent-to-add` leaves an empty entry that no commit would hold.
        announced = ("--ita-invisible-in-index", "--name-only", "--diff-filter=A")
        for path in records(top, "diff-files", *announced):
            del entries[path]
        super().__init__(top, entries)
