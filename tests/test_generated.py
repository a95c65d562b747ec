import runpy

from ftlint.audit.checklist import checklist
from ftlint.audit.rulebook import rulebook
from tests.helpers import ROOT


def test_what_is_made_from_the_rules_is_current():
    made = runpy.run_path(str(ROOT / "docs/generate.py"))["generated"]()
    stale = [name for name in made if (ROOT / name).read_text(encoding="utf-8") != made[name]]
    assert stale == [], "run `python docs/generate.py`"


def test_the_checklist_has_ericsons_sixteen_items_and_only_real_rules():
    assert len(checklist()) == 16
    assert {rule for item in checklist() for rule in item.rules} <= set(rulebook())
