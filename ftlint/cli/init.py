"""`ftlint init`: a starter model, settings and hook."""

import os
from importlib.resources import files
from pathlib import Path

import click

from ftlint.audit.settings import NAMES
from ftlint.cli.output import emit
from ftlint.formats.disk import write_file
from ftlint.render.text import safe

# The file under starter/, and the names under which the user may have one already.
STARTERS = {
    "model.yaml": ("system.ft.yaml",),
    "settings.yaml": NAMES,
    "hook.yaml": (".pre-commit-config.yaml",),
}


@click.command("init")
@click.argument("folder", default=".", type=click.Path(file_okay=False, path_type=Path))
def command(folder: Path) -> None:
    """Write a starter model, settings and a pre-commit hook.

    A file that is already there is never changed.
    """
    lines = []
    for starter, names in STARTERS.items():
        data = (files("ftlint.cli") / "starter" / starter).read_bytes()
        present = [folder / name for name in names if os.path.lexists(folder / name)]
        if not present:
            write_file(folder / names[0], data, overwrite=False)
            lines.append(f"wrote {(folder / names[0]).as_posix()}")
            continue
        lines.append(f"kept {present[0].as_posix()}, which was already there")
        if starter == "hook.yaml" and b"ftlint" not in present[0].read_bytes():
            lines += ["add this under its `repos`:", *data.decode().splitlines()[2:]]
    lines.append(f"Next: ftlint check {folder.as_posix()}".removesuffix(" ."))
    lines.append("To check every commit, in a git repository: pre-commit install")
    emit("\n".join(map(safe, lines)))
