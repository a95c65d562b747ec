import json

import jsonschema
import pytest
from ruamel.yaml import YAML

from ftlint.analysis.budget import Budget
from ftlint.audit.run import analysis_of
from ftlint.audit.selection import Selection, selected
from ftlint.audit.settings import Settings, find_settings
from ftlint.model.errors import FtlintError, InvalidModelError
from tests.audit.auditing import GUARDED, audit, brief, model
from tests.helpers import ROOT, write

pytestmark = pytest.mark.usefixtures("folder")

EVERY_KEY = """\
profile: audit
fail_on: medium
exclude: [old/]
rules:
  vague-text: off
  missing-text: high
  unassessed-latency: {severity: low, words: [klaxon]}
  own: low
waive:
  missing-scope: {reason: See the design report, by: safety-board, until: '2999-01-31'}
custom:
  own: {applies_to: gates, must: {required: [refs]}, message: cite the drawing}
limits: {nodes: 5000, seconds: 1.5}
"""


def settings(text):
    write(".ftlint.yaml", text)
    return find_settings("m.ft.yaml")


def ids(given=None, **selection):
    return {rule.id for rule in selected(given or Settings(), Selection(**selection))}


def test_every_key_is_read_and_meets_the_published_schema():
    found = settings(EVERY_KEY)
    assert (found.profile, found.fail_on, found.exclude) == ("audit", "medium", ("old/",))
    assert found.rules["unassessed-latency"].options == {"words": ("klaxon",)}
    assert analysis_of(model(GUARDED), found).budget == Budget(nodes=5000, seconds=1.5)
    schema = json.loads((ROOT / "schema/settings.schema.json").read_text(encoding="utf-8"))
    jsonschema.validate(YAML(typ="safe").load(EVERY_KEY), schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"fail_on": "severe"}, schema)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_settings_as_people_save_them(folder, encoding):
    text = "# caf\u00e9\nFail-On:\u00a0Medium\nRULES: {Vague_Text: OFF}\nlimits:\n  seconds: 1,5\n"
    (folder / ".ftlint.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    found = find_settings("m.ft.yaml")
    assert (found.fail_on, found.limits.seconds) == ("medium", 1.5)
    assert found.rules["vague-text"].off


@pytest.mark.parametrize("word", ["false", "no"])
def test_off_as_other_yaml_tools_write_it(word):
    assert settings(f"rules: {{vague-text: {word}}}").rules["vague-text"].off


def test_empty_settings_are_the_defaults():
    assert ids(settings("# nothing yet\n")) == ids()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("profil: audit", "did you mean `profile`"),
        ("profile: audti", "did you mean `audit`"),
        ("rules: {vage-text: off}", "did you mean `vague-text`"),
        ("rules: {vague-text: lo}", "did you mean `low`"),
        ("rules: {naming-scheme: {gate: x}}", "did you mean `gates`"),
        ("rules: {logic-loop: off}", "cannot be switched off"),
        ("waive: {vage-text: Agreed wording}", "did you mean `vague-text`"),
        ("waive: {vague-text: {by: safety-board}}", "needs `reason`"),
        ("limits: {node: 5}", "did you mean `nodes`"),
        ("limits: {nodes: -5}", "negative"),
    ],
)
def test_a_mistake_is_an_error_with_its_place(text, words):
    with pytest.raises(InvalidModelError) as error:
        settings("\n# a comment\n" + text)
    [finding] = error.value.findings
    assert words in finding.message
    assert finding.span[:2] == (".ftlint.yaml", 2)


def test_the_nearest_settings_win_up_to_the_repository(folder):
    write(".ftlint.yaml", "profile: draft")
    write("a/.ftlint.yaml", "fail_on: low")
    (folder / "repository/.git").mkdir(parents=True)
    assert find_settings("b/c/m.ft.yaml").profile == "draft"
    assert find_settings("a/c/m.ft.yaml").profile == "review"
    assert find_settings("repository/m.ft.yaml").path is None


def test_outside_git_an_include_may_reach_the_settings_folder():
    model("events: {A: {}}", "lib.yaml")
    path = model("top: A\ninclude: ../lib.yaml", "trees/m.ft.yaml")
    with pytest.raises(InvalidModelError, match="outside"):
        analysis_of(path, find_settings(path))
    write(".ftlint.yaml", "")
    assert "A" in analysis_of(path, find_settings(path)).model


def test_profiles_are_cumulative():
    assert ids(profile="draft") < ids() < ids(profile="audit")
    assert "house-in-or" in ids(profile="draft")
    assert "latent-exposure" in ids() - ids(profile="draft")
    assert ids(profile="audit") - ids() == {
        "shopping-list",
        "false-precision",
        "method-words",
        "missing-traceability",
    }


def test_the_command_line_wins():
    given = settings("profile: draft\nrules: {house-in-or: off}")
    assert "house-in-or" not in ids(given, profile="audit")
    assert ids(given, select=("house-in-or", "method-words")) == {"house-in-or", "method-words"}
    assert ids(select=("time",), ignore=("short-exposure",)) == {
        "latent-exposure",
        "unassessed-latency",
        "unstated-dormancy",
    }


@pytest.mark.parametrize(
    ("selection", "words"),
    [
        ({"select": ("vage-text",)}, "did you mean `vague-text`"),
        ({"ignore": ("logic-loop",)}, "cannot be ignored"),
        ({"profile": "drat"}, "did you mean `draft`"),
    ],
)
def test_a_mistaken_selection(selection, words):
    with pytest.raises(FtlintError, match=words):
        ids(**selection)


def test_a_chosen_severity_holds_for_every_finding_and_auditors_are_told():
    result = audit(GUARDED, "missing-text", settings="rules: {missing-text: high}", waivers=False)
    assert {severity for _, severity, *_ in brief(result)} == {"high"}
    assert result.notices == (".ftlint.yaml still switches off or changes `missing-text`",)
