import pytest

import ftlint
from tests.helpers import EXAMPLES, write

THRUSTER = EXAMPLES / "monopropellant.ft.yaml"
PAIR = "ftlint: 1\ntop: T\ngates: {{T: {{{}: [A, B]}}}}\nevents:\n  A: {{probability: 0.1}}\n  B: {{probability: 0.2}}\n"  # noqa: E501


@pytest.mark.parametrize("given", [str, ftlint.load])
def test_analyze_takes_a_path_or_a_model(given):
    [result] = ftlint.analyze(given(THRUSTER), limit=3)
    assert result.probability == pytest.approx(2.31773205e-4)
    assert (result.cut_sets.count, len(result.cut_sets.listed)) == (7, 3)


@pytest.mark.parametrize("given", [str, ftlint.load])
def test_check_takes_a_path_or_a_model(given):
    audit = ftlint.check(given(EXAMPLES / "flawed/submission.ft.yaml"), select="latent-exposure")
    assert {finding.rule for finding in audit.findings} == {"latent-exposure"}


def test_a_broken_model_is_an_error_to_load_and_a_finding_to_check(folder):
    path = write("bad.ft.yaml", "ftlint: 1\ntop: NOTHING\n")
    with pytest.raises(ftlint.InvalidModelError, match=r"bad\.ft\.yaml:2:6"):
        ftlint.load(path)
    assert [finding.rule for finding in ftlint.check().findings] == ["undefined-name"]


@pytest.mark.parametrize("verb", [ftlint.load, ftlint.check, ftlint.analyze])
@pytest.mark.parametrize("path", ["missing.ft.yaml", "."])
def test_nothing_to_read_is_an_error(folder, verb, path):
    with pytest.raises(ftlint.FtlintError):
        verb(path)


def test_an_impossible_assumption_is_refused(folder):
    with pytest.raises(ftlint.FtlintError, match="from 0 to 1"):
        ftlint.analyze(write("m.ft.yaml", PAIR.format("or")), assume={"A": 1.5})


def test_diff_of_two_files(folder):
    review = ftlint.diff(
        write("a.ft.yaml", PAIR.format("and")), write("b.ft.yaml", PAIR.format("or"))
    )
    [top] = review.models[0].results
    assert top.logic == "more-failures"
    assert (top.old.figure.value, top.new.figure.value) == pytest.approx((0.02, 0.28))
    assert review.fails()
