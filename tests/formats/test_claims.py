import random
from dataclasses import replace

import openpyxl
import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.checks.claims import compare_claims
from ftlint.formats.claims import attach_claims
from ftlint.formats.load import ReadOptions, load
from ftlint.model.errors import InvalidModelError
from tests.formats.test_fuzz import ROUNDS, WithOneFileChanged, damaged
from tests.helpers import ROOT, tree, write

MODEL = tree({"T": ("and", "A", "G"), "G": ("or", "B", "C")}, {"A": 0.1, "B": 0.2, "C": 0.3})
PLANT = str(ROOT / "tests/samples/pumps.ftp")


def claims(text, model=MODEL, name="r.csv", **options):
    attached = attach_claims(model, str(write(name, text)), options=ReadOptions(**options))
    return {name: gate.claimed for name, gate in attached.gates.items() if gate.claimed}


@pytest.mark.parametrize(
    "text",
    [
        "Gate,Probability\nT,0.044\nG,0.44\n",
        "Gate,Cut sets,Probability\nT,2,0.044\nG,2,0.44\nTotal,4,0.484\n",
        "Results\n\nID;Name;Result (%)\n1;T;4,4\n2;G;44\n",
        "Top event\tDescription\tValue\nT\tAll\t4.4E-02\nG\tSome\t4.4 x 10^-1\nA\tAn event\t0.1\n",
    ],
)
def test_tables_of_probabilities(folder, text):
    assert {name: c.probability for name, c in claims(text).items()} == {"T": 0.044, "G": 0.44}


@pytest.mark.parametrize(
    "text",
    [
        "Cut set\nA B\nA C\n",
        "Cut set\nA, B\nA, C\n",
        'No,Cut set,Probability\n1,"{A, B}",0.02\n2,A * C,0.03\n',
        "Cut set,Event 1,Event 2\n1,A,B\n2,A,C\n",
        "Gate,Events\nT,A,B,/C\n,A,C\n",
        "#,Prob/Freq,Cut Set\n1,2e-2,\n,0.1,A\n,0.2,B\n2,3e-2,\n,0.1,A\n,0.3,C\n",
        "Cut set,Event\n1,A\n1,B\n2,A\n2,C\n",
    ],
)
def test_tables_of_cut_sets(folder, text):
    [(name, claim)] = claims(text).items()
    assert (name, claim.probability) == ("T", None)
    assert [each.events for each in claim.cut_sets] == [("A", "B"), ("A", "C")]


def test_a_total_and_the_truncation(folder):
    claim = claims("Cut set,P,Cut-off,Max order\nA C,0.03,0.025,3\nTotal,0.03\n")["T"]
    assert (claim.probability, claim.cutoff, claim.max_order) == (0.03, 0.025, 3)


def test_units(folder):
    found = claims("Gate,Value\nFLOOD,8.76\nNO-PUMPING,0.002\n", load(PLANT))
    assert [each.probability for each in found.values()] == pytest.approx([1e-3, 0.002])
    per_hour = claims("Gate,P (/h)\nT,0.011\n", replace(MODEL, mission_time=4))
    assert per_hour["T"].probability == pytest.approx(0.044)
    with pytest.raises(InvalidModelError, match="needs its unit"):
        claims("Gate,Value\nFLOOD,8.76\n", replace(load(PLANT), format="ftlint"))


def test_headers_of_the_users_own(folder):
    assert claims("Tor;Wert\nT;0,04\n", columns={"Tor": "gate", "Wert": "probability"})["T"]


def test_a_workbook_keeps_the_digits_that_it_shows(folder):
    made = openpyxl.Workbook()
    for row in (["Gate", "Probability"], ["T", 0.04]):
        made.active.append(row)
    made.active["B2"].number_format = "0.00E+00"
    made.save("r.xlsx")
    written = attach_claims(MODEL, "r.xlsx").gates["T"].claimed.written["probability"]
    assert (written.text, written.span.cell) == ("4.00e-02", "Sheet!B2")


def test_result_files_of_plant_tools(folder):
    runs = '<Run Gate="FLOOD" Trunc="8.76E-9" SeqProb="8.76"/>\n<Run Gate="NO-PUMPING" Trunc="1"/>'
    found = claims(f"<PRAQuant><Runs>\n{runs}</Runs></PRAQuant>", load(PLANT), "r.qnt")
    assert (found["FLOOD"].probability, found["FLOOD"].cutoff) == pytest.approx((1e-3, 1e-12))
    assert (list(found), found["FLOOD"].at("probability").line) == (["FLOOD"], 2)
    text = "P,RANDOM/CD=\nT , 0, +0.0E+000, 4.400E-002, 0, 1.0E-012\nG , 1, 0, ------E----, 0, --\n"
    found = claims(text, name="r.FTA")
    assert [(n, c.probability, c.cutoff) for n, c in found.items()] == [("T", 0.044, 1e-12)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Gate,Probability\nTT,0.1\n", "r.csv:2:1: `TT` is not a gate"),
        ("Gate,Probability\nT,0.1\nT,0.2\n", "r.csv:3:3: `T` is given two"),
        ("Gate,Probability\nT,#REF!\n", "not a number"),
        ("Gate,Probability\nT,4.4\n", "above 1"),
        ("Gate,Probability\n,0.4\n", "no gate"),
        ("Gate,Probability\nA,0.1\n", "only events"),
        ("Gate,Cut set,Cutoff\nT,,1e-9\n", "no results"),
        ("Gate,Probability\n", "no results"),
        ("Tor,Wert\nT,0.1\n", "no results"),
    ],
)
def test_a_table_that_cannot_be_checked_never_passes(folder, text, words):
    with pytest.raises(InvalidModelError, match=words):
        claims(text)


@pytest.mark.parametrize("name", ["delivery.csv", "delivery-GT.csv", "results.csv"])
def test_a_damaged_delivery_ends_in_a_comparison_or_a_located_error(name):
    folder, rng = ROOT / "examples/flawed", random.Random(name)
    for _ in range(ROUNDS // 3):
        files = WithOneFileChanged(folder / name, damaged((folder / name).read_bytes(), rng))
        try:
            model = load(str(folder / "delivery.ftp"), files)
            model = attach_claims(model, str(folder / "results.csv"), files)
        except InvalidModelError as error:
            assert all(each.span.path and each.message for each in error.findings)
        else:
            assert compare_claims(Analysis(model))


def test_sets_of_equal_rank_stay_apart(folder):
    for text in ("Rank,Cut set\n1,A B\n1,A C\n", "Rank,Cut set\n1,A\n,B\n1,A\n,C\n"):
        assert [each.events for each in claims(text)["T"].cut_sets] == [("A", "B"), ("A", "C")]


def test_a_column_of_units_and_a_result_left_open(folder):
    found = claims("Gate,Result,Unit\nT,4.4,%\nG,n/a,-\n")
    assert {name: claim.probability for name, claim in found.items()} == {"T": 0.044}


@pytest.mark.parametrize("cell", ["{A, B}; {A, C}", "A*B + A*C", "(A B)\n(A C)"])
def test_a_cell_of_several_cut_sets(folder, cell):
    claim = claims(f'Gate,Cut sets,Probability\nT,"{cell}",0.044\n')["T"]
    assert [each.events for each in claim.cut_sets] == [("A", "B"), ("A", "C")]
    assert claim.probability == 0.044
