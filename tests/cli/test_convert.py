import pytest

from tests.helpers import EXAMPLES, ROOT, run, run_json, write

THRUSTER = EXAMPLES / "monopropellant.ft.yaml"


def test_there_and_back(folder):
    there = run("convert", THRUSTER, "-o", "m.xml")
    assert (there.returncode, there.stdout) == (0, "")
    assert "`scope`" in there.stderr
    assert run("convert", "m.xml", "-o", "m.ft.yaml").returncode == 0
    old, new = run_json("analyze", THRUSTER, "m.ft.yaml")["results"]
    assert new["probability"] == pytest.approx(old["probability"], rel=1e-12)


def test_several_files_are_one_model(folder):
    write("a.xml", '<opsa-mef><define-gate name="G"><gate name="H"/></define-gate></opsa-mef>')
    write("b.xml", '<opsa-mef><define-gate name="H"><event name="A"/></define-gate></opsa-mef>')
    assert run("convert", "a.xml", "b.xml", "-o", "events.csv").returncode == 0
    assert (folder / "events.csv").read_text("utf-8").splitlines()[1] == "A,basic,,,,,,H,no"


def test_overwriting_needs_force_and_never_reaches_an_input(folder):
    kept = write("m.ft.yaml", "precious")
    refused = run("convert", THRUSTER, "-o", kept)
    assert (refused.returncode, kept.read_text()) == (2, "precious")
    assert "--force" in refused.stderr
    assert run("convert", THRUSTER, "-o", kept, "--force").returncode == 0
    assert kept.read_text("utf-8").startswith("ftlint: 1\n")
    assert run("convert", kept, "-o", "./m.ft.yaml", "--force").returncode == 2


@pytest.mark.parametrize(("name", "said"), [("m.xml", "lights.dft:4:2"), ("m.pdf", ".ft.yaml")])
def test_a_refusal_leaves_the_folder_as_it_was(folder, name, said):
    kept = write(name, "precious")
    done = run("convert", ROOT / "tests/samples/lights.dft", "-o", name, "--force")
    assert done.returncode == 2
    assert said in done.stderr
    assert ([path.name for path in folder.iterdir()], kept.read_text()) == ([name], "precious")
