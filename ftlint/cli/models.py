"""Opening the one model that a command works on."""

from pathlib import Path

from ftlint.analysis.analysis import Analysis
from ftlint.audit.discover import find_models
from ftlint.audit.run import analysis_of
from ftlint.audit.settings import Settings, find_settings
from ftlint.formats.reading import ReadOptions
from ftlint.model.errors import FtlintError
from ftlint.model.words import names


def open_model(
    path: str, options: ReadOptions, claims: str | None = None
) -> tuple[Analysis, Settings]:
    if Path(path).is_dir():
        inside = find_models([path])
        choice = f"; it holds {names(inside)}" if inside else ""
        raise FtlintError(f"`{path}` is a folder, and this command takes a model's file{choice}")
    path = Path(path).as_posix()
    settings = find_settings(path)
    return analysis_of(path, settings, options=options, claims=claims), settings
