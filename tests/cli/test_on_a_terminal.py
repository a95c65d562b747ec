"""What differs when a person, and not a script, reads the output."""

import contextlib
import os
import subprocess
import sys

import pytest

from tests.audit.auditing import GUARDED, model
from tests.helpers import EXAMPLES, environment, run

pytestmark = [
    pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal"),
    pytest.mark.usefixtures("folder"),
]


def on_a_terminal(*args, patience=999, **env):
    ours, theirs = os.openpty()
    script = "from ftlint.cli import main, progress\n"
    script += f"progress.PATIENCE_SECONDS = {patience}\nmain.main()"
    env = environment(**{"TERM": "xterm", "NO_COLOR": "1", "COLUMNS": "200"} | env)
    command, shown = [sys.executable, "-c", script, *args], b""
    with subprocess.Popen(command, stdout=theirs, stderr=theirs, env=env) as process:
        os.close(theirs)
        with contextlib.suppress(OSError):  # Linux's way to say that the other end has closed
            while more := os.read(ours, 65536):
                shown += more
    os.close(ours)
    return process.returncode, shown.decode()


def test_colour_and_progress_on_long_work():
    _, slow = on_a_terminal("check", model(GUARDED), patience=0, NO_COLOR="")
    assert "Auditing m.ft.yaml" in slow
    assert "\x1b[33m" in slow
    assert "\x1b" not in on_a_terminal("check")[1]


@pytest.mark.parametrize(("command", "name"), [("report", "NAME.html"), ("draw", "NAME.svg")])
def test_markup_goes_to_a_file_whose_name_is_confirmed(command, name):
    status, shown = on_a_terminal(command, model(GUARDED))
    assert status == 2 and f"-o {name}" in shown
    assert on_a_terminal(command, "m.ft.yaml", "-o", name) == (0, f"wrote {name}\r\n")


def test_results_fit_a_narrow_terminal_and_lose_no_word():
    args = ("analyze", EXAMPLES / "standby.ft.yaml")
    _, shown = on_a_terminal(*args, COLUMNS="50")
    assert max(map(len, shown.splitlines()[1:])) <= 50
    piped = run(*args)
    assert shown.split() == (piped.stdout + piped.stderr).split()


def test_a_closed_standard_output_keeps_the_status():
    command = ["sh", "-c", '"$0" -m ftlint check "$1" >&-', sys.executable, model(GUARDED)]
    done = subprocess.run(command, capture_output=True, check=False)
    assert (done.returncode, done.stderr) == (1, b"")
