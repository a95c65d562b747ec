"""Runs a command as a whole process, and measures it. Peak memory needs Linux or macOS."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple


class Run(NamedTuple):
    seconds: float
    cpu: float
    megabytes: float
    output: bytes

    def document(self) -> Any:
        return json.loads(self.output)


def measure(*command: str | Path, repeat: int = 1) -> Run:
    """The fastest of `repeat` runs."""
    return min(_once(command) for _ in range(repeat))


def ftlint(*args: str | Path, repeat: int = 1) -> Run:
    return measure(sys.executable, "-m", "ftlint", *args, repeat=repeat)


def _once(command: tuple[str | Path, ...]) -> Run:
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if process.returncode not in (0, 1):
            raise SystemExit(f"{command} failed:\n{errors.read().decode()}")
        peak = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
        return Run(seconds, usage.ru_utime + usage.ru_stime, peak, output.read())
