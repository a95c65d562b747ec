import json
import re
from dataclasses import replace
from html.parser import HTMLParser

import jsonschema
import pytest
from markdown_it import MarkdownIt

from ftlint.audit.review import review_files
from ftlint.audit.rulebook import rulebook
from ftlint.model.finding import Audit, Finding, Label
from ftlint.model.span import Span
from ftlint.render import github, gitlab, markdown, sarif
from ftlint.render.review_json import review_json
from ftlint.render.review_text import review_concise, review_markdown, review_text
from ftlint.render.text import Look
from tests.helpers import EXAMPLES, git, run, write
from tests.reviewing import MODEL, ONE_VALVE_FOR_BOTH, edited

pytestmark = pytest.mark.usefixtures("folder")

AWKWARD = "a\n::error::b ##[error]c | `*d*` <img src=e> [f](g) \x1b[31m"
FINDING = Finding(
    rule="missing-source",
    severity="medium",
    message="100% of {0}",
    span=Span("a,b: ü.ft.yaml", 3, 5, 4),
    help="cite it",
    related=(Label(Span("lib.ft.yaml", 2), "here"),),
    fingerprint="abc",
)


@pytest.fixture
def awkward():
    name = json.dumps(AWKWARD.replace("\n", " ").replace("\x1b", ""))
    new = edited(ONE_VALVE_FOR_BOTH | {"VALVE": name, "The pump seizes": json.dumps(AWKWARD)})
    write("old.yaml", MODEL)
    write("new.yaml", new + f"waive: {{missing-text: {json.dumps(AWKWARD)}}}")
    review = review_files("old.yaml", "new.yaml")
    assert review.models[0].changes
    return review


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(source))

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


def test_no_format_lets_text_become_a_command(awkward):
    outputs = [
        review_text(awkward, Look(), 3, everything=True),
        review_text(awkward, Look(width=30), 3, everything=False),
        review_concise(awkward, Look()),
        review_markdown(awkward, 3),
        review_json(awkward, 3),
        *(module.render(awkward.audit) for module in (markdown, sarif, gitlab)),
    ]
    for output in outputs:
        assert "<img src=e>" in " ".join(output.replace("&lt;", "<").split())
        assert not re.search(r"^\s*::|##\[|\x1b", output, re.MULTILINE)
    lines = github.render(awkward.audit).splitlines()
    assert len(lines) == len(awkward.audit.findings)
    assert all(re.match(r"::\w+ file=new\.yaml,", line) and "##[" not in line for line in lines)


def test_markdown_shows_text_as_text(awkward):
    for source in (review_markdown(awkward, 3), markdown.render(awkward.audit)):
        page = Page(source)
        assert page.tags.isdisjoint({"img", "a", "em"})
        assert "a ::error::b ##[error]c | `*d*` <img src=e> [f](g)" in page.text
    assert "@team" not in markdown.text("ask @team")


def test_markdown_is_cut_to_fit_a_comment_and_says_so():
    source = markdown.render(Audit(findings=(replace(FINDING, message="泵" * 300),) * 500))
    assert len(source.encode()) <= 60_000 and source.startswith(markdown.MARKER)
    assert f"*{500 - source.count('| medium |')} more lines left out" in source


def test_an_annotation_is_escaped_and_cut():
    assert github.render(Audit(findings=(FINDING,))) == (
        "::warning file=a%2Cb%3A ü.ft.yaml,line=3,endLine=3,col=5,endColumn=9,"
        "title=ftlint medium%3A missing-source::100%25 of {0}%0Ahelp: cite it\n"
    )
    long = github.render(Audit(findings=(replace(FINDING, message="x" * 5000),)))
    assert long.endswith("::" + "x" * 4096 + "\n")


def test_paths_start_at_the_top_of_the_repository(folder, monkeypatch):
    git("init")
    (folder / "trees").mkdir()
    monkeypatch.chdir("trees")
    audit = Audit(findings=(FINDING,))
    assert json.loads(gitlab.render(audit)) == [
        {
            "description": "100% of {0}; help: cite it",
            "check_name": "missing-source",
            "fingerprint": "abc",
            "severity": "major",
            "location": {"path": "trees/a,b: ü.ft.yaml", "lines": {"begin": 3}},
        }
    ]
    [result] = json.loads(sarif.render(audit))["runs"][0]["results"]
    assert result["message"]["text"] == "100% of {{0}}\nhelp: cite it"
    assert result["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "trees/a%2Cb%3A%20%C3%BC.ft.yaml"},
        "region": {"startLine": 3, "startColumn": 5, "endLine": 3, "endColumn": 9},
    }


def test_sarif_is_valid(corpus, awkward):
    schema = json.loads((corpus / "sarif/sarif-schema-2.1.0.json").read_text(encoding="utf-8"))
    logs = [
        sarif.render(a)
        for a in (Audit(), awkward.audit, Audit(findings=(replace(FINDING, rule="ours"),)))
    ]
    logs.append(run("check", "--format", "sarif", EXAMPLES / "flawed").stdout)
    for log in logs:
        jsonschema.validate(json.loads(log), schema)


def test_sarif_help_has_no_brace():
    # SARIF reserves braces, and a viewer that does not undo doubling would show broken YAML.
    audit = Audit(findings=tuple(replace(FINDING, rule=name) for name in rulebook()))
    rules = json.loads(sarif.render(audit))["runs"][0]["tool"]["driver"]["rules"]
    assert len(rules) == len(rulebook())
    assert [rule["id"] for rule in rules if {"{", "}"} & set(rule["help"]["text"])] == []


def test_sarif_has_what_code_scanning_requires_and_no_waived_finding(awkward):
    [log] = json.loads(sarif.render(awkward.audit))["runs"]
    assert awkward.audit.waived and len(log["results"]) == len(awkward.audit.findings)
    for result in log["results"]:
        rule = log["tool"]["driver"]["rules"][result["ruleIndex"]]
        assert rule["id"] == result["ruleId"]
        assert all(rule[key]["text"] for key in ("shortDescription", "fullDescription", "help"))
    prints = {result["partialFingerprints"]["ftlint/v1"] for result in log["results"]}
    assert len(prints) == len(log["results"])
