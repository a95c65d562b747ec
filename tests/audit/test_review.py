"""Reviews of real temporary repositories."""

import os
from pathlib import Path

import pytest

from ftlint.audit.review import since
from ftlint.audit.selection import Selection
from ftlint.audit.sides import review_named
from ftlint.formats.reading import ReadOptions
from ftlint.model.errors import FtlintError
from tests.helpers import git, run, run_json, write
from tests.reviewing import MODEL, ONE_VALVE_FOR_BOTH, commit, edited

PATH = "trees/plant.ft.yaml"
WORSE = edited(ONE_VALVE_FOR_BOTH)
HEAD, EVENTS = MODEL.split("events:")
SPLIT = {
    PATH: HEAD + "include: [../lib/parts.ft.yaml]\n",
    "lib/parts.ft.yaml": f"ftlint: 1\nevents:{EVENTS}",
}
LOOSER = edited({"target: 1e-3": "target: 1e-2"})


@pytest.fixture(autouse=True)
def repo(folder):
    git("init", "-b", "main")
    return folder


def statuses(*sides, **rest):
    return [(model.path, model.status) for model in review_named(sides, **rest).models]


def rules(findings):
    return [finding.rule for finding in findings]


def relaxations(*sides):
    return [f.message for f in review_named(sides).audit.findings if f.rule == "relaxed-control"]


def test_each_way_of_naming_two_sides():
    commit({PATH: MODEL})
    git("branch", "topic")
    commit({PATH: edited({"2e-3": "3e-3"})})
    git("switch", "topic")
    commit({PATH: edited({"2e-3": "4e-3"})})
    write(PATH, edited({"2e-3": "5e-3"}))
    git("add", "-A")
    write(PATH, edited({"2e-3": "6e-3"}))
    index = Path(".git/index").read_bytes()
    for sides, staged, expected in [
        ([], False, "46"),
        ([], True, "45"),
        (["main"], False, "36"),
        (["main"], True, "35"),
        (["main", PATH], False, "36"),
        (["main", "topic"], False, "34"),
        (["main..topic"], False, "34"),
        (["main..."], False, "24"),
    ]:
        [change] = review_named(sides, staged=staged).models[0].changes
        assert change.old[0] + change.new[0] == expected
    assert Path(".git/index").read_bytes() == index
    assert "6e-3" in Path(PATH).read_text()


def test_exit_status_follows_new_findings_alone():
    commit({PATH: MODEL, "other.ft.yaml": WORSE})
    write(PATH, WORSE)
    document = run_json("diff", "HEAD", "--", "trees")
    assert [(m["path"], m["status"]) for m in document["models"]] == [(PATH, "modified")]
    assert document["findings"][0]["severity"] == "high"
    assert run("diff").returncode == 1
    assert run("diff", "--fail-on", "never").returncode == 0
    assert run("diff", "--", "other.ft.yaml").returncode == 0
    missing = run("diff", "1234567890" * 4)
    assert (missing.returncode, missing.stdout) == (2, "")


def test_a_repository_with_no_models_and_a_first_commit():
    assert run("diff", "--staged").returncode == 0
    write(PATH, WORSE)
    assert statuses(staged=True) == []
    git("add", "-A")
    assert statuses(staged=True) == [(PATH, "added")]
    assert review_named(staged=True).fails()
    commit({})
    assert statuses("HEAD^", "HEAD") == statuses("0" * 40 + "...HEAD") == [(PATH, "added")]


def test_added_removed_renamed_and_untouched_models():
    other = "ftlint: 1\ntop: {0}\nevents:\n  {0}: {{probability: 0.1}}\n"
    commit({PATH: MODEL, "gone.ft.yaml": other.format("A"), "same.ft.yaml": other.format("B")})
    Path("gone.ft.yaml").unlink()
    Path(PATH).unlink()
    commit({"größe/泵 1.ft.yaml": edited({"2e-3": "2.1e-3"}), "fresh.ft.yaml": other.format("C")})
    renamed = ("größe/泵 1.ft.yaml", "renamed")
    assert statuses("HEAD^", "HEAD") == [
        ("fresh.ft.yaml", "added"),
        ("gone.ft.yaml", "removed"),
        renamed,
    ]
    [model] = review_named(["HEAD^"], ["größe"]).models
    assert (model.old_path, len(model.changes), model.audit.findings) == (PATH, 1, ())
    assert statuses("HEAD^", paths=["gone.ft.yaml"]) == [("gone.ft.yaml", "removed")]
    with pytest.raises(FtlintError, match="in either revision"):
        statuses(paths=["typo.ft.yaml"])


@pytest.mark.parametrize("paths", [[], ["parts.ft.yaml"], ["../trees"]])
def test_an_edit_only_in_a_library_seen_from_its_folder(monkeypatch, paths):
    commit(SPLIT)
    commit({"lib/parts.ft.yaml": edited({"2e-3": "2e-2"}, SPLIT["lib/parts.ft.yaml"])})
    monkeypatch.chdir("lib")
    [model] = review_named(["HEAD^", "HEAD"], paths).models
    assert (model.path, model.changes[0].node) == (f"../{PATH}", "VALVE")


def test_a_deleted_library_breaks_the_model_that_includes_it():
    commit(SPLIT)
    git("rm", "lib/parts.ft.yaml")
    review = review_named(staged=True)
    assert (rules(review.audit.findings), review.fixed) == (["invalid-file"], ())


@pytest.mark.skipif(os.name == "nt", reason="links need a privilege on Windows")
def test_a_link_that_points_to_another_library_in_a_linked_worktree(monkeypatch, tmp_path_factory):
    parts = SPLIT["lib/parts.ft.yaml"]
    Path("lib").symlink_to("v1")
    commit(
        {
            PATH: SPLIT[PATH],
            "v1/parts.ft.yaml": parts,
            "v2/parts.ft.yaml": edited({"2e-3": "1"}, parts),
        }
    )
    elsewhere = tmp_path_factory.mktemp("elsewhere")
    git("worktree", "add", elsewhere / "tree")
    (elsewhere / "alias").symlink_to("tree")
    monkeypatch.chdir(elsewhere / "alias")
    Path("lib").unlink()
    Path("lib").symlink_to("v2")
    [model] = review_named([], [str(elsewhere / "alias" / PATH)]).models
    assert [(change.old, change.new) for change in model.changes] == [("2e-3", "1")]


def test_line_endings_alone_leave_a_model_untouched():
    commit({PATH: MODEL})
    Path(PATH).write_bytes(MODEL.replace("\n", "\r\n").encode())
    assert statuses() == []


def test_an_old_revision_that_does_not_load():
    commit({PATH: edited({"[PUMP,": "[PUPM,"}), ".ftlint.yaml": "profil: draft\n"})
    commit({PATH: WORSE, ".ftlint.yaml": "profile: review\n"})
    review = review_named(["HEAD^"])
    assert "single-point-failure" in rules(review.audit.findings)
    assert rules(review.fixed) == ["undefined-name"]
    assert any("does not load" in notice for notice in review.audit.notices)


def test_an_edit_that_leaves_a_model_broken_fails():
    broken = edited({"[PUMP,": "[PUPM,"})
    commit({PATH: broken})
    write(PATH, edited({"2e-3": "1"}, broken))
    assert review_named().fails()


def test_a_finding_is_fixed_by_a_repair_but_not_by_a_waiver_or_a_setting():
    unsourced = edited({"2e-3, source: LOG": "2e-3"})
    commit({PATH: unsourced})
    write(PATH, MODEL)
    assert rules(review_named().fixed) == ["missing-source"]
    write(PATH, unsourced + "waive: {missing-source: The report is due in spring}\n")
    assert (review_named().fixed, len(review_named().audit.waived)) == ((), 1)
    write(PATH, unsourced)
    write(".ftlint.yaml", "rules: {missing-source: off}")
    assert review_named().fixed == ()


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ("rules: {relaxed-control: off}", "`relaxed-control` is switched off"),
        ("rules: {relaxed-control: low}", "`relaxed-control` is lowered from medium to low"),
        ("profile: draft", "are switched off"),
        ("waive: {relaxed-control: Agreed at the design review}", "`relaxed-control` is waived"),
        ("exclude: [trees]", "no longer checked in `trees`"),
        ("fail_on: never", "`fail_on` went from medium to never"),
        ("rules: {risk-increase: {tolerance: 0.9}}", "`risk-increase` has a new `tolerance`"),
    ],
)
def test_a_change_cannot_hide_its_own_relaxation(settings, said):
    commit({PATH: MODEL, "second.ft.yaml": MODEL, ".ftlint.yaml": "fail_on: medium"})
    kept = "" if "fail_on" in settings else "\nfail_on: medium"
    commit({PATH: LOOSER, ".ftlint.yaml": settings + kept})
    messages = relaxations("HEAD^", "HEAD")
    assert len(messages) == 2
    assert any(said in each for each in messages) and any("target" in each for each in messages)
    assert review_named(["HEAD^"]).fails()


def test_a_waiver_of_the_guard_counts_only_once_it_is_in_the_old_revision():
    waiver = "waive: {relaxed-control: Targets are provisional until the design freeze}\n"
    commit({PATH: MODEL})
    commit({PATH: LOOSER + waiver})
    assert len(relaxations("HEAD^")) == 2
    write(PATH, edited({"1e-2}": "1e-1}"}, LOOSER) + waiver)
    assert relaxations() == []


def test_settings_that_come_with_a_new_model_and_a_reworded_custom_rule():
    custom = "custom: {cited: {applies_to: events, must: {required: [%s]}, message: cite it}}"
    commit({PATH: MODEL, ".ftlint.yaml": custom % "source"})
    commit({PATH: edited({"2e-3": "2.1e-3"})})
    assert relaxations("HEAD^") == []
    commit({".ftlint.yaml": custom % "text"})
    assert relaxations("HEAD^") == ["`cited` has a new `definition`, so it may find less"]
    commit({"new/m.ft.yaml": WORSE, "new/.ftlint.yaml": "rules: {single-point-failure: off}"})
    assert any("`single-point-failure`" in each for each in relaxations("HEAD^"))


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        ({"VALVE": "V", "ftlint: 1\n": "ftlint: 1\n\n\n"}, []),
        ({"2e-3": "2.1e-3"}, []),
        ({"2e-3": "4e-3"}, ["missed-target"]),
        ({"3e-2, source: LOG": "3e-2"}, ["missing-source"]),
    ],
)
def test_since_shows_what_is_new_or_worse_also_in_a_moved_file(edits, expected):
    commit({PATH: WORSE})
    Path(PATH).unlink()
    write("moved.ft.yaml", edited(edits, WORSE))
    chosen = Selection(select=("missed-target", "missing-source", "single-point-failure"))
    assert rules(since(["moved.ft.yaml"], "HEAD", chosen, ReadOptions()).findings) == expected


def test_check_since_lets_an_old_noisy_model_pass():
    commit({PATH: WORSE})
    assert (run("check").returncode, run("check", "--since", "HEAD").returncode) == (1, 0)
