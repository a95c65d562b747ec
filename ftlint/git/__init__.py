"""The only place that runs git. It reads, and never changes a repository or fetches."""

from ftlint.git.history import head, merge_base
from ftlint.git.repository import files_under, from_root, root, staged, untracked
from ftlint.git.snapshot import Index, Revision, Snapshot

__all__ = [
    "Index",
    "Revision",
    "Snapshot",
    "files_under",
    "from_root",
    "head",
    "merge_base",
    "root",
    "staged",
    "untracked",
]
