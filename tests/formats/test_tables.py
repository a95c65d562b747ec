import io
import math
import zipfile

import openpyxl
import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.formats.load import ReadOptions, load
from ftlint.formats.sheets import workbook
from ftlint.model.errors import FtlintError, InvalidModelError
from tests.helpers import ROOT, write

SAMPLE = (ROOT / "tests/samples/lift.csv").read_text(encoding="utf-8")
FALL = (3 * 0.002**2 * 0.998 + 0.002**3) * (1 - math.exp(-2.5e-6 * 4380) * 0.9875)
DATA = "\nEvent,Probability\nA,0.1\nB,0.2\nC,0.3\n"


def top(path, **options):
    [solution] = Analysis(load(str(path), options=ReadOptions(**options))).tops
    return solution.figure.value


def refusal(path):
    with pytest.raises(InvalidModelError) as caught:
        load(str(path))
    [finding] = caught.value.findings
    return finding


def book(formats=(), **sheets):
    made = openpyxl.Workbook()
    made.remove(made.active)
    for name, rows in sheets.items():
        sheet = made.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for sheet, cell, style in formats:
        made[sheet][cell].number_format = style
    made.save("t.xlsx")
    return "t.xlsx"


@pytest.mark.parametrize(
    "text",
    [
        'Gate,Type,Inputs\nT,and,"A, G"\nG,OR gate,B;C\n' + DATA,
        "Name,Gate,Children\nT,AND,A G\nG,1 of 2,B C\n\nBasic events" + DATA,
        "Name,Type,Branch 1,Branch 2\nT,And,A,G\nG,Or,B,C\n" + DATA,
        "Name,Type,Inputs\nT,*,A,G\nG,+,B,C\n" + DATA,
        "T,AND,A,G\nG,OR,B,C\n" + DATA,
        "ID,Parent,Type,P\nT,,AND,\nA,T,basic,0.1\nG,T,OR,\nB,G,,0.2\nC,G,BE,30%\n",
        "ID,Name,Type,Gate,Parent,Q\nT,It fails,Top event,AND,-,-\nA,A sticks,Basic,,T,.1\n"
        "G,Either one,Intermediate,OR,T,\nB,B leaks,Basic,,G,.2\nC,C leaks,Basic,,G,.3\n",
        "Ref,Event,Type,Parent,P\nT,A t,AND\nA,A b,,T,.1\nG,G h,OR,T\nB,B c,,G,.2\nC,C d,,G,.3",
        "ID,Name,Type,k,Inputs\n1,T,vote,2,A G\n2,G,NAND,,-B -C\n" + DATA,
        "ID,Type,Parent,P\nT,OR,,\nG,AND,T,\nH,AND,T,\nA,,G,.1\nB,,G,.2\nA,,H,.1\nC,,H,.3\n",
    ],
)
def test_every_shape_gives_the_same_tree(folder, text):
    assert top(write("t.csv", text)) == pytest.approx(0.044)


def test_a_branch_written_out_twice_is_one_branch(folder):
    rows = "T,AND,\nG,OR,T\nH,OR,T\nS,AND,G\nA,,S\nB,,S\nS,AND,H\nA,,S\nB,,S\n"
    assert load(str(write("t.csv", "ID,Type,Parent\n" + rows))).gates["S"].inputs == ("A", "B")


def test_data_in_another_file_under_headers_of_the_users_own(folder):
    write("t.csv", "Knoten;Art;Inputs\nT;OR;Pump A, Pump B\n")
    write("d.tsv", "Knoten\tRate\tUnit\tZeit (d)\nPump A\t40\tFIT\t10\nPump B\t0,5\t/y\t1\n")
    columns = {"Knoten": "name", "art": "type", "Zeit": "exposure"}
    expected = -math.expm1(-40e-9 * 240 - 0.5 / 365)
    assert top("t.csv", extra=("d.tsv",), columns=columns) == pytest.approx(expected)
    with pytest.raises(FtlintError, match="`nme` is not a column's key"):
        top("t.csv", columns={**columns, "X": "nme"})


def test_what_a_row_says_is_kept_with_its_place(folder):
    model = load(str(write("t.csv", "Lift\nMission time:,5 h\n" + SAMPLE)))
    governor = model.events["GOVERNOR"]
    assert (model.title, model.mission_time) == ("Lift", 5)
    assert (governor.rate, governor.exposure) == (2.5e-6, 4380)
    assert (governor.text, governor.source) == ("The governor sticks", "Invented café data")
    assert governor.at("rate")[1:4] == (10, 38, 9)
    assert model.gates["FALL"].input_at(1)[1:4] == (4, 18, 8)
    assert model.cannot_hold == {"scope", "moe"}


def test_a_rate_beside_a_probability_must_give_it(folder):
    rows = "T,OR,A B,0.5\nA,,,0.095,1e-3,100\nB,,,0.3,1e-3,100,Ours\n"
    model = load(str(write("t.csv", "ID,Type,Inputs,Prob,Rate,Time,Owner\n" + rows)))
    assert [(e.rate, e.probability) for e in model.events.values()] == [(1e-3, None), (None, 0.3)]
    assert model.gates["T"].claimed.probability == 0.5
    assert all(any(name in notice for notice in model.notices) for name in ("`B`", "`Owner`"))


def semicolons(text):
    return text.replace(", ", "\0").replace(",", ";").replace("\0", ", ")


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("cp1252"),
        lambda text: text.replace("\n", "\r\n").rstrip().encode(),
        lambda text: text.replace(" ", "\xa0").encode(),
        lambda text: text.upper().encode(),
        lambda text: semicolons(text).replace("0.", "0,").encode(),
        lambda text: ("sep=;\n" + semicolons(text).replace('"', "")).encode(),
        lambda text: semicolons(text).replace(";", "\t").encode(),
        lambda text: text.replace("\n", "\n,,,\n\n").encode(),
        lambda text: text.replace("\n", ",,\n").encode(),
        lambda text: text.replace('",', '" , ').encode(),
        lambda text: ('Lift "B"; revision 2, draft\n\n' + text).encode(),
        lambda text: (text + text.partition("\n")[0]).encode(),
        lambda text: (text + "Total,,,,0.0185\nAll figures are invented\n").encode(),
        lambda text: text.replace("(per hour)", "\uff08h\u207b\u00b9\uff09").encode(),
        lambda text: text.replace("0.002", "2.0E-03").replace("0.0125", "1.25 %").encode(),
    ],
)
def test_a_file_as_people_save_it(folder, saved):
    (folder / "t.csv").write_bytes(saved(SAMPLE))
    assert top("t.csv") == pytest.approx(FALL)
    assert len(load("t.csv").events) == 5


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("ID,Type,Inputs,P\nT,OR,A\nA,,,0,5\n", 3, "more cells than the header"),
        ("ID,Type,Inputs,P,Source\nT,OR,A\nA,,,0,001\n", 3, "decimal comma"),
        ("ID;Type;Inputs;Rate;Time\nT;OR;A\nA;;;0,001;6.000\n", 3, "6000 or 6"),
        ('ID,Type,Inputs\nT,OR,"A\nG,OR,B\n', 2, "cannot be read"),
        ("ID,Type,Inputs\nT,spare,A B\n", 2, "not a type"),
        ("ID,Type,Inputs\nT,,A B\n", 2, "no gate type"),
        ("ID,Type,Inputs\nT,2oo4,A B C\n", 2, "contradict"),
        ("ID,Type,Inputs\nT,vote,A B C\n", 2, "needs its vote"),
        ("ID,Type,Inputs\nT,OR,A\nT,OR,B\n", 3, "twice"),
        ("ID,Type,Inputs\nT,OR,A\n,,B\n", 3, "no name"),
        ("ID,Type,Inputs\nT,OR,A PUMPP\nA,basic\nPUMP,basic\n", 2, "did you mean `PUMP`"),
        ("ID,Type,Parent\nT,OR\nA,,T\nB,,TT\n", 4, "has no row"),
        ("ID,Type,Parent,P\nT,OR\nA,,T,.1\nA,,T,.2\n", 4, "two different values"),
        ("ID,Type,Inputs,Beta\nT,OR,A\nA,,,0.1\n", 1, "cannot hold groups"),
        ("Gate,Type,Inputs,Event,P\nT,OR,G,A,.1\nG,OR,A B,B,.2\n", 1, "hold the names"),
        ("ID,Type,Inputs,Rate (x 1e6)\nT,OR,A\nA,,,3\n", 3, "not a rate"),
        ("Knoten,Art\nT,ODER\n", 1, "no row is a header"),
        ("ID,P\nA,0.1\n", 1, "no gates"),
    ],
)
def test_refusals_have_their_place(folder, text, line, words):
    finding = refusal(write("t.csv", text))
    assert words in finding.message
    assert finding.span.line == line


def test_a_workbook_with_percent_cells_and_numbers_for_names(folder):
    path = book(
        [("Data", "B3", "0.0%")],
        Cover=[["Revision 2"]],
        Tree=[["Lift"], [], [None, "Gate", "Type", "Inputs"], [None, "T", "AND", 104, "B"]],
        Data=[["Event", "Probability (%)"], [104.0, 10], ["B", 0.005]],
    )
    model = load(path)
    assert top(path) == pytest.approx(0.1 * 0.005)
    assert str(model.events["B"].at("probability")) == "t.xlsx:Data!B3"
    assert any("Cover" in notice for notice in model.notices)


def test_a_formula_without_its_result_is_not_an_empty_cell(folder):
    finding = refusal(
        book(S=[["ID", "Type", "Inputs", "P"], ["T", "OR", "A"], ["A", "", "", "=1/8"]])
    )
    assert (finding.span.cell, "no stored result" in finding.message) == ("S!D3", True)


def repacked(change):
    with zipfile.ZipFile(book(S=[["ID", "Type", "Inputs"], ["T", "OR", "A"]])) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    parts["xl/worksheets/sheet1.xml"] = change(parts["xl/worksheets/sheet1.xml"])
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as target:
        for name, data in parts.items():
            target.writestr(name, data)
    return packed.getvalue()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda xml: b'<!DOCTYPE a [<!ENTITY x "y">]>' + xml, "entities"),
        (lambda xml: xml + b"<c/>" * 3_000, "values"),
        (lambda xml: xml[:-30], "damaged"),
        (lambda xml: xml + b" " * 100_000, "unpacks to over"),
        (lambda xml: xml.replace(b'<row r="2"', b'<row r="999999999"'), "values"),
    ],
)
def test_bad_workbooks_are_refused(folder, monkeypatch, change, words):
    monkeypatch.setattr(workbook, "MAX_WORKBOOK_BYTES", 100_000)
    monkeypatch.setattr("ftlint.formats.reading.MAX_VALUES", 2_000)
    (folder / "t.xlsx").write_bytes(repacked(change))
    assert words in refusal("t.xlsx").message


def test_a_wrongly_stated_sheet_size_loses_no_row(folder):
    (folder / "t.xlsx").write_bytes(repacked(lambda xml: xml.replace(b"A1:C2", b"A1:A1")))
    assert load("t.xlsx").gates["T"].inputs == ("A",)
