"""Sheets that an engineer reads at a glance, and a program can easily read as something else."""

import openpyxl
import pytest

from ftlint.formats.load import load
from tests.formats.test_tables import book, refusal
from tests.helpers import write

pytestmark = pytest.mark.usefixtures("folder")


def event(header, cells):
    return load(str(write("t.csv", f"ID,Type,Inputs,{header}\nT,OR,A\nA,,,{cells}\n"))).events["A"]


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Rate,Unit,Test interval,Unit", "2000,FIT,6,months"),
        ("Rate,Test interval,Unit", "2e-6,6,months"),
        ("Rate,Test interval,Unit", "2,4380,per 1e6 h"),
        ("Unit,Rate,Test interval", "FPMH,2,4380"),
        ("Rate,Test interval,Time unit", "2e-6,0.5,y"),
        ("MTBF,Test interval,Units", f"{5e5 / 730!r},6,mo"),
        ("Rate (10^-6/h),Test interval in months", "2,6"),
        ("Rate (1E-6 /h),Test interval,Unit", "2,4380,-"),
    ],
)
def test_a_unit_goes_with_its_number(header, cells):
    read = event(header, cells)
    assert (read.rate, read.check_interval) == pytest.approx((2e-6, 4380))


def test_a_row_of_units_under_the_header():
    read = event("Probability,Rate,Test interval\n,,,[-],[1/y],days", ",\uff12,3")
    assert (read.rate, read.check_interval) == (2 / 8760, 72)


def test_the_unit_of_a_probability():
    for cells in ("2,%", "0.02,per demand", "0.02,probability"):
        assert event("Probability,Unit", cells).probability == 0.02
    for unit in ("per hour", "FIT", "1/y"):
        write("t.csv", f"ID,Type,Inputs,Probability,Unit\nT,OR,A\nA,,,0.02,{unit}\n")
        assert "not a probability" in refusal("t.csv").message


def test_a_unit_in_the_format_of_a_cell():
    rows = [["ID", "Type", "Inputs", "Rate", "Time"], ["T", "OR", "A"], ["A", None, None, 2, 3]]
    styles = [("S", "D3", '0.0E+00" /y"'), ("S", "E3", r"0\ \d;\-0")]
    read = load(book(styles, S=rows)).events["A"]
    assert (read.rate, read.exposure) == (2 / 8760, 72)


def test_a_merged_cell_stands_in_each_of_its_rows():
    rows = [["ID", "Type", "Parent", "Rate", "Test interval"], [], ["T", "OR"]]
    rows += [["A", None, "T", 1e-6, 100], ["B", None, None, 2e-6]]
    made = openpyxl.load_workbook(book(Notes=[["Read me"]], Tree=rows))
    for merged in ("A1:A2", "B1:B2", "C4:C5", "E4:E5"):
        made["Tree"].merge_cells(merged)
    made.save("t.xlsx")
    model = load("t.xlsx")
    assert (model.gates["T"].inputs, model.events["B"].check_interval) == (("A", "B"), 100)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("ID,Type,Inputs\nT,OR,A + B", "`+` among the inputs"),
        ("ID,Type,Parent,Rate,Test interval (d)\nT,OR\nA,,T,1e-6,0", "0 as `check_interval`"),
        ("ID,Type,Parent,Rate,P\nT,OR\nA,,T,1e-6,0.0E+00", "0 as `probability`"),
        ("ID,Type,Parent,P\nT,OR\nA,,T,.1\nB,,,.2", "`B` has no parent"),
        ("ID,Type,Inputs,Description,P\nT,OR,A,B\nA,,,,.1\nB,,,,.2", "no input of `T`"),
        ("ID,Type,Input 1,Other input,P\nT,OR,A,B\nA,,,,.1\nB,,,,.2", "no input of `T`"),
    ],
)
def test_what_has_two_readings_is_refused(text, words):
    assert words in refusal(write("t.csv", text)).message


def test_what_looks_blank_may_be_a_name():
    text = "ID,Type,Input 1,Input 2,P\nT,OR,H,NA\nNA,,-,n/a,.1\nH,house,,,1.0\nX,,,,.2"
    model = load(str(write("t.csv", text)))
    assert (model.gates["T"].inputs, model.events["H"].state) == (("H", "NA"), True)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("All rates per million hours\nID,Type,Inputs\nT,OR,A", "per million"),
        ("T,OR,Pump fails", "`Pump` and `fails`"),
        ("T,PRIORITY,G,C\nG,OR,A,B", "T PRIORITY G C"),
        ("ID,Type,k,Inputs\nT,OR,2,A B C", "T: k"),
    ],
)
def test_what_is_passed_over_is_named(text, words):
    assert words in " ".join(load(str(write("t.csv", text))).notices)


def test_lines_above_the_header_that_are_no_title():
    text = "sep=;\nMission duration;30;days\nID;Type;Parent;P\nT;OR\nA;;T;0,1"
    model = load(str(write("t.csv", text)))
    assert (model.title, model.mission_time, model.notices) == (None, 720, ())
