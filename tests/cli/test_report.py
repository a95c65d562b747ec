import hashlib
import html
import json
import re

import pytest
from click.testing import CliRunner

from ftlint.cli.report import command
from tests.helpers import EXAMPLES, git, run, run_json, write

MODEL = """
    ftlint: 1
    top: TOP
    gates:
      TOP: {and: [LEFT, RIGHT], target: 0.1, claimed: {probability: 0.33}}
      LEFT: {or: [A, SHARED]}
      RIGHT: {or: [B, SHARED]}
    events:
      A: {probability: 0.1, waive: {missing-source: The vendor's report is on its way}}
      B: {probability: 0.2, error_factor: 2}
      SHARED: {probability: 0.5}
"""


def report(*args):
    """The page, once its anchors are shown to be unique and every link to lead to one."""
    done = CliRunner().invoke(command, list(map(str, args)), catch_exceptions=False)
    assert done.exit_code == 0, done.stderr
    ids = re.findall(r' id="([^"]+)"', done.stdout)
    assert len(ids) == len(set(ids))
    assert {link[1:] for link in re.findall(r' href="([^"]+)"', done.stdout)} <= set(ids)
    return done.stdout


def words(page, section):
    markup = re.search(rf'<section id="{section}".*?</section>', page, re.S)[0]
    markup = re.sub(r"</?(td|th|dt|dd|li|p|text|title)\b[^>]*>", " ", markup)
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", markup)).split())


@pytest.fixture
def model(folder):
    return write("m.ft.yaml", MODEL)


def test_the_figures_are_those_worked_out_by_hand(model):
    page = report(model)
    assert "cannot be relied on" in words(page, "summary")
    results = words(page, "results")
    # 0.5 + 0.5 x 0.1 x 0.2, from the cut sets {SHARED} and {A, B}.
    assert "Probability 0.51, exact (rare-event sum 0.52" in results
    assert "Target 0.1 missed" in results and "0% of the samples meet" in results
    assert "SHARED 1 0.5 96.2% A, B 2 0.02 3.85%" in results
    assert "A, SHARED 2 0.45 B, SHARED 2 0.4" in results
    assert "TOP probability 0.33 0.51 1.55 disagrees" in words(page, "claims")
    assert "The vendor's report is on its way" in words(page, "waivers")
    assert "Boundary Not stated" in words(page, "scope")
    assert hashlib.sha256(model.read_bytes()).hexdigest() in words(page, "method")


def test_the_findings_are_those_of_check_in_the_same_order(model):
    options = ["--no-waivers", "--profile", "audit", "--ignore", "missing-text"]
    page = report(model, *options)
    expected = [(f["severity"], f["rule"]) for f in run_json("check", model, *options)["findings"]]
    assert re.findall(r'data-severity="(\w+)" data-rule="([\w-]+)"', page) == expected
    assert "Rules ignored missing-text Waivers not applied" in words(page, "method")


def test_the_same_bytes_replace_an_earlier_report(model):
    output = write("audit.html", "old")
    assert run("report", model, "-o", output, PYTHONHASHSEED="1").returncode == 0
    assert output.read_text(encoding="utf-8") == run("report", model, PYTHONHASHSEED="2").stdout


@pytest.mark.parametrize(
    ("args", "said"),
    [
        (["m.ft.yaml", "-o", "m.ft.yaml"], "ends in .html"),
        (["m.ft.yaml", "-o", "audit.pdf"], "a browser prints to PDF"),
        (["model.html", "-o", "model.html"], "will not write"),
        (["m.ft.yaml", "--against", "HEAD"], "not in a git repository"),
        (["m.ft.yaml", "--against", "old.yaml"], "there is no file `old.yaml`"),
        (["m.ft.yaml", "--gate", "LEFTT"], "did you mean `LEFT`"),
        (["broken.yaml"], "undefined-name"),
    ],
)
def test_refusals(model, args, said):
    inputs = [model, write("model.html", MODEL), write("broken.yaml", "ftlint: 1\ntop: X\n")]
    before = [path.read_bytes() for path in inputs]
    done = run("report", *args)
    assert done.returncode == 2 and said in done.stderr
    assert [path.read_bytes() for path in inputs] == before


def test_against_a_revision(model):
    git("init")
    git("add", ".")
    git("commit", "-m", "First")
    page = report(model, "--against", "HEAD")
    assert "Neither the model nor its settings have changed" in words(page, "changes")
    assert git("rev-parse", "HEAD") in words(page, "method") and "uncommitted" not in page

    edited = MODEL.replace("[B, SHARED]", "[NEW, SHARED]").replace("B: {", "NEW: {type: human, ")
    write(model, edited.replace("probability: 0.2,", "probability: 0.9,"))
    page = report(f"./{model}", "--against", "HEAD")
    changes = words(page, "changes")
    assert "0.51 \N{RIGHTWARDS ARROW} 0.545" in changes
    marked = re.findall(r'class="node is-(added|removed|changed)"[^>]*>\s*<title>(\w+)', page)
    assert sorted(marked) == [("added", "NEW"), ("changed", "RIGHT"), ("removed", "B")]
    assert "no longer an input" in changes and "2 inputs not shown" in changes
    assert 'data-rule="removed-cause"' in page
    assert "with uncommitted inputs" in page


def test_against_an_older_file():
    old, new = (EXAMPLES / "revisions" / f"rev-{letter}.ft.yaml" for letter in "ab")
    assert "Where it changed" in words(report(new, "--against", old), "changes")


def test_a_delivery_with_its_table_of_claims():
    flawed = EXAMPLES / "flawed"
    page = report(flawed / "delivery.ftp", "--claims", flawed / "results.csv")
    assert " agrees " in words(page, "claims") and " disagrees " in words(page, "claims")
    assert "<" not in words(page, "results")
    assert "results.csv" in words(page, "method")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("top: T\ngates: {T: {and: [A, B]}}\nevents: {A: {}, B: {}}", "Probability no figure"),
        ("top: A\nevents: {A: {frequency: 2 /h}}", "Frequency 2 /h"),
        ("top: H\nevents: {H: {type: house, state: true}}", "The empty set"),
        ("events: {A: {probability: 0.1}}", "nothing to compute"),
    ],
)
def test_unusual_models(folder, text, said):
    assert said in words(report(write("m.ft.yaml", f"ftlint: 1\n{text}\n")), "results")


def test_a_bounded_result_is_never_shown_as_exact(model):
    write(".ftlint.yaml", "limits: {nodes: 1}")
    gates = {f"G{i}": {"or": [f"E{i}", f"E{(i + 1) % 9}", f"E{(i + 3) % 9}"]} for i in range(9)}
    gates["TOP"] = {"at_least": {"k": 5, "of": list(gates)}}
    events = {f"E{i}": {"probability": 0.1} for i in range(9)}
    write(model, json.dumps({"ftlint": 1, "top": "TOP", "gates": gates, "events": events}))
    page = report(model)
    assert "estimate; bounds" in words(page, "summary")
    assert ", exact" not in words(page, "results") and "at least" in words(page, "results")
    assert re.search(r"TOP P ≈ \S+ \(bounds", words(page, "diagrams"))


def test_a_large_tree_stays_small_enough_to_send(corpus):
    assert len(report(corpus / "aralia" / "edf9203.xml").encode()) < 10_000_000
