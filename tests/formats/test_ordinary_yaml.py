"""A file as people save or type it reads like a clean one, or is refused with the cause."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from ftlint.formats.disk import write_file
from ftlint.formats.load import load
from ftlint.model.errors import FtlintError
from tests.formats.yaml_cases import errors_in, errors_of, model_of, one_event
from tests.helpers import ROOT

pytestmark = pytest.mark.usefixtures("folder")
CLEAN = (ROOT / "tests/samples/skid.ft.yaml").read_text(encoding="utf-8")
VARIANTS = {
    **{
        encoding: CLEAN.encode(encoding)
        for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
    },
    "stray byte": CLEAN.encode().replace("°".encode(), b"\xb0"),
    "crlf": CLEAN.replace("\n", "\r\n").encode(),
    "cr": CLEAN.replace("\n", "\r").encode(),
    "end-of-file mark": CLEAN.encode() + b"\x1a",
    "no-break spaces": CLEAN.replace(" ", "\u00a0").encode(),
    "trailing blanks": CLEAN.replace("\n", " \t\n\t\n").encode(),
    "document marks": f"---\n{CLEAN}...\n---\n".encode(),
    "directive": f"%YAML 1.2\n---\n{CLEAN}".encode(),
    "upper-case keys": re.sub(r"\b[a-z_-]+:(?!.*valve\")", lambda m: m[0].upper(), CLEAN).encode(),
    "spaces in keys": CLEAN.replace("mission_time", "Mission time").encode(),
    "decimal commas": re.sub(r"(?<!\[0)(?<!, 0)\.(?=\d)", ",", CLEAN).encode(),
    "other words": CLEAN.replace("true", "Yes").replace("2999-03-25", "25.3.2999").encode(),
    "quoted numbers": CLEAN.replace("0.0025", "'0.25 %'").encode(),
}


@pytest.mark.parametrize("name", VARIANTS)
def test_it_reads_like_the_clean_file(name):
    clean = model_of(CLEAN)
    assert VARIANTS[name] != CLEAN.encode()
    Path("m.ft.yaml").write_bytes(VARIANTS[name])
    saved = load("m.ft.yaml")
    assert replace(saved, notices=()) == clean
    assert bool(saved.notices) == (name in ("cp1252", "stray byte"))


@pytest.mark.parametrize(
    ("encoding", "word"),
    [("cp1251", "\u0416"), ("gbk", "\u6cf5"), ("cp932", "\u5f01"), ("cp949", "\ubb3c")],
)
def test_another_code_page_is_not_guessed_in_silence(encoding, word):
    Path("m.ft.yaml").write_bytes(one_event(f"text: No {word} flow").encode(encoding))
    (notice,) = load("m.ft.yaml").notices
    assert f"Windows-1252; if `{word.encode(encoding).decode('cp1252')}` is not" in notice


@pytest.mark.parametrize("name", ["m.csv", "m.ftp", "m.ftl"])
def test_every_format_names_a_merge_conflict(name):
    Path(name).write_bytes(b"T,OR,A\n<<<<<<< HEAD\nG,OR,B\n=======\n>>>>>>> other\n")
    (error,) = errors_in(name)
    assert (error.span.line, "merge conflict" in error.message) == (2, True)


def test_what_is_not_text_is_refused():
    Path("m.ft.yaml").write_bytes(b"PK\3\4\0\0" + bytes(range(256)))
    assert "save it as UTF-8" in errors_in("m.ft.yaml")[0].message


@pytest.mark.parametrize(
    ("body", "line", "cause", "fix"),
    [
        ("text: a\n\tmode: b", 6, "tab", "spaces"),
        ("text: a\n<<<<<<< HEAD\n=======\n>>>>>>> b", 6, "merge conflict", "delete"),
        ("text: Valve: stuck", 5, "colon", "quotes"),
        ("refs:\n    - Note: see 4", 6, "needs text", "quotes"),
        ("{text: Valve stuck, open or shut, mode: x}", 5, "short at `Valve stuck`", "quotes"),
        ("{text: Valve: stuck}", 5, "`:` breaks up", "quotes"),
        ("component: Pump #2", 5, "short at `Pump`", "quotes"),
        ("text: 24 V supply #2 fails", 5, "short at `24 V supply`", "quotes"),
        ("meta:\n      drawing: Sheet #2", 6, "short at `Sheet`", "quotes"),
        ("rate: 1e-6\n    check_interval:  # to come", 6, "has no value", "delete the key"),
        ("rate: 1e-6\n    exposure: 10 %", 6, "share, not a time", ""),
        ("rate:1e-6\n    mode: x", 5, "space after its colon", "space"),
        ("{rate:1e-6}", 5, "not a key", "space"),
        ("text: 'open\n    mode: x", 5, "never closed", "quote"),
        ('text: "C:\\data"', 5, "backslash", "single quotes"),
        ("text: @home", 5, "the @ that starts", "quotes"),
        ("refs: [a, b\n    mode: x", 5, "not closed", "`]`"),
        ("text: a\n   mode: x", 6, "indentation", "line it up"),
        ("text: a\x07", 5, "U+0007", "delete"),
        ("text: a\n```", 6, "Markdown", "delete"),
        ("text: a\n---\ntop: B", 7, "second YAML document", "---"),
        ("rate: 1,5e-6\n    exposure: 6.000 h", 6, "6000 or 6", ""),
    ],
)
def test_a_slip_of_typing_is_named_with_its_fix(body, line, cause, fix):
    (error,) = errors_of(one_event(body))
    assert (error.span.line, cause in error.message, fix in error.help) == (line, True, True)


def test_a_comment_that_cuts_no_text_short_is_a_comment():
    model = model_of("""
        ftlint: 1 #1 is the version
        top: T #1 of two
        gates: {T: {or: [A], target: 1e-3 per demand}}
        events:
          A: #2 \u00e9
            text: "Caf\u00e9" #3
            type: human #4
            rate: 1e-6 #2019 figure
            exposure: null
            mode:
    """)
    assert (model.events["A"].type, model.gates["T"].target) == ("human", (1e-3, False))


def test_a_point_is_decimal_where_no_comma_is():
    assert model_of(one_event("{rate: 1.5e-6, exposure: 6.000 h}")).events["A"].exposure == 6


def test_writing_never_overwrites_unasked_or_leaves_a_draft(folder):
    write_file("out/a.txt", b"old", overwrite=False)
    with pytest.raises(FtlintError, match="--force"):
        write_file("out/a.txt", b"new", overwrite=False)
    assert Path("out/a.txt").read_bytes() == b"old"
    write_file("out/a.txt", b"new", overwrite=True)
    assert {path.name: path.read_bytes() for path in Path("out").iterdir()} == {"a.txt": b"new"}
    with pytest.raises(FtlintError, match="cannot write"):
        write_file("out", b"new", overwrite=True)


def test_names_without_brackets_are_not_corrected_to_one_of_them():
    (error,) = errors_of("ftlint: 1\ngates:\n  T:\n    and: A, BRAKES\nevents: {A: , BRAKES: }")
    assert "did you mean" not in error.message
    assert "`[A, BRAKES]`" in error.help


def test_a_trait_that_looks_like_a_list_is_named():
    assert "`zone: pit, sump`" in model_of(one_event("traits:\n      zone: pit, sump")).notices[0]
    assert not model_of(one_event("traits:\n      zone: 'pit, sump'")).notices
