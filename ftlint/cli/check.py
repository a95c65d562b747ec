"""`ftlint check`: audit models."""

import os
from functools import partial
from importlib import import_module
from pathlib import Path

import click

from ftlint import git
from ftlint.audit.discover import affected, find_models, on_disk
from ftlint.audit.run import audit_path, merge
from ftlint.audit.selection import Selection, fails
from ftlint.cli import options as shared
from ftlint.cli.output import emit, look, notice
from ftlint.cli.workers import each_model
from ftlint.formats.reading import ReadOptions
from ftlint.model.errors import FtlintError
from ftlint.model.finding import Audit
from ftlint.model.words import names
from ftlint.render.terminal import audit_concise, audit_text


@click.command("check")
@click.argument("paths", nargs=-1, metavar="[PATH]...")
@shared.format_option(*shared.FINDINGS_FORMATS)
@shared.output_option
@shared.fail_on_option
@shared.selection_options
@click.option("--all", "everything", is_flag=True, help="Show every finding of every rule in full.")
@click.option("--since", metavar="REV", help="Only findings that are new or worse since REV.")
@shared.claims_option
@shared.reading_options
@click.option("--hook", is_flag=True, help="Check the tracked models that a commit affects.")
def command(
    paths: tuple[str, ...],
    output_format: str,
    output_path: str | None,
    fail_on: str | None,
    selection: Selection,
    everything: bool,
    since: str | None,
    claims: str | None,
    options: ReadOptions,
    hook: bool,
) -> None:
    """Audit fault trees, and rank what is wrong with them.

    A PATH is a model in any format that ftlint reads, a library, which stands for the models that
    include it, or a folder to search. The default is the current folder.
    """
    paths = paths or (".",)
    for path in (*paths, *options.extra, *filter(None, [claims])):
        if not Path(path).exists():
            raise FtlintError(f"there is no file or folder `{path}`")
    models = find_models(paths, listing=_tracked if hook else on_disk)
    # Git sets this while it commits; `pre-commit run --all-files` and CI leave it unset.
    if hook and "GIT_INDEX_FILE" in os.environ and not (claims or options.extra):
        models = affected(models, git.staged())
    if not models:
        if hook:
            return
        raise FtlintError(
            f"no model found in {names(paths)}: a folder is searched for *.ft.yaml and for YAML "
            "with `ftlint: 1`. Name a file of any other format, or start with `ftlint init`"
        )
    if len(models) > 1 and (claims or options.extra):
        raise FtlintError(f"--claims and --with go with one model, not with {names(models)}")
    if since is None:
        job = partial(audit_path, selection=selection, options=options, claims=claims)
        audits = each_model(job, models)
    elif claims:
        raise FtlintError("--claims has no past to compare with, so it cannot go with --since")
    else:
        from ftlint.audit import review

        audits = [review.since(models, since, selection, options)]
    audit = merge(audits)
    for text in audit.notices:
        notice(text)
    if hook:
        for path in git.untracked(audit.files):
            notice(f"{path} is used but is not in git, so others will not have it: `git add` it")
    emit(_rendered(audit, output_format, output_path, everything, since), output_path, audit.files)
    if any(fails(each.findings, fail_on) for each in audits):
        raise SystemExit(1)


def _tracked(folder: str) -> list[str]:
    present = on_disk(folder)
    left_out = set(git.untracked(present))
    return [path for path in present if path not in left_out]


def _rendered(
    audit: Audit, output_format: str, output_path: str | None, everything: bool, since: str | None
) -> str:
    if output_format == "text":
        return audit_text(audit, look(output_path), everything, since)
    if output_format == "concise":
        return audit_concise(audit, look(output_path), since)
    render = import_module(f"ftlint.render.{output_format}").render
    text: str = render(audit, since) if output_format == "markdown" else render(audit)
    return text
