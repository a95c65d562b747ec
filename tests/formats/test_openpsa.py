import math
import re
import shutil
import subprocess
from dataclasses import replace
from itertools import product
from pathlib import Path

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.formats.limits import MAX_XML_NESTING
from ftlint.formats.load import ReadOptions, load
from ftlint.model.errors import InvalidModelError
from ftlint.model.probability import event_probability
from tests.enumeration import occurs
from tests.helpers import ROOT, write

pytestmark = pytest.mark.usefixtures("folder")
needs_scram = pytest.mark.skipif(not shutil.which("scram"), reason="scram is not installed")
SAMPLE = (ROOT / "tests/samples/hoist.xml").read_text(encoding="utf-8")
A, B, C = (f'<basic-event name="{name}"/>' for name in "ABC")
MISSION = "<system-mission-time/>"


def tag(name, *parts, **given):
    attributes = "".join(f' {key}="{value}"' for key, value in given.items())
    inner = "".join(p if isinstance(p, str) else f'<float value="{p}"/>' for p in parts)
    return f"<{name}{attributes}>{inner}</{name}>"


def define(kind, called, *parts, **given):
    opening = f'<define-{kind} name="{called}"'
    return tag(f"define-{kind}", *parts, **given).replace(f"<define-{kind}", opening, 1)


def read(*parts, **options):
    write("m.xml", tag("opsa-mef", *parts))
    return load("m.xml", options=ReadOptions(**options))


def one_event(expression, *data, **options):
    gate = define("fault-tree", "T", define("gate", "G", A))
    return read(gate, tag("model-data", define("basic-event", "A", expression), *data), **options)


def refusal(*parts):
    with pytest.raises(InvalidModelError) as caught:
        read(*parts)
    return caught.value.findings


def by_scram():
    command = ["scram", "--probability", "true", "--ccf", "true", "m.xml"]
    report = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return float(re.search(r'<sum-of-products[^>]* probability="([^"]+)"', report)[1])


@pytest.mark.parametrize(
    ("formula", "truth"),
    [
        (tag("nand", A, B, C), lambda a, b, c: not (a and b and c)),
        (tag("nor", A, tag("nand", B, C)), lambda a, b, c: not a and b and c),
        (tag("xor", A, B, C), lambda a, b, c: a ^ b ^ c),
        (tag("xor", A), lambda a, b, c: a),
        (tag("iff", A, tag("or", B, C)), lambda a, b, c: a == (b or c)),
        (tag("imply", tag("not", A), tag("imply", B, C)), lambda a, b, c: a or not b or c),
        (tag("and", tag("not", tag("not", A)), tag("nor", B)), lambda a, b, c: a and not b),
        (tag("atleast", A, A, B, C, min=3), lambda a, b, c: 2 * a + b + c >= 3),
        (tag("atleast", A, B, min=0), lambda a, b, c: True),
        (tag("cardinality", A, B, C, min=1, max=2), lambda *x: 1 <= sum(x) <= 2),
        (tag("cardinality", A, B, C, min=0, max=1), lambda *x: sum(x) <= 1),
        (tag("cardinality", A, B, C, min=2, max=3), lambda *x: sum(x) >= 2),
        (tag("or", A, '<constant value="false"/>'), lambda a, b, c: a),
        ('<constant value="true"/>', lambda a, b, c: True),
    ],
)
def test_connectives(formula, truth):
    model = read(define("gate", "G", formula))
    assert model.tops == ("G",)
    assert [name for name, gate in model.gates.items() if not gate.synthetic] == ["G"]
    for case in product((False, True), repeat=3):
        failed = {name for name, on in zip("ABC", case, strict=True) if on}
        assert occurs(model, "G", failed) == bool(truth(*case))


def test_made_up_names_never_take_one_of_the_users():
    used = "".join(f'<event name="{name}"/>' for name in ("G_1", "NOT_A", "TRUE"))
    nested = tag("and", A, B), tag("not", A), '<constant value="true"/>'
    model = read(define("gate", "G", tag("and", *nested, used)))
    assert len(set(model.gates["G"].inputs)) == 6
    assert all(model.events[name].type == "basic" for name in ("G_1", "NOT_A", "TRUE"))


def test_private_names_belong_to_their_container():
    def tree(name, *more):
        top = define("gate", "TOP", tag("or", '<event name="X"/>', *more), role="private")
        return define("fault-tree", name, top, define("basic-event", "X", 0.1, role="private"))

    public = define("fault-tree", "P", define("gate", "ALL", '<event name="X"/>'))
    model = read(tree("F"), tree("H", '<gate name="F.TOP"/>'), public, define("basic-event", "X"))
    assert model.gates["H.TOP"].inputs == ("H.X", "F.TOP")
    assert model.gates["ALL"].inputs == ("X",)
    assert model.tops == ("H.TOP", "ALL")


def test_a_model_in_several_files_keeps_each_place():
    write("data.xml", "<open-psa>\n\n  " + define("basic-event", "A", 0.25) + "</open-psa>")
    model = read(define("gate", "G", A), extra=("data.xml", "./data.xml", "m.xml"))
    assert model.events["A"].probability == 0.25
    assert str(model.events["A"].span) == "data.xml:3:29"


def test_xfta_dialect_on_one_line():
    value = tag("exponential", tag("lognormal-deviate", 1e-3, 1, 0.95), "<mission-time/>")
    body = define("gate", "G", tag("or", A, A)) + define("basic-event", "A", value)
    text = write("m.opsa", f"<!DOCTYPE open-psa><open-psa>{body}</open-psa>").read_text()
    model = load("m.opsa", options=ReadOptions(mission_time=10))
    event = model.events["A"]
    assert (event.rate, event.error_factor, model.mission_time, model.notices) == (
        1e-3,
        None,
        10,
        (),
    )
    assert event.span.column == text.rindex('"A"') + 2


def test_rates_times_labels_and_attributes_are_kept():
    write("m.xml", SAMPLE)
    model = load("m.xml")
    drive, limiter = model.events["DRIVE"], model.events["LIMITER"]
    assert (drive.rate, drive.error_factor, drive.data) == (2.5e-5, 3, "drive-rate")
    assert (limiter.rate, limiter.check_interval, limiter.exposure) == (1e-5, 730, None)
    assert model.events["ROPE"].source == "Invented"
    assert model.gates["LOAD_FALLS"].text == "The load falls from the café's goods hoist"
    assert model.cannot_hold == {"scope", "moe"}
    assert model.mission_time == 8760
    assert "8760 h" in model.notices[0]


def test_other_attributes_go_under_meta():
    listed = '<attribute name="room" value="12"/><attribute name="flavor" value="undeveloped"/>'
    event = one_event(tag("attributes", listed) + '<float value="0.1"/>').events["A"]
    assert (event.meta, event.type) == ({"room": "12"}, "undeveloped")


@needs_scram
@pytest.mark.parametrize(
    "expression",
    [
        tag("exponential", 1e-5, MISSION),
        tag("exponential", 1e-5, tag("div", MISSION, 2)),
        tag("Weibull", 2e4, 1.7, 0, MISSION),
        tag("Weibull", 2e4, 0.7, 500, MISSION),
        tag("GLM", 0.01, 1e-3, 0.02, 30),
        tag("GLM", 0.01, 1e-3, 0.02, MISSION),
        tag("GLM", 0, 1e-5, 0, MISSION),
        tag("periodic-test", 1e-4, 720, 100, MISSION),
        tag("periodic-test", 1e-4, 730, 730, MISSION),
        tag("periodic-test", 1e-4, 720, 4740, 2000),
        tag("periodic-test", 7e-4, 4e-4, 4020, 4740, MISSION),
        tag("periodic-test", 1e-3, 0.01, 120, 50, 1000),
        tag("periodic-test", 1e-3, 1e-3, 120, 50, 1000),
        tag("lognormal-deviate", -7, 0.5),
        tag("uniform-deviate", 0.1, 0.4),
        tag("beta-deviate", 2, 300),
        tag("gamma-deviate", 2, 1e-3),
        tag("histogram", 0, tag("bin", 0.1, 3), tag("bin", 0.5, 1)),
        tag("sub", 1, tag("pow", tag("sub", 1, 0.01), tag("mod", 17, 5))),
        tag("mean", tag("min", 0.3, 0.2), tag("abs", tag("neg", 0.1)), tag("div", "<pi/>", 5, 2)),
        tag("ite", tag("gt", MISSION, 100), 0.25, 0.5),
        tag(
            "switch",
            tag("case", '<bool value="false"/>', 0.1),
            tag("case", tag("eq", 1, 1), 0.2),
            1,
        ),
    ],
)
def test_expressions_agree_with_scram(expression):
    model = one_event(expression)
    assert event_probability(model.events["A"], model) == pytest.approx(by_scram(), rel=1e-5)


@needs_scram
@pytest.mark.parametrize(
    ("kind", "factors"),
    [
        ("beta-factor", {3: 0.2}),
        ("MGL", {2: 0.2, 3: 0.4}),
        ("alpha-factor", {1: 0.7, 2: 0.2, 3: 0.1}),
        ("phi-factor", {1: 0.7, 2: 0.2, 3: 0.1}),
    ],
)
def test_groups_agree_with_scram(kind, factors):
    listed = tag("factors", *(tag("factor", f, level=level) for level, f in factors.items()))
    total = tag("distribution", tag("exponential", 1e-5, MISSION))
    model = read(
        define("fault-tree", "T", define("gate", "G", tag("or", tag("and", A, B), C))),
        define("CCF-group", "CC", tag("members", A, B, C), total, listed, model=kind),
    )
    assert Analysis(model).gate("G").figure.value == pytest.approx(by_scram(), rel=1e-5)


def test_an_error_factor_is_moved_to_the_95th_percentile():
    event = one_event(tag("lognormal-deviate", 1e-3, 3, 0.99)).events["A"]
    assert event.error_factor == pytest.approx(3 ** (1.644854 / 2.326348), rel=1e-6)


def test_years_become_hours_unless_the_units_are_mixed():
    rate = define("parameter", "r", 0.1, unit="years-1")
    model = one_event(tag("exponential", '<parameter name="r"/>', 2), rate)
    assert model.events["A"].exposure == 2 * 8760
    assert event_probability(model.events["A"], model) == pytest.approx(1 - math.exp(-0.2))
    with pytest.raises(InvalidModelError, match="not both in hours"):
        one_event(tag("exponential", '<parameter name="r"/>', MISSION), rate)


@pytest.mark.parametrize(
    ("part", "said"),
    [
        (define("event-tree", "LOCA", "<initial-state/>"), "1 event tree (`LOCA`)"),
        (define("house-event", "H"), "false is taken"),
        (define("basic-event", "B", tag("uniform-deviate", 0, 0.1)), "uncertainty is left out"),
        (define("basic-event", "B", tag("mul", 1e-6, MISSION)), "then held fixed"),
        ("", "never defined, so with no number: 1 event (`A`)"),
    ],
)
def test_what_is_passed_over_is_named(part, said):
    assert any(said in notice for notice in read(define("gate", "G", A), part).notices)


@pytest.mark.parametrize(
    ("part", "said"),
    [
        (define("substitution", "S"), "substitution"),
        (define("alignment", "S"), "alignment"),
        ('<include file="other.xml"/>', "is not followed"),
        (define("gait", "S"), "did you mean `define-gate`"),
        (define("gate", "G", B), "defined twice"),
        (define("gate", "H", '<gate name="GG"/>'), "not defined as a gate; did you mean `G`"),
        (define("gate", "H", '<gate name="H"/>'), "its own causes"),
        (define("gate", "H", A, B), "2 formulas"),
        (define("gate", "H", tag("pand", A, B)), "`<pand>` is not an Open-PSA formula"),
        (define("gate", "H", tag("iff", A, B, C)), "takes 2 inputs"),
        (define("gate", "H", tag("atleast", A, B, min=3)), "`k` must be from 1 to 2"),
        (define("gate", "H", tag("atleast", A, B)), "has no `min`"),
        (define("gate", "H", tag("or", A, "B")), "loose text `B`"),
        (define("basic-event", "B", 1.5), "not a probability"),
        (define("basic-event", "B", '<float value="NaN"/>'), "not a number"),
        (define("basic-event", "B", '<float value="1,000"/>'), "can mean 1000 or 1"),
        (define("basic-event", "B", tag("div", 1, 0)), "has no value"),
        (define("basic-event", "B", tag("exponential", -1, -1)), "has no value"),
        (define("basic-event", "B", tag("periodic-test", *[1] * 11)), "with 11 arguments"),
        (define("basic-event", "B", '<extern-function name="f"/>'), "`<extern-function>`"),
        (define("basic-event", "B", '<parameter name="p"/>'), "not defined as a parameter"),
        (
            define("basic-event", "B", '<parameter name="p"/>')
            + define("parameter", "p", tag("neg", '<parameter name="p"/>')),
            "depends on itself",
        ),
        (define("component", "x" * 300, define("gate", "y" * 300, A)), "500 characters"),
        ("<and>", "`<and>` on line 2 is not closed"),
        ("<label>R & D</label>", "out of place"),
        ("<<<<<<< HEAD\n", "merge conflict"),
    ],
)
def test_one_located_error(part, said):
    (finding,) = refusal(define("gate", "G", A), "\n", part)
    assert said in finding.message
    assert finding.span.line == 2


@pytest.mark.parametrize(
    "doctype",
    [
        '<!DOCTYPE opsa-mef [<!ENTITY a "5"><!ENTITY x "&a;&a;&a;">]>',
        '<!DOCTYPE opsa-mef [<!ENTITY x SYSTEM "digit.txt">]>',
        '<!DOCTYPE opsa-mef SYSTEM "digit.dtd">',
        "",
    ],
)
def test_entities_are_refused_and_never_dropped(doctype):
    write("digit.txt", "5")
    write("digit.dtd", '<!ENTITY x "5">')
    write("m.xml", doctype + tag("opsa-mef", define("basic-event", "A", '<float value="0.&x;1"/>')))
    with pytest.raises(InvalidModelError) as caught:
        load("m.xml")
    assert "expands no entities" in caught.value.findings[0].help


def test_deep_formulas_and_long_chains_of_parameters():
    def nested(depth):
        return define("gate", "G", "<and>" * depth + A + "</and>" * depth)

    assert occurs(read(nested(40)), "G", {"A"})
    assert len(read(nested(MAX_XML_NESTING - 3)).gates) == MAX_XML_NESTING - 3
    assert "nest over the limit" in refusal(nested(100_000))[0].message
    chain = [define("parameter", f"p{i}", f'<parameter name="p{i + 1}"/>') for i in range(3000)]
    model = one_event('<parameter name="p0"/>', *chain, define("parameter", "p3000", 0.5))
    assert model.events["A"].probability == 0.5


def upper_case_markup(text):
    return re.sub(r"</?[\w-]+| (name|value|role|min|model)=", lambda found: found[0].upper(), text)


@pytest.mark.parametrize(
    "saved",
    [
        SAMPLE.encode("utf-8-sig"),
        SAMPLE.encode("utf-16"),
        SAMPLE.encode("cp1252"),
        SAMPLE.replace("UTF-8", "macintosh").encode("mac-roman"),
        SAMPLE.replace("UTF-8", "windows-1251").encode(),
        SAMPLE.replace("\n", "\r\n").encode(),
        SAMPLE.replace(" ", "\xa0").encode(),
        ("\n\n" + SAMPLE).encode(),
        SAMPLE.partition("\n")[2].replace("\n", "").encode(),
        SAMPLE.replace("café's", "cafe")
        .replace('"', "'")
        .replace("cafe", "caf&#233;&apos;s")
        .encode(),
        re.sub(r'(value="\d)\.', r"\1,", SAMPLE).replace("5e-", "5E-0").encode(),
        upper_case_markup(SAMPLE).encode(),
        SAMPLE.replace("<opsa-mef", '<opsa-mef xmlns="urn:example"').encode(),
    ],
    ids=lambda saved: "",
)
def test_a_file_as_people_save_it(saved, folder):
    (folder / "m.xml").write_bytes(saved)
    saved, clean = load("m.xml"), load(str(write("c.xml", SAMPLE)))
    assert replace(saved, path=clean.path, notices=saved.notices[-len(clean.notices) :]) == clean


def test_a_declared_code_page_is_no_guess():
    text = '<?xml version="1.0" encoding="windows-1251"?>' + tag(
        "opsa-mef", define("basic-event", "A", tag("label", "\u0416\u0438\u043b"), 0.1)
    )
    Path("m.xml").write_bytes(text.encode("cp1251"))
    model = load("m.xml")
    assert (model.events["A"].text, model.notices) == ("\u0416\u0438\u043b", ())


def test_a_time_in_days_is_not_taken_for_hours():
    def timed(unit):
        law = tag("exponential", 1e-5, f'<float value="30" unit="{unit}"/>')
        return read(define("basic-event", "A", law)).events["A"]

    assert timed("h").exposure == 30
    with pytest.raises(InvalidModelError, match="not both in hours"):
        timed("days")


@pytest.mark.parametrize(
    ("formula", "value", "words"),
    [
        ('<basic-event name="A" negated="true"/>', 0.1, "no `negated`"),
        (tag("atleast", A, B, min=1, max=1), 0.1, "no `max`"),
        ('<basic-event name="B"><float value="0.1"/></basic-event>', 0.1, "cannot hold `<float>`"),
        (A, '<float value="2" exponent="-3"/>', "no `exponent`"),
    ],
)
def test_nothing_in_a_formula_or_a_number_is_passed_over(formula, value, words):
    with pytest.raises(InvalidModelError, match=words):
        read(define("gate", "T", formula), define("basic-event", "A", value))


def test_an_attribute_that_is_not_read_is_named():
    assert "`probability`" in read(define("basic-event", "A", probability=0.1)).notices[0]
