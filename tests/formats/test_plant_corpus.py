"""The reactor as SAPHIRE and CAFTA export it, against its published results.

Set FTLINT_SLOW to solve all of the CAFTA sequences.
"""

import csv
import os

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.checks.claims import compare_claims
from ftlint.checks.claims.agreement import Judge
from ftlint.formats.claims import attach_claims
from ftlint.formats.load import load

PROJECT = "saphire/mhtgr-saphire8/MHTGR_Subs/MHTGR"
QUICK = ("RS-AA", "RS-AB", "RS-AC", "RS-AN")


def published(corpus, file):
    rows = csv.DictReader((corpus / "expected.csv").read_text(encoding="utf-8").splitlines())
    return [row for row in rows if row["file"] == file]


@pytest.mark.parametrize(
    ("path", "tops"),
    [
        ("cafta/GT-MFT.ftp", 36),
        ("cafta/LOOP.ftp", 67),
        ("cafta/MHTGR.ftp", 18),
        ("saphire/mhtgr-cafta-export/MHTGR.ftl", 18),
        ("saphire/mhtgr-cafta-export/SGTL-MFT.ftl", 64),
        ("saphire/mhtgr-saphire8/MHTGR.MARD", 240),
    ],
)
def test_every_model_loads_and_its_rates_give_its_probabilities(corpus, path, tops):
    model = load(str(corpus / path))
    assert len(model.tops) == tops
    assert not any("do not give" in notice for notice in model.notices)


def test_the_two_exports_differ_in_two_votes(corpus):
    cafta = load(str(corpus / "cafta/MHTGR.ftp")).gates
    saphire = load(str(corpus / "saphire/mhtgr-cafta-export/MHTGR.ftl")).gates
    votes = {name: (g.k, saphire[name].k) for name, g in cafta.items() if g.k != saphire[name].k}
    assert votes == {"B4": (5, 2), "B17": (9, 2)}


def test_saphire_results(corpus):
    model = attach_claims(load(f"{corpus}/{PROJECT}.FTL"), f"{corpus}/{PROJECT}.FTA")
    rows = compare_claims(Analysis(model))
    exact, bounds = (
        {
            r["top"]: float(r["value"])
            for r in published(corpus, f"{PROJECT}.FTL")
            if word in r["measure"]
        }
        for word in ("exact", "min-cut")
    )
    assert {row.gate: row.recomputed for row in rows} == pytest.approx(exact, rel=5e-4)
    assert {row.gate: row.claimed for row in rows} == bounds
    assert all(row.agrees for row in rows)


def test_cafta_sequences_have_the_published_cut_sets_and_frequencies(corpus):
    model = attach_claims(load(f"{corpus}/cafta/GT-MFT.ftp"), f"{corpus}/cafta/ATRS.qnt")
    analysis, rows = Analysis(model), published(corpus, "cafta/GT-MFT.ftp")
    assert len(rows) == 17
    for row in rows:
        top, claim = row["top"], model.gates[row["top"]].claimed
        assert claim.probability * 8760 == pytest.approx(float(row["value"]))
        if top in QUICK or os.environ.get("FTLINT_SLOW"):
            assert Judge(analysis).method_giving(top, claim) is not None, top
        if top in QUICK:
            kept = analysis.gate(top).cut_sets.within(cutoff=claim.cutoff)
            assert f"; {kept.count} cut sets" in row["measure"], top
