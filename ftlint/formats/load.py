"""From a path to a model that is safe to analyse, whatever the file's format."""

import gc
import math
from dataclasses import replace
from importlib import import_module
from pathlib import PurePath

from ftlint.formats.disk import DISK
from ftlint.formats.integrity import check_integrity
from ftlint.formats.reading import NO_OPTIONS, Reading, ReadOptions
from ftlint.model.errors import FtlintError
from ftlint.model.files import Files
from ftlint.model.tree import Model

__all__ = ["READERS", "ReadOptions", "load"]

READERS = {
    **dict.fromkeys((".xml", ".opsa"), "openpsa"),
    **dict.fromkeys((".dft", ".gal"), "galileo"),
    **dict.fromkeys((".mard", ".ftl"), "saphire"),
    ".ftp": "cafta",
    **dict.fromkeys((".csv", ".tsv", ".xlsx", ".xlsm"), "tables"),
}
_CLOSED_FORMATS = {
    **dict.fromkeys((".caf", ".rr"), "export the tree as FTAP text, and its tables as CSV"),
    **dict.fromkeys((".xls", ".ods"), "save it as xlsx or CSV"),
}


def load(path: str, files: Files = DISK, options: ReadOptions = NO_OPTIONS) -> Model:
    """Raises `InvalidModelError` with every independent error, or `FtlintError` for no file."""
    reading = Reading(PurePath(path).as_posix(), files, options)
    suffix = PurePath(path).suffix.lower()
    if suffix in _CLOSED_FORMATS:
        raise FtlintError(f"{path}: ftlint cannot read {suffix} files; {_CLOSED_FORMATS[suffix]}")
    reader = import_module(f"ftlint.formats.{READERS.get(suffix, 'native')}")
    collecting = gc.isenabled()
    gc.disable()  # Reading makes no cycles, and looking for them takes a third of a big load.
    try:
        model: Model = reader.read(reading)
        model = replace(model, mission_time=_mission_time(model, options.mission_time))
        check_integrity(model, reading)
    finally:
        if collecting:
            gc.enable()
    if reading.errors:
        raise reading.failure()
    return replace(
        model,
        path=reading.path,
        notices=tuple(dict.fromkeys((*model.notices, *reading.notices))),
        files=reading.sources,
    )


def _mission_time(model: Model, asked: float | None) -> float | None:
    if asked is None:
        return model.mission_time
    if model.phases and not math.isclose(asked, math.fsum(model.phases.values())):
        raise FtlintError("the mission time of a phased model is the sum of its phases; edit those")
    return asked
