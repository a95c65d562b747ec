"""The work tree: reading from it, and the one way to write to it."""

import os
from dataclasses import dataclass
from pathlib import Path

from ftlint.formats.limits import MAX_FILE_BYTES
from ftlint.model.errors import FtlintError


@dataclass(frozen=True)
class Disk:
    """Implements `Files`."""

    def read(self, path: str) -> bytes:
        """One byte past the limit is enough for the caller to refuse the file."""
        with Path(path).open("rb") as file:
            return file.read(MAX_FILE_BYTES + 1)

    def names_in(self, folder: str) -> list[str]:
        try:
            return sorted(entry.name for entry in Path(folder).iterdir() if entry.is_file())
        except OSError:
            return []

    def resolve(self, path: str) -> str:
        return Path(os.path.realpath(path)).as_posix()


DISK = Disk()


def write_file(path: str | Path, data: bytes, overwrite: bool) -> None:
    """Write all of the file or none of it."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".ftlint-{os.urandom(6).hex()}.tmp")
    try:
        if Path(path).exists() and not Path(path).is_file():
            Path(path).write_bytes(data)  # A pipe or a device must not be replaced.
            return
        if target.exists() and not overwrite:
            raise FtlintError(f"{path} already exists; add --force to overwrite it")
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(data)
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise FtlintError(f"cannot write {path}: {error.strerror}") from error
