"""ftlint as users get it: from a wheel, from a git URL and through pre-commit.

These tests install packages, so they are slow and need pip to reach a package index.
"""

import os
import shutil
import subprocess
import sys
import venv

import pytest

from tests.audit.auditing import GUARDED, model
from tests.helpers import ROOT, environment, git, write

SHIPPED = ("ftlint", "rules", "pyproject.toml", "README.md", "LICENSE", ".pre-commit-hooks.yaml")


def call(*command, cwd=None, status=0, **env):
    done = subprocess.run(
        list(map(str, command)),
        cwd=cwd,
        # Byte-compiling every module of every dependency would take half of the time.
        env=environment(PYTHONPATH="", PIP_COMPILE="false", **env),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=False,
    )
    assert done.returncode == status, done.stdout
    return done.stdout


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A repository of the files as they are now, committed or not."""
    copy = tmp_path_factory.mktemp("source")
    for name in SHIPPED:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(ROOT / name, copy)
    for args in (["init"], ["add", "."], ["commit", "-m", "Snapshot"]):
        git(*args, cwd=copy)
    return copy


def files_in(folder):
    found = (path for path in folder.rglob("*") if "__pycache__" not in path.parts)
    return {path.relative_to(folder).as_posix() for path in found if path.is_file()}


def test_a_wheel_and_a_git_url_work_in_a_clean_environment(source, folder):
    call(sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", folder / "dist", source)
    [wheel] = (folder / "dist").iterdir()
    venv.create("clean", symlinks=os.name != "nt")
    pip = (sys.executable, "-m", "pip", "--python", folder / "clean")
    ftlint = folder / "clean" / ("Scripts" if os.name == "nt" else "bin") / "ftlint"
    rules = {f"_rules/{name}" for name in files_in(source / "rules")}

    def install(*args):
        call(*pip, "install", *args)
        [package] = (folder / "clean").glob("**/site-packages/ftlint")
        assert files_in(package) == files_in(source / "ftlint") | rules
        assert "high[latent-exposure]" in call(ftlint, "check", model(GUARDED), status=1)

    install(wheel)
    assert "## Why it matters" in call(ftlint, "explain", "latent-exposure")
    call(ftlint, "init", "new")
    assert "<svg" in call(ftlint, "report", "new/system.ft.yaml")
    call(ftlint, "convert", "new/system.ft.yaml", "-o", "events.xlsx")

    call(*pip, "uninstall", "--yes", "ftlint")
    install(f"git+{source.as_uri()}")


def test_the_hooks_under_real_pre_commit(source, folder, tmp_path_factory):
    home = str(tmp_path_factory.mktemp("pre-commit"))

    def commit(*paths, status=0, skip="ftlint-diff"):
        git("add", *paths)
        return call("git", "commit", "-m", "Change", status=status, PRE_COMMIT_HOME=home, SKIP=skip)

    git("init")
    hooks = "[{id: ftlint}, {id: ftlint-diff}]"
    entry = f"{{repo: '{source.as_posix()}', rev: '{git('rev-parse', 'HEAD', cwd=source)}'"
    config = write(".pre-commit-config.yaml", f"repos: [{entry}, hooks: {hooks}}}]")
    call(sys.executable, "-m", "pre_commit", "install", PRE_COMMIT_HOME=home)
    assert commit(config, skip="").count("Passed") == 2

    logic, events = GUARDED.split("events:")
    tree = model(logic + "include: parts.ft.yaml")
    library = model("events:" + events, "parts.ft.yaml")
    assert "high[latent-exposure]" in commit(tree, library, status=1)

    repaired = events.replace(", exposure: 10 h", "")
    model("events:" + repaired, library)
    model("top: [", "draft.ft.yaml")
    assert "medium[missing-scope]" in commit(library)
    assert "missing-scope" not in commit(write("notes.txt", "unrelated"))

    model("events:" + events, library)
    assert "high[latent-exposure]" in commit(library, status=1)
    assert "high[latent-exposure]" in commit(library, status=1, skip="ftlint")

    (folder / library).unlink()
    assert "cannot include `parts.ft.yaml`" in commit(library, status=1)

    model("events:" + repaired, library)
    assert "parts.ft.yaml is used but is not in git" in commit(config)
