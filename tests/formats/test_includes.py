from pathlib import Path

import pytest

from ftlint.formats.disk import Disk
from ftlint.formats.load import ReadOptions, load
from tests.formats.yaml_cases import errors_in, errors_of, model_of
from tests.helpers import git, write

pytestmark = pytest.mark.usefixtures("folder")


def test_what_comes_along_and_what_does_not():
    write("lib/b.yaml", "ftlint: 1\ninclude: [a.yaml, ../m.ft.yaml]\nevents: {B}\nmutex: [[A, B]]")
    write(
        "lib/a.yaml",
        """
        ftlint: 1
        top: A
        mission_time: 9
        scope: {boundary: x}
        waive: {missing-text: x}
        scenarios: [{failed: [A], occurs: true}]
        events: {A: {moe: {under: [X]}}}
        """,
    )
    model = model_of(r"""
        ftlint: 1
        top: G
        include: [lib\a.yaml, ./lib/b.yaml]
        gates: {G: {or: [A, B]}}
        moe: {A: {under: [G]}}
        """)
    assert list(model.files) == ["m.ft.yaml", "lib/a.yaml", "lib/b.yaml"]
    assert (model.tops, model.mission_time, model.scope) == (("G",), None, {})
    assert (model.waive, model.scenarios, model.mutex[0].names) == ((), (), ("A", "B"))
    assert [moe.under for moe in model.events["A"].moe] == [("X",), ("G",)]


def test_a_name_in_two_files_shows_both():
    write("a.yaml", "ftlint: 1\nevents: {A}")
    (error,) = errors_of("ftlint: 1\ninclude: a.yaml\nevents: {A}")
    assert (error.rule, error.span.path) == ("duplicate-name", "a.yaml")
    assert error.related[0].span.path == "m.ft.yaml"


def test_a_bad_include_is_not_echoed_as_undefined_names():
    write("pumps.yaml", "ftlint: 1\nevents:\n\tA:")
    errors = errors_of("ftlint: 1\ntop: A\ninclude: [pump.yaml, pumps.yaml]")
    assert [error.span[:2] for error in errors] == [("m.ft.yaml", 3), ("pumps.yaml", 3)]
    assert "did you mean `pumps.yaml`" in errors[0].message


def test_an_include_stays_in_the_project(folder):
    write("lib.yaml", "ftlint: 1\nevents: {A}")
    path = str(write("project/trees/m.yaml", "ftlint: 1\ntop: A\ninclude: ../../lib.yaml"))
    assert "outside" in errors_in(path)[0].message
    assert "A" in load(path, options=ReadOptions(allow_outside=True))
    assert "A" in load(path, options=ReadOptions(include_root="."))
    git("init", "project")
    assert "outside" in errors_in(path, options=ReadOptions(include_root="."))[0].message
    write("project/lib.yaml", "ftlint: 1\nevents: {A}")
    assert "A" in load(str(write(path, "ftlint: 1\ntop: A\ninclude: ../lib.yaml")))
    for target in ("../.git/config", (folder / "lib.yaml").as_posix()):
        (error,) = errors_in(write(path, f"ftlint: 1\ninclude: '{target}'"))
        assert "outside" in error.message


def test_a_network_path_is_not_even_resolved():
    class Local(Disk):
        def resolve(self, path):
            assert not path.startswith("//")
            return super().resolve(path)

    path = write("m.yaml", "ftlint: 1\ntop: A\ninclude: //host.invalid/share/../a.yaml")
    (error,) = errors_in(path, files=Local())
    assert "another computer" in error.message


def test_a_symbolic_link_is_no_way_out(folder):
    write("lib.yaml", "ftlint: 1\nevents: {A}")
    path = write("project/m.yaml", "ftlint: 1\ntop: A\ninclude: link.yaml")
    try:
        Path("project/link.yaml").symlink_to(folder / "lib.yaml")
    except OSError:
        pytest.skip("this account cannot make symbolic links")
    (error,) = errors_in(path)
    assert "outside" in error.message
