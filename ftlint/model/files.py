"""Where readers get their bytes: the disk, git's index or a revision."""

from typing import Protocol


class Files(Protocol):
    """Paths use forward slashes, and are absolute or relative to the current folder."""

    def read(self, path: str) -> bytes:
        """Raises OSError, as reading from the disk would."""

    def names_in(self, folder: str) -> list[str]:
        """The sorted names of the files in a folder; none if there is no such folder."""

    def resolve(self, path: str) -> str:
        """The absolute path, with symbolic links followed."""
