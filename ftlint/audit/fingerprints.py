"""The identity of a finding, which survives edits elsewhere and a change of current folder."""

import hashlib
import os
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from ftlint import git
from ftlint.audit.settings import Settings


class Fingerprints:
    """For one model, named from the top of its repository, else from its settings or alone."""

    def __init__(self, model_path: str, settings: Settings) -> None:
        path = Path(os.path.realpath(model_path))
        top = git.root(model_path) or settings.folder or path.parent
        self._model = path.relative_to(top).as_posix() if path.is_relative_to(top) else path.name
        self._seen: Counter[str] = Counter()

    def next(self, rule: str, subjects: Iterable[str]) -> str:
        """Findings of one rule on the same subjects are told apart by a count."""
        key = ascii((rule, self._model, sorted(subjects)))
        self._seen[key] += 1
        return hashlib.sha256(f"{key}{self._seen[key]}".encode()).hexdigest()[:32]
