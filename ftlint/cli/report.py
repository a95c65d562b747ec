"""`ftlint report`: the written audit."""

from pathlib import Path, PurePath

import click

from ftlint import git
from ftlint.audit.review import Review, review, review_files
from ftlint.audit.run import audit_model
from ftlint.audit.selection import Selection
from ftlint.cli import options as shared
from ftlint.cli.models import open_model
from ftlint.cli.output import emit, need_file, notice
from ftlint.formats.disk import DISK
from ftlint.formats.reading import ReadOptions
from ftlint.model.errors import FtlintError
from ftlint.render.report.document import Past, report_html


@click.command("report")
@click.argument("path", metavar="FILE")
@shared.output_option
@click.option("--against", metavar="REV", help="Add the changes since a revision or an older file.")
@click.option("--gate", "gates", multiple=True, metavar="NAME", help="Give this gate in detail.")
@shared.selection_options
@shared.claims_option
@shared.reading_options
def command(
    path: str,
    output_path: str | None,
    against: str | None,
    gates: tuple[str, ...],
    selection: Selection,
    claims: str | None,
    options: ReadOptions,
) -> None:
    """Write the audit of one model as a single HTML file.

    It needs no network, and a browser prints it to PDF. The exit status is 0 once it is written,
    whatever it finds.
    """
    need_file(output_path, "a report is HTML, which a browser prints to PDF", ".html", ".htm")
    analysis, settings = open_model(path, options, claims)
    path = analysis.model.path
    if against is not None and not analysis.model.tops:
        raise FtlintError(f"--against needs a model, and {path} has no `top`")
    past = None if against is None else _past(path, against, selection, options)
    audit = audit_model(analysis, settings, selection)
    for text in audit.notices:
        notice(text)
    html = report_html(analysis, audit, settings, selection, options, gates, past)
    emit(html, output_path, [*audit.files, *filter(None, [against])])


def _past(path: str, against: str, selection: Selection, options: ReadOptions) -> Past:
    if Path(against).is_file():
        return Past(PurePath(against).as_posix(), review_files(against, path, selection, options))
    if git.root(path) is None:
        raise FtlintError(f"there is no file `{against}`, and {path} is not in a git repository")
    old = git.Revision(against, path)
    name = f"{against} ({old.commit[:12] if old.commit else 'before the first commit'})"
    # Other models that include this one are reviewed with it.
    changed = review(old, DISK, [path], selection, options).models
    own = (each for each in changed if DISK.resolve(each.path) == DISK.resolve(path))
    return Past(name, Review(tuple(own)))
