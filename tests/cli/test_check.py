import json
import os
import signal
import subprocess
import sys

import pytest

from ftlint.cli import workers
from ftlint.cli.main import main
from tests.audit.auditing import GUARDED, model
from tests.helpers import git, run, write

pytestmark = pytest.mark.usefixtures("folder")

posix = pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal or POSIX signals")
UNTIDY = "top: A\nevents: {A: {text: \u6cf5 fails}}"


@pytest.fixture
def ftlint(monkeypatch, capsys):
    """Runs the command in this process, and gives its status, output and errors."""

    def call(*args):
        monkeypatch.setattr(sys, "argv", ["ftlint", *args])
        with pytest.raises(SystemExit) as end:
            main()
        return (end.value.code or 0, *capsys.readouterr())

    return call


def test_json(ftlint):
    model(GUARDED.replace("QUICK: {", "QUICK: {waive: {latent-exposure: Kept dry}, "))
    status, out, err = ftlint("check", "--format", "json", "--select", "latent-exposure")
    document = json.loads(out)
    [finding], [waived] = document["findings"], document["waived"]
    assert (status, err, document["version"], document["skipped"]) == (1, "", 1, [])
    assert document["summary"] == {"models": 1, "high": 1, "medium": 0, "low": 0, "waived": 1}
    assert [finding[key] for key in ("path", "line", "column", "subjects")] == [
        "m.ft.yaml",
        12,
        56,
        ["SLOW"],
    ]
    assert finding["related"][0].keys() == {"path", "line", "column", "label"}
    assert finding["impact"].keys() >= {"top", "stated", "corrected"}
    assert (waived["rule"], waived["reason"], waived["impact"]) == (
        "latent-exposure",
        "Kept dry",
        None,
    )


@pytest.mark.parametrize("name", ["text", "concise", "sarif", "github", "gitlab", "markdown"])
def test_every_format_goes_to_a_file(ftlint, folder, name):
    assert ftlint("check", model(GUARDED), "--format", name, "-o", "out") == (1, "", "")
    assert "checked only every 1000 h" in (folder / "out").read_text(encoding="utf-8")


def test_results_never_replace_a_model(ftlint, folder):
    path, other = model(GUARDED, "tree.txt"), model(GUARDED)
    before = (folder / path).read_bytes()
    assert [ftlint("check", path, "-o", target)[0] for target in (path, other)] == [2, 2]
    assert (folder / path).read_bytes() == (folder / other).read_bytes() == before


def test_each_model_fails_by_its_own_settings(ftlint):
    model(UNTIDY, "lax/m.ft.yaml")
    assert [ftlint("check", "--fail-on", at)[0] for at in ("high", "medium", "low")] == [0, 1, 1]
    model(UNTIDY, "strict/m.ft.yaml")
    write("strict/.ftlint.yaml", "fail_on: medium")
    assert [ftlint("check", *args)[0] for args in ([], ["lax"], ["--fail-on", "never"])] == [
        1,
        0,
        0,
    ]


@pytest.mark.parametrize(
    ("args", "words"),
    [
        (["check", "nowhere"], "no file or folder `nowhere`"),
        (["check", "empty"], "no model found"),
        (["check", "--format", "xml"], "--format"),
        (["check", "--select", "vage-text"], "did you mean `vague-text`"),
        (["check", "--select", ","], "--select"),
        (["check", "--mission-time", "soon"], "--mission-time"),
        (["check", "--column", "rate"], "--column"),
        (["check", "--since", "HEAD"], "not in a git repository"),
        (["check", "--claims", "m.ft.yaml"], "one model"),
        (["explain", "vage-text"], "did you mean `vague-text`"),
        (["chek"], "check"),
    ],
)
def test_what_cannot_be_done(ftlint, folder, args, words):
    model(UNTIDY), model(UNTIDY, "other.ft.yaml"), (folder / "empty").mkdir()
    status, out, err = ftlint(*args)
    assert (status, out) == (2, "")
    assert words in err


def test_a_broken_model_is_a_finding_and_broken_settings_are_an_error(ftlint):
    assert ftlint("check", model("top: ["))[0] == 1
    write(".ftlint.yaml", "fail_on: sometimes")
    status, _, err = ftlint("check")
    assert status == 2
    assert "--> .ftlint.yaml:1:10" in err


@pytest.mark.parametrize(
    ("error", "status"), [(ZeroDivisionError, 3), (EOFError, 3), (KeyboardInterrupt, 130)]
)
def test_a_rule_that_does_not_finish_never_passes(ftlint, monkeypatch, error, status):
    def check(context):
        raise error

    monkeypatch.setattr("ftlint.checks.wording.vague_text", check)
    code, out, err = ftlint("check", model(UNTIDY), "--fail-on", "never")
    assert (code, out) == (status, "")
    assert ("running the rule vague-text on m.ft.yaml" in err) == (status == 3)


def test_since_leaves_out_old_findings(ftlint):
    git("init"), git("add", model(GUARDED)), git("commit", "-m", "Add a tree")
    status, out, _ = ftlint("check", "--since", "HEAD")
    assert status == 0
    assert "Older findings were left out" in out
    assert "Older findings" in ftlint("check", "--since", "HEAD", "--format", "markdown")[1]
    model(GUARDED.replace("1000 h", "9000 h"))
    assert ftlint("check", "--since", "HEAD")[0] == 1


def test_init_passes_its_own_audit_and_overwrites_nothing(ftlint, folder):
    write(".pre-commit-config.yaml", "repos: []\n")
    assert "entry: ftlint check --hook" in ftlint("init")[1]
    assert ftlint("check", "--profile", "audit", "--fail-on", "low")[0] == 0
    write("system.ft.yaml", "mine")
    assert ftlint("init")[1].count("kept") == 3
    assert (folder / "system.ft.yaml").read_text(encoding="utf-8") == "mine"
    assert (folder / ".pre-commit-config.yaml").read_text(encoding="utf-8") == "repos: []\n"


def test_rules_explain_and_schema(ftlint):
    write(
        ".ftlint.yaml",
        "rules: {vague-text: off}\ncustom: {own: {applies_to: gates, must: true, message: ours}}",
    )
    rows = [line.split()[:3] for line in ftlint("rules")[1].splitlines()]
    assert ["vague-text", "off", "review"] in rows
    assert json.loads(ftlint("rules", "--format", "json")[1])["rules"][-1]["id"] == "own"
    page = ftlint("explain", "unassessed-latency")[1]
    assert all(part in page for part in ("## Why it matters", "words: [", "# expect:", "Ericson"))
    assert "ours" in ftlint("explain", "own")[1]
    assert "gates" in json.loads(ftlint("schema")[1])["properties"]
    assert "fail_on" in json.loads(ftlint("schema", "--settings")[1])["properties"]


def test_several_processes_give_the_same_bytes(ftlint, monkeypatch):
    for number in range(4):
        model(GUARDED if number else "top: [", f"m{number}.ft.yaml")
    alone = ftlint("check", "--format", "json")
    monkeypatch.setattr(workers, "MODELS_A_WORKER", 1)
    monkeypatch.setattr(workers, "_cores", lambda: 2)
    assert ftlint("check", "--format", "json") == alone


def test_hash_seed_and_locale_change_nothing():
    model(GUARDED), model(UNTIDY, "other.ft.yaml")
    first = run("check", PYTHONHASHSEED="1")
    second = run("check", PYTHONHASHSEED="2", LC_ALL="C", PYTHONUTF8="0", PYTHONCOERCECLOCALE="0")
    assert first.stdout == second.stdout
    assert "\u6cf5 fails" in first.stdout


def test_a_cp1252_console():
    done = run("check", model(UNTIDY), PYTHONIOENCODING="cp1252")
    assert (done.returncode, done.stderr) == (0, "")
    assert "\\u6cf5 fails" in done.stdout


@pytest.mark.parametrize(("text", "status"), [(GUARDED, 1), (UNTIDY, 0)])
def test_a_closed_pipe_keeps_the_status(text, status):
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "ftlint", "check", model(text)]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE, check=False)
    os.close(writer)
    assert (done.returncode, done.stderr) == (status, b"")


@posix
def test_ctrl_c_stops_the_workers(folder):
    for number in range(2):
        model(UNTIDY, f"m{number}.ft.yaml")
    script = """
        import time
        from ftlint.cli import check, main, workers

        def endless(path, **_):
            print("working", flush=True)
            time.sleep(600)

        if __name__ == "__main__":
            workers.MODELS_A_WORKER, workers._cores, check.audit_path = 1, lambda: 2, endless
            main.main()
    """
    pipe, command = subprocess.PIPE, [sys.executable, write("slow.py", script), "check"]
    with subprocess.Popen(command, stdout=pipe, stderr=pipe, start_new_session=True) as process:
        process.stdout.readline(), process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        _, err = process.communicate(timeout=60)
    assert (process.returncode, err.strip()) == (130, b"interrupted")


def test_a_plain_check_imports_nothing_heavy():
    imported = run("check", model(GUARDED), PYTHONPROFILEIMPORTTIME="1").stderr
    modules = {line.rpartition("|")[2].strip() for line in imported.splitlines()}
    assert "ftlint.audit.run" in modules
    assert modules.isdisjoint({"rich", "jsonschema", "jinja2", "openpyxl", "multiprocessing"})
