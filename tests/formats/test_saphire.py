import math

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.formats.load import ReadOptions, load
from ftlint.model.errors import InvalidModelError
from tests.helpers import ROOT, write


def event(kind, prob=0, rate=0, tau=0, mission=0, calculated=0):
    write("p.FTL", "P, T =\nT OR E\n^EOS\n")
    write("p.BEI", f"E, {kind}, , , 0, {prob}, {rate}, {tau}, {mission}, , , 0, {calculated}, Y\n")
    model = load("p.FTL")
    return model.events["E"], model.notices


def test_every_tree_is_a_top_and_the_data_is_found_beside_it():
    model = load(str(ROOT / "tests/samples/pumps.ftl"))
    pumping = 1 - 0.999 * (1 - (3 * 0.02**2 * 0.98 + 0.02**3))
    flood, no_pumping = Analysis(model).tops
    assert no_pumping.figure.value == pytest.approx(pumping, rel=1e-3)
    assert flood.figure.value * 8760 == pytest.approx(2.5 * pumping * 0.1, rel=1e-3)
    assert model.events["POWER"].error_factor == 3
    assert model.events["PUMP-1"].at("rate")[1:3] == (5, 31)
    assert model.cannot_hold == {"text", "sources", "scope", "moe"}


def test_a_list_brings_in_text_and_common_causes(folder):
    write("p.MARD", "p_Subs\\p.FTL\np_Subs\\p.BED\np_Subs\\p.BEC\np_Subs\\p.GTD\np_Subs\\p.ETL\n")
    write("p_Subs/P.ftl", "P, T =\nT OR CC G\nG = AND A\xa0B\n^EOS\nP, U =\nU NOR G A\nG AND B A\n")
    write("p_Subs/p.BED", "P =\nA , Valve sticks*; open , P\n")
    write("p_Subs/p.GTD", "P=\nG, Both valves, ,P\n")
    write("p_Subs/p.BEC", 'P =\nCC , 0, COM, PLUGCCFBETA, Two\n"2", A, B, BETA\n^EOS\n')
    model = load("p.MARD")
    assert model.tops == ("T", "U")
    assert (model.events["A"].text, model.gates["G"].text) == ("Valve sticks, open", "Both valves")
    assert model.events["CC"].common_cause_of == ("A", "B")
    assert [Analysis(model).occurs("U", failed) for failed in ([], ["A"], ["B"])] == [1, 0, 1]
    assert any("ETL" in notice for notice in model.notices)


def test_one_record_named_for_no_gate_has_its_roots_as_tops(folder):
    model = load(str(write("c.ftl", "CAFTA,TREE=\nT OR G X/1\nG AND A B\nU OR G\n")))
    assert (model.tops, list(model.events)) == (("T", "U"), ["X/1", "A", "B"])


def test_rates_are_kept_only_where_they_give_the_calculated_probability(folder):
    kept, _ = event(3, 1, 1e-3, 0, 100, f"{-math.expm1(-0.1):.3E}")
    assert (kept.rate, kept.exposure, kept.probability) == (1e-3, 100, None)
    other, notices = event(3, 1, 1e-3, 0, 100, "2.371E-002")
    assert (other.rate, other.probability) == (None, 0.02371)
    assert "`E`" in notices[0]
    assert event(5, 1, 1e-4, 10, 1000, "9.990E-004")[0].repair_time == 10
    assert event(7, 1, 1e-6, 720, 0, "3.599E-004")[0].check_interval == 720


def test_an_uncalculated_zero_is_never_read_as_zero(folder):
    assert event(1, 0.25)[0].probability == 0.25
    assert event(3, 1, 1e-3, 0, 100)[0].rate == 1e-3
    assert not event("C", 1)[0].has_number


def test_houses_and_people(folder):
    assert [event(kind)[0].state for kind in "TF"] == [True, False]
    assert event("X", calculated=0.01)[0].type == "human"


@pytest.mark.parametrize(
    ("gates", "line", "words"),
    [
        ("T XOR A B", 2, "no known gate type"),
        ("T 2/4 A B C", 2, "has 3 inputs"),
        ("T OR A S\nS TRAN", 3, "not in the file"),
        ("T OR A <PASS>", 2, "ignored"),
        ("T OR A\nG CONT B", 3, "out of place"),
        ("T OR A\nT OR B", 3, "twice"),
    ],
)
def test_refusals_have_their_place(folder, gates, line, words):
    with pytest.raises(InvalidModelError) as caught:
        load(str(write("p.ftl", f"P, T =\n{gates}\n^EOS\n")))
    assert words in caught.value.findings[0].message
    assert caught.value.findings[0].span.line == line


def test_a_list_cannot_reach_outside_its_folder(folder):
    write("other/p.FTL", "P, T =\nT OR A B\n")
    write("sent/p.MARD", "..\\other\\p.FTL\n")
    with pytest.raises(InvalidModelError, match="outside"):
        load("sent/p.MARD")
    assert load("sent/p.MARD", options=ReadOptions(allow_outside=True)).tops == ("T",)


def test_descriptions_keep_their_commas_and_only_one_of_the_project_is_a_title(folder):
    write("p.FTL", "P =\nP, T =\nT OR A\n")
    write("p.BED", "A, Valve sticks, then leaks, P\n")
    write("p.FTD", "T, No flow, at all, S, , P\n")
    model = load("p.FTL")
    assert model.events["A"].text == "Valve sticks, then leaks"
    assert (model.gates["T"].text, model.title) == ("No flow, at all", None)
    write("p.FAD", "P, Cooling plant, ,P\n")
    assert load("p.FTL").title == "Cooling plant"


def test_decimal_commas_do_not_shift_the_fields(folder):
    write("p.FTL", "P, T =\nT OR A\n")
    write("p.BEI", "A, 1, , , 0, 1,5E-003, 0, 0, 0, , , 0, 1,5E-003, Y, RANDOM, CD, P\n")
    with pytest.raises(InvalidModelError, match="over 17 fields"):
        load("p.FTL")


def test_a_list_names_no_file_by_its_full_path(folder):
    write("p.MARD", "C:\\models\\p.FTL\n")
    with pytest.raises(InvalidModelError, match="outside"):
        load("p.MARD")
