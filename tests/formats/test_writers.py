import csv
import io
import math
import random
import shutil
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from ruamel.yaml import YAML

from benchmarks.corpus import content, converted, scram_accepts
from ftlint.analysis.analysis import Analysis
from ftlint.formats.load import READERS, load
from ftlint.formats.writers import serialize
from ftlint.formats.writers.accounting import accounting_rows
from ftlint.model.errors import FtlintError
from ftlint.model.tree import Dependency, Group, NameList
from tests.enumeration import failing_cases, random_tree
from tests.helpers import EXAMPLES, ROOT, tree, write

pytestmark = pytest.mark.usefixtures("folder")
YML, XML = Path("out.ft.yaml"), Path("out.xml")
MODELS = sorted(
    [
        *EXAMPLES.rglob("*.ft.yaml"),
        *(ROOT / "tests/frozen").glob("*.yaml"),
        *(p for p in (ROOT / "tests/samples").iterdir() if p.suffix in (".yaml", *READERS)),
    ]
)
AWKWARD = [
    *"104 007 1E5 NO on null ~ <<  X169/170A-1 X169_170A-1 a.b -a a- a--b a,b a:b".split(),  # noqa: SIM905
    *"""#a a# [a] {a} *a &a !a %41 'a' "a" a\\b =1+1 é 泵 <a> ftlint-mission-time""".split(),  # noqa: SIM905
    *(
        "a b",
        "a: b",
        "a #b",
        "a\nb",
        "a\tb",
        "a\xa0b",
        "a\x1bb",
        "a\u2028b",
        "\U0001f6a8",
        "x" * 1100,
    ),
]


def accepted(model):
    back = converted(model, XML)
    assert not shutil.which("scram") or scram_accepts(XML)
    return back


@pytest.mark.parametrize("path", MODELS, ids=lambda path: path.name)
def test_yaml_keeps_every_key(path):
    model = load(str(path))
    back = converted(model, YML)
    assert content(back) == content(model)
    assert serialize(back, "again.yaml")[0] == YML.read_bytes()


@pytest.mark.parametrize("trip", [lambda model: converted(model, YML), accepted])
def test_awkward_names_come_back(trip):
    model = tree({"1 top": ("or", *AWKWARD)}, dict.fromkeys(AWKWARD, 0.1))
    back = trip(model)
    assert (back.tops, back.gates, back.events) == (model.tops, model.gates, model.events)


def test_any_yaml_reader_sees_names_as_text():
    converted(tree({"G": ("or", *AWKWARD)}, dict.fromkeys(AWKWARD, 0.1)), YML)
    other = YAML(typ="safe", pure=True)
    other.version = (1, 1)
    assert (
        list(other.load(YML.read_text(encoding="utf-8").replace("0.1", "1"))["events"]) == AWKWARD
    )


def test_any_text_comes_back():
    rng = random.Random(1)
    texts = [" ".join(rng.choices(AWKWARD[:-1], k=rng.choice((1, 3, 40)))) for _ in range(150)]
    texts += [" ".join(rng.choices(AWKWARD[:30], k=60)) for _ in range(50)]
    model = tree({}, {f"E{i}": {"text": t, "meta": {t: [t, 1, None]}} for i, t in enumerate(texts)})
    assert converted(model, YML).events == model.events


@pytest.mark.parametrize("trip", [lambda model: converted(model, YML), accepted])
def test_numbers_keep_every_bit(trip):
    rng = random.Random(2)
    numbers = [0.0, 1.0, 27 / 8760, *(rng.random() * 10 ** -rng.randrange(30) for _ in range(100))]
    events = {f"P{i}": number for i, number in enumerate(numbers)}
    events |= {f"F{i}": {"frequency": number} for i, number in enumerate(numbers)}
    events |= {f"R{i}": {"rate": n, "exposure": 1 / (n or 1)} for i, n in enumerate(numbers)}
    model = tree({"G": ("or", *events)}, events)
    assert trip(model).events == model.events


def test_yaml_keeps_units_and_claimed_digits_and_omits_what_a_record_gives():
    source = """
        ftlint: 1
        top: G

        failure_data:
          PART:
            type: human
            rate: 40 FIT
            check_interval: 2 wk
            traits: {zone: bay, crew: day}

        gates:
          G:
            at_least: {k: 1, of: [A, B]}
            claimed:
              probability: 1.30e-5

        events:
          A:
            data: PART
          B:
            data: PART
            mtbf: 3 y
            traits: {zone: []}
            type: basic
        """
    path = write("in.ft.yaml", source)
    assert serialize(load(str(path)), "out.yml")[0] == path.read_bytes()


@pytest.mark.parametrize("seed", range(25))
def test_open_psa_keeps_the_logic_of_random_trees(seed):
    model = random_tree(random.Random(seed), negation=True)
    back = accepted(model)
    assert back.tops == model.tops
    assert failing_cases(back) == failing_cases(model)


def test_open_psa_takes_repeated_inputs_and_trivial_votes():
    gates = {"G": (3, "A", "A", "H", "X", "Y"), "H": (2, "B", "C"), "X": ("xor", "B", "B")}
    model = tree(gates | {"Y": ("or", "C", "C")}, dict.fromkeys("ABC", 0.1))
    assert failing_cases(accepted(model)) == failing_cases(model)


def test_open_psa_keeps_every_static_result():
    model = replace(load(str(ROOT / "tests/frozen/static.ft.yaml")), exclusive=())
    before, after = Analysis(model), Analysis(accepted(model))
    assert len(model.tops) > 10
    for top in model.tops:
        assert after.gate(top).figure.value == pytest.approx(before.gate(top).figure.value, 1e-12)
        assert after.gate(top).figure.is_frequency == before.gate(top).figure.is_frequency
    said = " ".join(serialize(model, "out.xml")[1])
    assert all(f"`{key}`" in said for key in ("scope", "target", "claimed", "demands", "SURGE"))
    assert "`rate`" not in said


@pytest.mark.parametrize("alpha", [(0.9, 0.07, 0.03), (0.9, 0.07, 0.031), (1.0, 0.0, 0.0)])
def test_open_psa_keeps_staggered_alpha_factors(alpha):
    group = Group(name="CC", members=tuple("ABC"), alpha=alpha, testing="staggered")
    model = tree({"G": (2, *"ABC")}, dict.fromkeys("ABC", 0.01), groups={"CC": group})
    before, after = (Analysis(each).gate("G").figure.value for each in (model, accepted(model)))
    assert after == pytest.approx(before, rel=1e-12)


@pytest.mark.parametrize(
    ("kind", "more", "said"),
    [
        ("pand", {}, "`pand` gate `G`"),
        ("and", {"exclusive": (NameList(names=("A", "B")),)}, "`exclusive`"),
        ("and", {"dependencies": (Dependency(trigger="A", dependents=("B",)),)}, "`dependencies`"),
        ("and", {"phases": {"climb": 1.0}}, "`phases`"),
        ("and", {"groups": {"CC": Group(name="CC", members=("A", "B"), beta=0.1)}}, "group `CC`"),
    ],
)
def test_open_psa_refuses_what_would_change_a_result(kind, more, said):
    with pytest.raises(FtlintError, match=said):
        serialize(tree({"G": (kind, "A", "B")}, {"A": 0.1, "B": 0.2}, **more), "out.xml")


def test_accounting_rows():
    gates = {"T": ("and", "L", "R"), "L": ("or", "A", "S", "N"), "R": ("or", "A", "S", "H")}
    gates |= {"S": ("or", "B"), "N": {"kind": "not", "inputs": ("C",), "synthetic": True}}
    events = {"A": 0.1, "B": {"rate": 1e-3, "check_interval": 100.0}, "C": None, "H": True}
    rows = accounting_rows(tree(gates, events))
    assert [(row.name, row.data, row.exposure, row.used_in, row.repeated) for row in rows] == [
        ("A", "probability 0.1", None, ("L", "R"), "yes"),
        ("B", "rate 1e-3 /h, check interval 100 h", 100, ("S",), "in a repeated branch"),
        ("C", "", None, ("L",), "no"),
        ("H", "on", None, ("R",), "no"),
    ]
    assert rows[1].probability == pytest.approx(1 - math.exp(-0.1))


FORMULAS = ["=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t=1", "\r=1", "a;=1", "a\n=1", "a\x01"]
RISKY = tree({"=G": ("or", *FORMULAS)}, {f: {"text": f, "source": f} for f in FORMULAS})


@pytest.mark.parametrize("separator", ",;")
def test_no_csv_cell_is_a_formula(separator):
    text = serialize(RISKY, "out.csv")[0].decode("utf-8-sig")
    rows = list(csv.reader(io.StringIO(text), delimiter=separator))
    assert len(rows) == 1 + len(FORMULAS)
    assert not [cell for row in rows for cell in row if cell.strip().startswith(tuple("=+-@"))]


def test_a_workbook_holds_text_as_text_and_no_clock():
    data = serialize(RISKY, "out.xlsx")[0]
    book = openpyxl.load_workbook(io.BytesIO(data))
    assert book.active["A2"].value == "=1+1"
    assert {cell.data_type for row in book.active for cell in row if cell.value} == {"s"}
    assert book.properties.modified.year == 2000
