import os
import re
import shlex
import subprocess
from pathlib import Path

import pytest

from ftlint import git as ftgit
from ftlint.model.errors import FtlintError
from tests.helpers import environment, git, write
from tests.reviewing import commit

needs_links = pytest.mark.skipif(os.name == "nt", reason="links need a privilege on Windows")


@pytest.fixture
def repo(tmp_path, monkeypatch):
    git("init", "-b", "main", tmp_path / "repo")
    monkeypatch.chdir(tmp_path / "repo")
    return tmp_path / "repo"


def test_revision_index_and_disk_each_hold_their_own_bytes(repo):
    commit({"trees/a.txt": "committed"})
    write("trees/a.txt", "staged")
    git("add", "-A")
    write("trees/a.txt", "on disk")
    index = (repo / ".git/index").read_bytes()
    assert ftgit.Revision("HEAD").read("trees/a.txt") == b"committed"
    assert ftgit.Index().read("trees/a.txt") == b"staged"
    assert (repo / ".git/index").read_bytes() == index


def test_paths_are_relative_to_the_current_folder(repo, monkeypatch):
    commit({"trees/pumpe für öl/泵.txt": "a", "lib/b.txt": "b", "trees/c [1].txt": "c"})
    monkeypatch.chdir("trees")
    revision = ftgit.Revision("HEAD")
    assert revision.read("../lib/b.txt") == revision.read(str(repo / "lib/b.txt")) == b"b"
    assert revision.names_in(".") == ["c [1].txt"]
    assert revision.names_in("nowhere") == []
    assert revision.files_under(".") == ["c [1].txt", "pumpe für öl/泵.txt"]
    assert ftgit.files_under(".") == revision.files_under(".")
    assert ftgit.files_under("../lib") == revision.files_under("../lib") == ["../lib/b.txt"]
    assert ftgit.from_root("c [1].txt") == "trees/c [1].txt"
    with pytest.raises(FileNotFoundError):
        revision.read("b.txt")


@needs_links
def test_links_are_followed_as_they_were_in_the_revision(repo):
    Path("current").symlink_to("v1")
    Path("loop").symlink_to("loop")
    commit({"v1/lib.txt": "one", "v2/lib.txt": "two"})
    Path("current").unlink()
    Path("current").symlink_to("v2")
    (repo.parent / "alias").symlink_to(repo)
    revision = ftgit.Revision("HEAD")
    assert revision.read("current/lib.txt") == b"one"
    assert revision.read(str(repo.parent / "alias/current/lib.txt")) == b"one"
    with pytest.raises(OSError, match="loop"):
        revision.read("loop")


def test_a_library_in_a_submodule_is_read_at_its_recorded_commit(repo):
    git("init", "lib")
    commit({"parts.txt": "one"}, cwd="lib")
    commit({"a.txt": "a"})
    commit({"parts.txt": "two"}, cwd="lib")
    assert ftgit.Revision("HEAD").read("lib/parts.txt") == b"one"


def test_there_are_no_files_before_the_first_commit(repo):
    assert ftgit.head() is None
    assert ftgit.Revision("HEAD").files_under(".") == []
    first = commit({"a.txt": "a"})
    assert ftgit.head() == first
    for name in ("HEAD^", "HEAD~1", "0" * 40):
        assert ftgit.Revision(name).files_under(".") == []


@pytest.mark.parametrize("name", ["1234567890" * 4, "mian", "HEAD~2", "--all", "^HEAD", ""])
def test_a_missing_commit_is_not_taken_for_an_empty_one(repo, name):
    commit({"a.txt": "a"})
    with pytest.raises(FtlintError, match="no revision"):
        ftgit.Revision(name)


@pytest.mark.parametrize("name", ["HEAD^", "origin/base", "base", "an id"])
def test_a_shallow_clone_is_told_a_fetch_command_that_works(repo, monkeypatch, name):
    first = commit({"a.txt": "one"})
    git("branch", "base")
    commit({"a.txt": "two"})
    git("clone", "--depth", "1", repo.as_uri(), repo.parent / "clone")
    monkeypatch.chdir(repo.parent / "clone")
    name = first if name == "an id" else name
    with pytest.raises(FtlintError, match="shallow clone") as caught:
        ftgit.Revision(name)
    git(*shlex.split(re.search("`git (fetch.*?)`", str(caught.value))[1]))
    assert ftgit.Revision(name).read("a.txt") == b"one"


def test_merge_base_and_its_absence_from_a_shallow_clone(repo):
    fork = commit({"a.txt": "one"})
    git("branch", "side")
    commit({"a.txt": "two"})
    git("switch", "side")
    commit({"b.txt": "b"})
    assert ftgit.merge_base("main", "side") == fork
    git("clone", "--depth", "1", "--no-single-branch", repo.as_uri(), "../clone")
    with pytest.raises(FtlintError, match="git fetch --unshallow"):
        ftgit.merge_base("origin/main", "HEAD", "../clone")


def test_a_linked_worktree_under_the_variables_of_a_hook(repo, monkeypatch):
    commit({"trees/a.txt": "main"})
    git("worktree", "add", "../other")
    monkeypatch.chdir("../other")
    commit({"trees/a.txt": "other"})
    monkeypatch.setenv("GIT_DIR", git("rev-parse", "--absolute-git-dir"))
    assert ftgit.Revision("HEAD", "trees").read("trees/a.txt") == b"other"
    assert ftgit.Revision("HEAD", "../repo").read("../repo/trees/a.txt") == b"main"


def test_the_index_is_the_one_that_git_names_to_a_hook(repo, monkeypatch):
    commit({"a.txt": "one"})
    (repo / ".git/next-index").write_bytes((repo / ".git/index").read_bytes())
    commit({"a.txt": "two"})
    monkeypatch.setenv("GIT_INDEX_FILE", ".git/next-index")
    assert ftgit.Index().read("a.txt") == b"one"


def test_ignored_deleted_untracked_and_announced_files(repo):
    commit({".gitignore": "build/", "a.txt": "a", "gone.txt": "g"})
    Path("gone.txt").unlink()
    for path in ("build/x.txt", "new.txt", "soon.txt"):
        write(path, "x")
    git("add", "--intent-to-add", "soon.txt")
    assert ftgit.files_under(".") == [".gitignore", "a.txt", "new.txt", "soon.txt"]
    assert ftgit.files_under("build") is None
    assert ftgit.untracked(["a.txt", "new.txt", "build/x.txt"]) == ["new.txt", "build/x.txt"]
    assert ftgit.Index().files_under(".") == [".gitignore", "a.txt", "gone.txt"]


def test_outside_a_repository(folder):
    assert ftgit.root() is ftgit.head() is ftgit.files_under(".") is None
    with pytest.raises(FtlintError, match="not in a git repository"):
        ftgit.Revision("HEAD")


def test_without_git_installed(repo, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert ftgit.files_under(".") is None
    with pytest.raises(FtlintError, match="cannot run git"):
        ftgit.Index()


def test_staged_paths_hold_both_ends_of_a_move(repo):
    commit({"a.txt": "a", "b.txt": "b"})
    git("mv", "a.txt", "c.txt")
    write("b.txt", "not staged")
    assert [Path(path).name for path in ftgit.staged()] == ["a.txt", "c.txt"]


def test_a_repository_inside_another_is_searched(repo):
    commit({"a.txt": "a"})
    git("init", "supplier")
    commit({"b.txt": "b", ".gitignore": "c.txt", "c.txt": "c"}, cwd="supplier")
    assert ftgit.files_under(".") == ["a.txt", "supplier/.gitignore", "supplier/b.txt"]


def test_the_users_pathspec_settings_do_not_break_a_listing(repo, monkeypatch):
    commit({"a/b.txt": "b", ".gitignore": "c.txt", "a/c.txt": "c"})
    monkeypatch.setenv("GIT_ICASE_PATHSPECS", "1")
    assert ftgit.files_under("a") == ["a/b.txt"]


def test_a_partial_clone_is_never_fetched_into(repo, monkeypatch):
    commit({"a.txt": "old"})
    commit({"a.txt": "new"})
    git("config", "uploadpack.allowFilter", "true")
    git("clone", "--filter=blob:none", repo.as_uri(), "../partial")
    monkeypatch.chdir("../partial")
    probe = ["git", "cat-file", "-e", git("rev-parse", "HEAD~1:a.txt")]
    if subprocess.run(probe, env=environment(GIT_NO_LAZY_FETCH="1"), check=False).returncode == 0:
        pytest.skip("this git cannot be told not to fetch")
    revision = ftgit.Revision("HEAD~1")
    for _ in range(2):
        with pytest.raises(FtlintError, match="git fetch --refetch"):
            revision.read("a.txt")
