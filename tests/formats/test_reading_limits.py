from pathlib import Path

import pytest

from ftlint.formats import limits
from tests.formats.yaml_cases import errors_in, errors_of, model_of
from tests.helpers import ROOT, write

pytestmark = pytest.mark.usefixtures("folder")


def multiplied(form):
    rows = (f"  a{i + 1}: &a{i + 1} " + form.format(", ".join([f"*a{i}"] * 9)) for i in range(12))
    return "ftlint: 1\nmeta:\n  a0: &a0 {x: 1}\n" + "\n".join(rows)


def group(size):
    members = ", ".join(f"E{i}" for i in range(size))
    factors = ", ".join(["0.1"] * (size - 1))
    entry = f"{{members: [{members}], mgl: [{factors}]}}"
    return f"ftlint: 1\nevents: {{{members}}}\ncommon_cause: {{X: {entry}}}"


TOO_MUCH = {
    "nested past": "ftlint: 1\nmeta: " + "[" * 100_000,
    "limit of 50 levels": "ftlint: 1\nmeta:\n- &a0 x\n"
    + "".join(f"- &a{i + 1} [*a{i}]\n" for i in range(2000)),
    "aliases expand": multiplied("[{}]"),
    "aliases expand past": multiplied("{{<<: [{}]}}"),
    "no finished anchor": "ftlint: 1\nmeta: &a [*a]",
    "limit of 12": group(limits.MAX_GROUP_MEMBERS + 1),
    "200 phases": "ftlint: 1\nphases:\n" + "".join(f"  p{i}: 1\n" for i in range(201)),
}


@pytest.mark.parametrize("cause", TOO_MUCH)
def test_past_a_limit(cause):
    (error,) = errors_of(TOO_MUCH[cause])
    assert cause in error.message


def test_at_a_limit():
    assert model_of(group(limits.MAX_GROUP_MEMBERS)).groups
    assert model_of("ftlint: 1\nmeta: " + "[" * 49 + "]" * 49).meta


def test_file_size():
    with Path("big.yaml").open("wb") as file:
        file.truncate(limits.MAX_FILE_BYTES + 1)
    assert "32 MB" in errors_in("big.yaml")[0].message


def test_columns():
    row = "T,OR" + ",A" * limits.MAX_COLUMNS
    assert "16,384 columns" in errors_in(write("m.csv", row))[0].message


def test_values_are_counted_across_files(monkeypatch):
    monkeypatch.setattr("ftlint.formats.reading.MAX_VALUES", 100)
    write("a.yaml", f"meta: {[1] * 60}")
    assert "100 values" in errors_of(f"ftlint: 1\ninclude: a.yaml\nmeta: {[1] * 60}")[0].message


def test_includes_and_errors():
    for index in range(limits.MAX_INCLUDES + 2):
        write(f"{index}.yaml", f"ftlint: 1\ninclude: {index + 1}.yaml")
    assert "1,000 includes" in errors_in("0.yaml")[0].message
    errors = errors_of("ftlint: 1\nevents:\n" + "".join(f"  E{i}: 1\n" for i in range(2000)))
    assert len(errors) == limits.MAX_ERRORS + 1
    assert "stopped reading" in errors[-1].message


def test_the_manual_states_the_limits():
    page = (ROOT / "docs/format.md").read_text(encoding="utf-8").partition("## Reading limits")[2]
    for name, limit in vars(limits).items():
        if name.startswith("MAX_"):
            assert (f"| {limit >> 20} MB |" if "BYTES" in name else f"| {limit:,} |") in page, name


WIDE = " ".join(f"E{index}" for index in range(60))


@pytest.mark.parametrize(
    ("limit", "words"), [("MAX_VALUES", "50 values"), ("MAX_NODES", "50 gates and events")]
)
@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("m.yaml", f"ftlint: 1\nevents: {{{WIDE.replace(' ', ', ')}}}"),
        ("m.ftp", f"T + {WIDE}\nENDTREE"),
        ("m.ftl", f"P, T =\nT OR {WIDE}"),
        ("m.csv", f"T,OR,{WIDE}"),
        ("m.csv", f"T,OR,{WIDE.replace(' ', ',')}"),
        ("m.dft", "toplevel T; T lambda=1 phases=60;" + ";" * 50),
        (
            "m.xml",
            '<opsa-mef><define-gate name="T"><or>'
            + "".join(f'<event name="{name}"/>' for name in WIDE.split())
            + "</or></define-gate></opsa-mef>",
        ),
    ],
)
def test_every_format_keeps_the_same_limits(monkeypatch, limit, words, name, text):
    monkeypatch.setattr(f"ftlint.formats.reading.{limit}", 50)
    assert words in errors_in(write(name, text))[0].message
