import os

import pytest

from ftlint.audit.discover import affected, find_models
from ftlint.git import Revision
from ftlint.model.errors import FtlintError
from tests.audit.auditing import model
from tests.helpers import git, write

pytestmark = pytest.mark.usefixtures("folder")

ONE = "top: A\nevents: {A: {}}"


def project():
    model("events: {A: {}}", "lib/deep.ft.yaml")
    model("include:\n- deep.ft.yaml  # parts\n\n- power.ft.yaml", "lib/power.ft.yaml")
    model("top: A\nInclude: [\n  ../lib/power.ft.yaml\n]", "trees/a.ft.yaml")
    model("top: A\ninclude: ..\\lib\\deep.ft.yaml\ngates: {broken", "trees/b.yml")
    model(ONE, "trees/c.ft.yml")


def test_a_folder_is_searched_by_name_and_by_mark(folder):
    write("named.ft.yaml", "top: [")
    model(ONE, "sub/marked.YAML")
    write("braces.yaml", '{"ftlint": 1, "top": "A", "events": {"A": {}}}')
    (folder / "wide.yaml").write_bytes(f"ftlint: 1\n{ONE}".encode("utf-16"))
    write("workflow.yaml", "jobs:\n  ftlint: 1\n")
    write("tools.yaml", "ftlint: {args: []}\ntop: A")
    write("template.yaml", "{{ not yaml")
    write("tree.xml", "<opsa-mef/>")
    model(ONE, ".cache/hidden.ft.yaml")
    assert find_models(["."]) == ["braces.yaml", "named.ft.yaml", "sub/marked.YAML", "wide.yaml"]
    assert find_models(["tree.xml", "./tree.xml"]) == ["tree.xml"]


@pytest.mark.parametrize(
    ("paths", "models"),
    [
        (["."], ["trees/a.ft.yaml", "trees/b.yml", "trees/c.ft.yml"]),
        (["lib/power.ft.yaml"], ["trees/a.ft.yaml"]),
        (["lib/deep.ft.yaml", "trees/a.ft.yaml"], ["trees/a.ft.yaml", "trees/b.yml"]),
        (["lib"], ["trees/a.ft.yaml", "trees/b.yml"]),
    ],
)
def test_a_library_stands_for_its_models(paths, models):
    project()
    assert find_models(paths) == models


def test_a_library_is_traced_through_the_whole_repository(folder, monkeypatch):
    project()
    git("init")
    monkeypatch.chdir(folder / "lib")
    assert find_models(["power.ft.yaml"]) == ["../trees/a.ft.yaml"]


def test_a_library_that_no_model_includes_is_checked_alone():
    model("events: {A: {}}", "inner.ft.yaml")
    model("include: inner.ft.yaml", "outer.ft.yaml")
    assert find_models(["."]) == ["outer.ft.yaml"]
    assert find_models(["inner.ft.yaml"]) == ["inner.ft.yaml"]


def test_what_git_ignores_is_skipped_unless_named():
    git("init")
    write(".gitignore", "build/")
    model(ONE, "build/m.ft.yaml")
    model(ONE, "m.ft.yaml")
    assert find_models(["."]) == ["m.ft.yaml"]
    assert find_models(["build"]) == ["build/m.ft.yaml"]


@pytest.mark.parametrize(
    ("pattern", "left"),
    [
        ("old", ["a/m.ft.yaml", "older/m.ft.yaml"]),
        ("old/", ["a/m.ft.yaml", "older/m.ft.yaml"]),
        ("**/old/**", ["a/m.ft.yaml", "older/m.ft.yaml"]),
        ("./old", ["a/m.ft.yaml", "a/old/m.ft.yaml", "older/m.ft.yaml"]),
        ("a\\old\\*.yaml", ["a/m.ft.yaml", "old/m.ft.yaml", "older/m.ft.yaml"]),
        ("m.*", []),
    ],
)
def test_exclude(pattern, left):
    for place in ("a", "a/old", "old", "older"):
        model(ONE, f"{place}/m.ft.yaml")
    write("old/.ftlint.yaml", "profile: draft")
    write(".ftlint.yaml", f"exclude: ['{pattern}']")
    assert find_models(["."]) == left
    assert find_models(["old/m.ft.yaml"]) == ["old/m.ft.yaml"]


@pytest.mark.skipif(os.name != "posix", reason="needs symbolic links")
@pytest.mark.parametrize("name", ["m.ft.yaml", ".ftlint.yaml"])
def test_a_search_follows_no_link_out_of_the_repository(folder, name):
    model(ONE, "repository/own.ft.yaml")
    git("init", "repository")
    (folder / "repository" / name).symlink_to(write(folder / "private.txt", "private"))
    with pytest.raises(FtlintError, match="leaves the repository"):
        find_models(["repository"])


def test_a_revision_is_searched_like_the_disk(folder):
    project()
    git("init")
    git("add", ".")
    git("commit", "-m", "Add trees")
    git("rm", "-r", "trees", "lib")
    past = Revision("HEAD")
    assert find_models(["lib/power.ft.yaml"], past, past.files_under) == ["trees/a.ft.yaml"]


def test_the_models_that_a_change_affects(folder):
    project()
    models = find_models(["."])
    (folder / "lib/deep.ft.yaml").unlink()
    assert affected(models, ["lib/deep.ft.yaml"]) == ["trees/a.ft.yaml", "trees/b.yml"]
    assert affected(models, ["README.md", "other/.ftlint.yaml"]) == []
    assert affected(models, [".ftlint.yaml"]) == models
