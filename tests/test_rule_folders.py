"""Every folder under rules/ is complete, and its examples do what they say."""

import re

import pytest

from ftlint.audit.rulebook import FOLDER, rulebook
from ftlint.audit.run import analysis_of, audit_broken, audit_model
from ftlint.audit.selection import Selection
from ftlint.audit.settings import Settings, read_settings
from ftlint.model.errors import InvalidModelError

RULES = sorted(path.name for path in FOLDER.iterdir() if path.is_dir())
HEADINGS = ["What it finds", "Why it matters", "What to do", "When to waive"]


def audited(rule, name):
    folder = FOLDER / rule
    path, tuned = (folder / name).as_posix(), folder / "settings.yaml"
    settings = read_settings(tuned.as_posix()) if tuned.exists() else Settings()
    selection = Selection(select=(rule,))
    if rulebook()[rule].category == "revision":
        from ftlint.audit.review import review_files

        old = (folder / "old.yaml").as_posix()
        return review_files(old, path, selection, settings=settings).audit
    try:
        return audit_model(analysis_of(path, settings), settings, selection)
    except InvalidModelError as error:
        return audit_broken(path, error, settings)


@pytest.mark.parametrize("rule", RULES)
def test_fail_example_fires_on_exactly_the_marked_lines(rule):
    path = FOLDER / rule / "fail.yaml"
    lines = path.read_text(encoding="utf-8").split("\n")
    marked = {
        (path.as_posix(), number, name)
        for number, line in enumerate(lines, 1)
        for name in re.findall(r"# expect: ([a-z-]+)", line)
    }
    findings = audited(rule, "fail.yaml").findings
    assert rule in {name for _, _, name in marked}
    assert {(f.span.path, f.span.line, f.rule) for f in findings} == marked


@pytest.mark.parametrize("rule", RULES)
def test_pass_example_is_silent(rule):
    audit = audited(rule, "pass.yaml")
    assert (audit.findings, audit.skipped) == ((), ())


@pytest.mark.parametrize("rule", RULES)
def test_folder_is_complete(rule):
    found = rulebook()[rule]
    page = found.page()
    assert page.startswith(f"# {rule}\n")
    assert re.findall(r"^## (.*)", page, re.MULTILINE) == HEADINGS
    assert set(found.hides) <= set(rulebook())
    assert found.references or found.category == "integrity"
    assert (found.check is None) == (found.category == "integrity" or rule == "bad-waiver")
    assert not list((FOLDER / rule).glob("*.py"))
