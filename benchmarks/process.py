"""Runs commands as whole processes, and measures them. It needs Linux or macOS."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

Command = tuple[str | Path, ...]


class Run(NamedTuple):
    seconds: float
    cpu: float
    megabytes: float
    output: bytes

    def document(self) -> Any:
        return json.loads(self.output)


def installed(name: str, *args: str | Path) -> Command:
    """A command of the environment that runs the benchmark."""
    return (Path(sys.executable).with_name(name), *args)


def side_by_side(*commands: Command, repeat: int = 1) -> list[Run]:
    """The median run of each. They take turns, so that a slow spell of the machine hits all."""
    rounds = [[_once(command) for command in commands] for _ in range(repeat)]
    return [sorted(runs)[repeat // 2] for runs in zip(*rounds, strict=True)]


def ftlint(*args: str | Path) -> Run:
    return _once(installed("ftlint", *args))


def _once(command: Command) -> Run:
    # A child's peak memory starts at its parent's, so a small fresh process must start it.
    with tempfile.TemporaryDirectory() as folder:
        figures = Path(folder, "figures")
        starter = (sys.executable, "-S", __file__, figures)
        done = subprocess.run((*starter, *command), capture_output=True, check=False)
        if done.returncode not in (0, 1) or not figures.exists():
            raise SystemExit(f"{command} failed:\n{done.stderr.decode()}")
        seconds, cpu, megabytes = json.loads(figures.read_bytes())
    return Run(seconds, cpu, megabytes, done.stdout)


def _start(figures: str, *command: str) -> int:
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawnp(command[0], command, os.environ), 0)
    seconds = time.perf_counter() - start
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    Path(figures).write_text(json.dumps([seconds, usage.ru_utime + usage.ru_stime, peak]), "ascii")
    return os.waitstatus_to_exitcode(status)


if __name__ == "__main__":
    sys.exit(_start(*sys.argv[1:]))
