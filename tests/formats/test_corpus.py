"""The quick part of benchmarks/corpus.py, and the truth tables."""

import csv
from pathlib import Path

import pytest

from benchmarks import corpus as public
from ftlint.analysis.analysis import Analysis
from ftlint.model.errors import InvalidModelError

SLOW = ("generic-pwr", "vgs", "ftpp_large", "ftpp_complex")


def test_truth_tables(corpus):
    tables = sorted((corpus / "open-psa/sr2ml").glob("*/PrintPS.csv"))
    assert len(tables) == 17
    for table in tables:
        model = public.read(tuple(map(str, sorted(table.parent.glob("*.xml")))))
        analysis, (top,) = Analysis(model), model.tops
        for row in csv.DictReader(table.read_text(encoding="utf-8").splitlines()):
            failed = {name for name, state in row.items() if float(state)}
            assert analysis.occurs(top, failed - {top}) == (top in failed), (table, row)


def test_published_results(corpus):
    agreed = 0
    for row in public.published(corpus):
        if "repair-" in row["file"] or "cabinets.3-2-true" in row["file"]:
            with pytest.raises(InvalidModelError, match="repair"):
                public.recomputed(corpus, row)
        elif not any(word in row["file"] for word in SLOW):
            assert public.verdict(public.recomputed(corpus, row), row["value"]) == "agrees", row
            agreed += 1
    assert agreed >= 13


@pytest.mark.parametrize("suffix", public.FORMATS)
def test_small_models_convert_unchanged(corpus, tmp_path, suffix):
    ofkind = [paths for paths in public.models(corpus) if paths[0].lower().endswith(suffix)]
    sizes = {paths: Path(paths[0]).stat().st_size for paths in ofkind}
    small = [paths for paths in ofkind if sizes[paths] <= max(2_000, min(sizes.values()))]
    outcomes = {paths: set(public.stages(paths, tmp_path)) for paths in small}
    assert not [paths for paths, stages in outcomes.items() if "changed" in stages]
    assert any("To Open-PSA" in stages for stages in outcomes.values())
