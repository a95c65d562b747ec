"""The field's benchmark trees against SCRAM's results. benchmarks/speed.py runs the slow ones."""

import csv

import pytest

import ftlint

SLOW = {"cea9601", "das9701", "nus9601"}


@pytest.mark.parametrize(
    "family", ["baobab", "chinese", "das", "edf9", "edfpa", "elf", "ftr", "isp", "jbd"]
)
def test_probability_and_counts(corpus, family):
    with (corpus / "aralia/expected.csv").open(encoding="utf-8") as file:
        rows = [
            r
            for r in csv.DictReader(file)
            if r["tree"].startswith(family) and r["tree"] not in SLOW
        ]
    assert rows
    for row in rows:
        model = ftlint.load(corpus / f"aralia/{row['tree']}.xml")
        [short], [whole] = ftlint.analyze(model, max_order=2), ftlint.analyze(model)
        assert whole.probability == pytest.approx(float(row["probability"]), rel=1e-5, abs=0)
        assert (whole.cut_sets.count, whole.cut_sets.complete) == (
            int(row["minimal_cut_sets"]),
            True,
        )
        assert (short.cut_sets.count, short.cut_sets.complete) == (
            int(row["cut_sets_up_to_order_2"]),
            False,
        )
