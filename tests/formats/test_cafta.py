import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.formats.load import ReadOptions, load
from ftlint.model.errors import InvalidModelError
from tests.helpers import ROOT, write

SAMPLE = ROOT / "tests/samples/pumps.ftp"
TREE = """
    TOP + FAN PIPE SWITCH OFF BOTH
    ENDTREE
    PROCESS TOP
    IMPORT
     4.310682E-03 FAN
     5.000000E-01 PIPE
     -1.000000E+00 SWITCH
     0 OFF
     1E-4 BOTH
     0.3 SPARE
    **DBNAME: C:\\models\\Plant.rr
"""
EVENTS = """
    NAME,Prob,C,FACTOR,UNITS,DESC,SOURCE,SYM,TYPE,RATE,Constituents
    FAN,0.004310682,3,STANDBY,,"Fan seizes, hot",,U,FANS,,
    PIPE,0.5,1,100,H,Pipe splits,Log,B,,5e-3,
    SWITCH,-1,,,,\x02,,H,,,
    OFF,0,-,,,Not in this mode,,E,,,
    BOTH,2e-4,,2e-4,,Shared,,Y,,,"FAN,PIPE,ELSEWHERE"
"""
CODES = "TYPE,RATE,UNITS,DESC,SOURCE\nFANS,3e-6,H,Fans,Book\nSTANDBY,2,M,,\n"


def errors(text):
    with pytest.raises(InvalidModelError) as caught:
        load(str(write("t.ftp", text)))
    return [(each.rule, each.span.line, each.message) for each in caught.value.findings]


def test_votes_negations_wrapped_lines_and_yearly_initiators():
    model = load(str(SAMPLE))
    pumping = 1 - 0.999 * (1 - (3 * 0.02**2 * 0.98 + 0.02**3))
    flood, no_pumping = Analysis(model).tops
    assert no_pumping.figure.value == pytest.approx(pumping)
    assert flood.figure.value * 8760 == pytest.approx(2.5 * pumping * 0.1)
    assert [name for name, gate in model.gates.items() if gate.synthetic] == ["NOT_DRAIN-CLEAR"]
    assert model.gates["NO-PUMPING"].input_at(1)[1:4] == (4, 6, 9)
    assert model.cannot_hold == {"text", "sources", "scope", "moe"}


def test_the_database_adds_only_what_agrees_with_the_tree(folder):
    write("plant.csv", EVENTS)
    write("PLANT-tc.csv", CODES)
    write("plant-GT.csv", "NAME,DESC\nTOP,No cooling\n")
    model = load(str(write("t.ftp", TREE)))
    fan, pipe, switch, off, both = model.events.values()
    assert (fan.rate, fan.exposure, fan.probability) == (3e-6, 1440, None)
    assert (fan.text, fan.source, fan.type) == ("Fan seizes, hot", "Book", "undeveloped")
    assert (pipe.rate, pipe.probability) == (None, 0.5)
    assert (switch.has_number, switch.text, switch.type) == (False, None, "human")
    assert (off.type, off.state) == ("house", False)
    assert (both.probability, both.common_cause_of) == (1e-4, ("FAN", "PIPE"))
    assert model.gates["TOP"].text == "No cooling"
    assert model.cannot_hold == {"scope", "moe"}
    for words, name in (("do not give", "PIPE"), ("another value", "BOTH"), ("no gate", "SPARE")):
        assert any(words in notice and name in notice for notice in model.notices)


def test_given_tables_fill_an_empty_import(folder):
    write("t.ftp", "TOP + PIPE\nENDTREE\nIMPORT\n")
    model = load("t.ftp", options=ReadOptions(extra=(str(write("data.csv", EVENTS)),)))
    assert (model.tops, model.events["PIPE"].probability) == (("TOP",), 0.5)


def test_a_table_of_results_named_like_the_tree_is_not_its_database(folder):
    write("t.csv", "Gate,Probability\nTOP,0.5\nPIPE,0.25\n")
    model = load(str(write("t.ftp", "TOP + PIPE\nENDTREE\n")))
    assert model.events["PIPE"].probability is None
    assert any("t.csv" in notice for notice in model.notices)


@pytest.mark.parametrize(
    ("text", "rule", "line", "words"),
    [
        ("T + A\nG ? A B\nENDTREE\n", "invalid-file", 2, "gate type"),
        ("T + A\nT * A B\nENDTREE\n", "duplicate-name", 2, "twice"),
        ("T + A B\n", "invalid-file", 1, "cut short"),
        ("T 3 A B\nENDTREE\n", "invalid-file", 1, "from 1 to 2"),
        ("T + A\nENDTREE\nPROCESS X\n", "undefined-name", 3, "`X`"),
        ("T + A\nENDTREE\nIMPORT\n 1.5 A\n", "invalid-file", 4, "above 1"),
        ("T + A\nENDTREE\nIMPORT\n 0.5 A\n 0.4 A\n", "duplicate-name", 5, "twice"),
        ("T + A\nENDTREE\nTRUE A\n", "invalid-file", 3, "`TRUE`"),
    ],
)
def test_refusals_have_their_place(folder, text, rule, line, words):
    [found] = errors(text)
    assert found[:2] == (rule, line)
    assert words in found[2]


def test_a_made_up_name_never_takes_the_users(folder):
    model = load(str(write("t.ftp", "T * -A NOT_A\nENDTREE\nIMPORT\n .1 A\n .5 NOT_A\n")))
    assert Analysis(model).tops[0].figure.value == pytest.approx(0.45)


def test_a_line_continues_a_gate_only_when_indented_further(folder):
    text = "**CHAR32\n  T + A G\n  G 2 B C\n     LIMIT D\n  ENDTREE\n"
    gates = load(str(write("t.ftp", text))).gates
    assert (gates["T"].inputs, gates["G"].inputs) == (("A", "G"), ("B", "C", "LIMIT", "D"))
