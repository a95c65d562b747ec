"""The four verbs of the command, for programs. Bad input raises `FtlintError`."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import PurePath

from ftlint.analysis import results
from ftlint.analysis.analysis import Analysis
from ftlint.analysis.request import Request
from ftlint.analysis.results import Result
from ftlint.audit.discover import find_models
from ftlint.audit.review import Review
from ftlint.audit.run import analysis_of, audit_model, audit_path, merge
from ftlint.audit.selection import Selection
from ftlint.audit.settings import find_settings
from ftlint.audit.sides import review_named
from ftlint.formats.reading import NO_OPTIONS, ReadOptions
from ftlint.model.errors import FtlintError, InvalidModelError
from ftlint.model.finding import Audit, Finding
from ftlint.model.tree import Model

__all__ = [
    "Audit",
    "Finding",
    "FtlintError",
    "InvalidModelError",
    "Model",
    "ReadOptions",
    "Result",
    "Review",
    "analyze",
    "check",
    "diff",
    "load",
]

Location = str | PathLike[str]
Names = str | Iterable[str]


def load(
    path: Location, *, claims: Location | None = None, options: ReadOptions = NO_OPTIONS
) -> Model:
    """Read a model of any format. `InvalidModelError` holds every reason why it does not load."""
    file, table = _text(path), None if claims is None else _text(claims)
    return analysis_of(file, find_settings(file), options=options, claims=table).model


def check(
    source: Model | Location = ".",
    *,
    profile: str | None = None,
    select: Names = (),
    ignore: Names = (),
    waivers: bool = True,
    options: ReadOptions = NO_OPTIONS,
) -> Audit:
    """Audit a model, a file or a folder. A file that does not load gives findings."""
    selection = Selection(profile, _names(select), _names(ignore), waivers)
    if isinstance(source, Model):
        settings = find_settings(source.path)
        return audit_model(Analysis(source, settings.limits), settings, selection)
    paths = find_models([_text(source)])
    if not paths:
        raise FtlintError(f"no model found in `{_text(source)}`")
    return merge(audit_path(path, selection=selection, options=options) for path in paths)


def analyze(
    source: Model | Location,
    *,
    gates: Names = (),
    limit: int = 20,
    max_order: int | None = None,
    cutoff: float | None = None,
    assume: Mapping[str, bool | float] | None = None,
    path_sets: bool = False,
    samples: int = 0,
    seed: int = 0,
    times: Iterable[float] = (),
) -> tuple[Result, ...]:
    """One result for each top, or each of `gates`. `assume` is `--set`; times are in hours."""
    model = source if isinstance(source, Model) else load(source)
    request = Request(
        gates=_names(gates),
        limit=limit,
        max_order=max_order,
        cutoff=cutoff,
        assume=assume or {},
        path_sets=path_sets,
        samples=samples,
        seed=seed,
        times=tuple(times),
    )
    chances = [*request.assume.values(), cutoff or 0]
    amounts = [limit, max_order or 0, samples, seed, *request.times]
    if not all(0 <= chance <= 1 for chance in chances) or not all(each >= 0 for each in amounts):
        raise FtlintError("a probability is from 0 to 1, and a count or a time is not negative")
    return results.analyze(Analysis(model, find_settings(model.path).limits), request)


def diff(
    *sides: Location,
    paths: Iterable[Location] = (),
    staged: bool = False,
    profile: str | None = None,
    select: Names = (),
    ignore: Names = (),
    waivers: bool = True,
    options: ReadOptions = NO_OPTIONS,
) -> Review:
    """Review a change. `sides` are as on the command line: revisions, a range or two files."""
    selection = Selection(profile, _names(select), _names(ignore), waivers)
    words = [side if isinstance(side, str) else _text(side) for side in sides]
    places = [paths] if isinstance(paths, str) else paths
    return review_named(words, [_text(path) for path in places], staged, selection, options)


def _text(path: Location) -> str:
    return PurePath(path).as_posix()


def _names(given: Names) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(given)
