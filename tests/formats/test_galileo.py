import re
from dataclasses import replace
from math import exp

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.formats.load import ReadOptions, load
from ftlint.model.errors import InvalidModelError
from tests.helpers import ROOT, write

pytestmark = pytest.mark.usefixtures("folder")
SAMPLE = (ROOT / "tests/samples/lights.dft").read_text(encoding="utf-8")
EVENTS = "A lambda=1 dorm=0; B lambda=2 dorm=0; C lambda=3 dorm=0;"
PA, PB, PC = (1 - exp(-rate) for rate in (1, 2, 3))
A_FIRST = (1 - exp(-3)) / 3
A_THEN_B = 1 - 2 * exp(-1) + exp(-2)
TWO_STAGES = 1 - 2 * exp(-1)


def read(statements):
    write("m.dft", f"toplevel T; {EVENTS}\n{statements}")
    return load("m.dft", options=ReadOptions(mission_time=1))


@pytest.mark.parametrize(
    ("statements", "closed_form"),
    [
        ('"T" AND A "B" A;', PA * PB),
        ("T vot2 A B C;", PA * PB + PA * PC + PB * PC - 2 * PA * PB * PC),
        ("T 3of3 A B C;", PA * PB * PC),
        *((f"T pand{end} B A;", PA - A_FIRST) for end in ("", "-incl", "<=", "-excl", "<")),
        *((f"T por{end} A B;", A_FIRST) for end in ("", "-incl", "<=", "-excl", "<")),
        *((f"T {word} A B;", A_THEN_B) for word in ("csp", "wsp", "spare", "seq", "sand")),
        ("T and A B; S seq A B;", A_THEN_B),
        ("T csp A D; D lambda=2;", PA * PB),
        ("T or A; M mutex A B;", A_FIRST),
        ("T and A F; F fdep B A;", PC),
        ("T or A; F pdep = 0.25 B A;", 1 - exp(-1) * (1 - PB / 4)),
        ("T and A B; F fdep C T;", 1 - (1 - PA * PB) * exp(-3)),
        ("T lambda=1 phases=2;", TWO_STAGES),
        ("T lambda=1 phases=2; F fdep B T;", 1 - (1 - TWO_STAGES) * exp(-2)),
        ("T csp A D; D lambda=1 phases=2 dorm=0;", 1 - 2.5 * exp(-1)),
        ("T lambda=1 prob=0.4;", 0.4 * PA),
        ("T prob= 2e-5 dorm=1 ;", 2e-5),
        ("T shape=2 rate=4;", 1 - exp(-1 / 16)),
        ("T lambda=.5 res=0 cov=0 repl=1 repair=0 prio=2 interval=1;", 1 - exp(-0.5)),
        ("T or A; I 2insp4 A;", PA),
    ],
)
def test_meaning(statements, closed_form):
    figure = Analysis(read(statements)).gate("T").figure
    assert figure.exact
    assert figure.value == pytest.approx(closed_form, rel=1e-9)


@pytest.mark.parametrize(
    ("statements", "said"),
    [
        ("T csp A D; D lambda=2;", "DFTCalc takes it as cold: 1 spare (`D`)"),
        ("T hsp A B;", "`dorm` decides"),
        ("T and A F; F fdep B A;", "left out of the gate"),
        ("T or A; I insp3 A;", "1 inspection (`I`)"),
        ("T shape=2 rate=4;", "Weibull scale"),
    ],
)
def test_each_choice_is_named(statements, said):
    (notice,) = read(statements).notices
    assert said in notice


@pytest.mark.parametrize(
    ("statements", "place", "said"),
    [
        ("T lambda=1 repair=2;", "2;", "means repair"),
        ("T lambda=1 res=0.5;", "0.5", "transient"),
        ("T lambda=1 cov=0.9;", "0.9", "coverage"),
        ("T lambda=1 repl=3;", "3", "copies"),
        ("T lambda=1 maintain=3;", "3", "maintenance"),
        ('T aph="x.aph";', "x.aph", "phase-type"),
        ("T mean=3;", "3", "lognormal"),
        ("T lambda=1 shape=2;", "T", "no one failure law"),
        ("T lambda=1 phases=1.5;", "1.5", "whole number"),
        ("T lamda=1;", "lamda", "did you mean `lambda`"),
        ("T lambda=1 lambda=2;", "lambda=2", "twice"),
        ("T lambda=-1;", "-1", "negative"),
        ("T lambda=1,000;", "1,000", "can mean"),
        ("T lambda=1 dorm=2;", "2", "above 1"),
        ("T lambda=1 interval=1; I 2insp4 T;", "2insp4", "repairs `T`"),
        *((f"T or A; R {w} A B;", w, "repair unit") for w in ("ru", "ru_f", "ru_nd", "rbox")),
        ("T or A; R 2rep1 A;", "2rep1", "replacement"),
        ("T or A; R rdep A B;", "rdep", "rate dependency"),
        ("T or A; R pdep-bdmp=0.1 A B;", "pdep", "research"),
        ("T spare-claim-after-repair-claim-lr A B;", "spare", "research"),
        ("T fail~exponential(0.07);", "fail", "Kepler"),
        ("param x; T lambda=100*x;", "x", "no value for the parameter"),
        ("T 2of4 A B C;", "2of4", "has 3 inputs"),
        ("T adn A B;", "adn", "did you mean `and`"),
        ('T or A B; "C";', "C", "left over"),
        ('T or A; "X" "B" "C";', "X", "no gate type"),
        ("T or A D lambda=1;", "=", "needs a `;`"),
        ("T or A G and B C;", "and", "needs a `;`"),
        ("T or A B", "B", "has no `;`"),
        ("T or A X;", "X", "`X` is not defined"),
        ("T or A M; M mutex B C;", "M;", "has no output"),
        ("T or A; A prob=1;", "A prob", "defined twice"),
        ("T or A; toplevel B;", "B", "only one"),
        ("T pand-excl A B; F fdep C A B;", "pand", "can tie"),
        ("T sand A G; G or B C;", "sand", "whole branch"),
        ('T or "A;', '"', "quote never ends"),
        ("T or A; /* B;", "/*", "comment never ends"),
        ("<<<<<<< HEAD", "<", "merge conflict"),
    ],
)
def test_one_located_error(statements, place, said):
    with pytest.raises(InvalidModelError) as caught:
        read(statements)
    (finding,) = caught.value.findings
    assert said in finding.message
    assert (finding.span.line, finding.span.column) == (2, statements.index(place) + 1)


def test_the_mission_time_is_asked_for_and_never_assumed():
    model = load(str(write("m.dft", "toplevel T; T lambda=1;")))
    assert model.mission_time is None
    assert "--mission-time" in model.notices[0]


def test_a_file_of_too_many_words_is_refused(monkeypatch):
    monkeypatch.setattr("ftlint.formats.reading.MAX_VALUES", 50)
    with pytest.raises(InvalidModelError, match="limit of 50 values"):
        read("T or" + " A" * 50 + ";")


def test_quoted_names_may_hold_anything():
    model = read('T or "pump 1; a=b // c" "or"; "pump 1; a=b // c" prob=0.5; "or" prob=0.5;')
    assert model.gates["T"].inputs == ("pump 1; a=b // c", "or")


@pytest.mark.parametrize(
    "saved",
    [
        SAMPLE.encode("utf-8-sig"),
        SAMPLE.encode("utf-16"),
        SAMPLE.encode("cp1252"),
        SAMPLE.replace("\n", "\r\n\r\n").encode(),
        SAMPLE.replace(" ", "\xa0").encode(),
        SAMPLE.replace(" ", "\t").replace("=", " = ").rstrip().encode(),
        SAMPLE.replace('"', "").encode(),
        re.sub('"(.*?)"', "\u201c\\1\u201d", SAMPLE).encode(),
        re.sub(r"(\d)\.(\d)", r"\1,\2", SAMPLE).replace("e-", "E-0").encode(),
        re.sub(r"toplevel|\w+=| \w+ ", lambda found: found[0].upper(), SAMPLE).encode(),
    ],
    ids=lambda saved: "",
)
def test_a_file_as_people_save_it(saved, folder):
    (folder / "m.dft").write_bytes(saved)
    saved, clean = load("m.dft"), load(str(write("c.dft", SAMPLE)))
    assert replace(saved, path=clean.path, notices=saved.notices[-len(clean.notices) :]) == clean
