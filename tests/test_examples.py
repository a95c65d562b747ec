import pytest

from tests.helpers import EXAMPLES, run_json


@pytest.mark.parametrize("path", ["monopropellant.ft.yaml", "cooling/cooling.ft.yaml"])
def test_a_documented_example_passes_the_strictest_audit(path):
    audit = run_json("check", EXAMPLES / path, "--profile", "audit", "--no-waivers")
    assert (audit["findings"], audit["summary"]["models"]) == ([], 1)


def test_the_thruster_gives_the_published_results():
    (result,) = run_json("analyze", EXAMPLES / "monopropellant.ft.yaml")["results"]
    assert result["probability"] == pytest.approx(2.31773205e-4, rel=1e-8)
    assert result["cut_sets"]["by_order"] == {"2": 7}


def test_the_flawed_submission_shows_six_rules_and_nothing_else():
    findings = run_json("check", EXAMPLES / "flawed/submission.ft.yaml")["findings"]
    assert sorted((found["rule"], found["impact"] is not None) for found in findings) == [
        ("ccf-prone-redundancy", True),
        ("house-in-or", True),
        ("latent-exposure", True),
        ("missing-source", False),
        ("unjustified-probability", False),
        ("unvalidated-moe", True),
    ]
