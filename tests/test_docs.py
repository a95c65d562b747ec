"""The manual does what it says.

In a `console` block, each `$` line is run and must print the lines under it, where `...` stands
for any lines. Notices may be left out. The tutorial's `yaml` block is its model, and
its `diff` blocks are edits of that.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

import ftlint
from tests.helpers import ROOT, environment, write

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TUTORIAL, API = ROOT / "docs/tutorial.md", ROOT / "docs/api.md"
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
NOTICE = re.compile(r"^note: .*\n", re.MULTILINE)
PROGRAMS = {
    "ftlint": [sys.executable, "-m", "ftlint"],
    "pre-commit": [sys.executable, "-m", "pre_commit"],
    "git": ["git"],
}


def text_of(page):
    return page.read_text(encoding="utf-8")


def blocks(page, language):
    return [body for tag, body in FENCED.findall(text_of(page)) if tag == language]


def matches(expected, printed):
    parts = (
        r"(?:.*\n)*?" if line == "..." else re.escape(line) + "\n" for line in expected.splitlines()
    )
    return re.fullmatch("".join(parts), printed) is not None


def play(block, **env):
    before, *steps = re.split(r"^\$ ", block, flags=re.MULTILINE)
    assert steps and not before, "a console block starts with `$ `"
    for step in steps:
        command, _, expected = step.partition("\n")
        program, *args = shlex.split(command)
        done = subprocess.run(
            [*PROGRAMS[program], *args],
            env=environment(**env),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            check=False,
        )
        assert done.returncode in (0, 1), f"$ {command}\n{done.stdout}"
        printed = done.stdout if "note: " in expected else NOTICE.sub("", done.stdout)
        assert matches(expected, printed), f"$ {command}\n{done.stdout}"


@pytest.fixture
def clone(folder):
    """A current folder with the models that the pages name, in which they are free to write."""
    for name in ("examples", "rules", "tests/samples"):
        shutil.copytree(ROOT / name, folder / name)


def test_only_dots_let_output_differ():
    assert matches("a\n...\nd\n", "a\nb\nc\nd\n") and matches("a\n...\n", "a\n")
    assert not any(matches("a\n...\nd\n", each) for each in ("a\nb\n", "a\nd\ne\n", "ab\nd\n"))


@pytest.mark.parametrize(
    "page", [p for p in PAGES if p != TUTORIAL and blocks(p, "console")], ids=lambda p: p.name
)
def test_commands_print_what_is_shown(clone, page):
    for block in blocks(page, "console"):
        play(block)


def test_the_tutorial_works_as_written(folder, tmp_path_factory):
    activated = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]
    home, model = str(tmp_path_factory.mktemp("pre-commit")), Path("system.ft.yaml")
    for language, body in FENCED.findall(text_of(TUTORIAL)):
        if language == "console":
            play(body, PATH=activated, PRE_COMMIT_HOME=home)
        elif language == "yaml":
            write(model, body)
        elif language == "diff":
            lines = body.splitlines(keepends=True)
            old, new = ("".join(line[1:] for line in lines if line[0] != mark) for mark in "+-")
            assert text_of(model).count(old) == 1, body
            write(model, text_of(model).replace(old, new))
    assert "FLOATS" in text_of(folder / "review.md") and "FLOATS" in text_of(folder / "audit.html")


def test_the_python_example_prints_what_is_shown(clone, capsys):
    [code], [shown] = blocks(API, "python"), blocks(API, "text")
    exec(code, {})
    assert capsys.readouterr().out == shown


def test_the_api_page_has_every_public_name_and_only_real_attributes():
    page = text_of(API)
    assert [name for name in ftlint.__all__ if not re.search(rf"[`=]{name}\b", page)] == []
    rows = re.findall(r"^\| `([A-Z]\w+)` \| (`.*)", page, re.MULTILINE)
    assert len(rows) == 5
    for name, cell in rows:
        kind = getattr(ftlint, name)
        listed = set(re.findall(r"`(\w+)`", re.sub(r"\(.*?\)", "", cell)))
        assert listed <= {*dir(kind), *kind.__dataclass_fields__}


def test_whole_models_load(folder):
    pages = [page for page in PAGES if page != TUTORIAL]
    shown = [body for page in pages for body in blocks(page, "yaml")]
    models = [body for body in shown if re.search(r"^ftlint: ", body, re.MULTILINE)]
    assert models
    for body in models:
        assert ftlint.load(write("shown.ft.yaml", body)).tops


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", FENCED.sub("", text_of(page)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def test_links_lead_somewhere():
    checked, broken = 0, []
    for page in [*PAGES, *sorted(ROOT.glob("rules/*/README.md"))]:
        for link in re.findall(r"\]\(([^):]+)\)", FENCED.sub("", text_of(page))):
            path, _, anchor = link.partition("#")
            target = page.parent / path if path else page
            checked += 1
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.relative_to(ROOT)}: {link}")
    assert checked > 100 and broken == []


def test_every_page_is_in_the_table_of_the_readme():
    listed = re.findall(r"^\| \[.*?\]\(docs/(.*?)\)", text_of(PAGES[0]), re.MULTILINE)
    assert sorted(listed) == sorted(page.name for page in PAGES[1:])
