"""What many tests share: running the command, writing files, and real git repositories."""

import json
import os
import subprocess
import sys
import textwrap
from pathlib import Path

from ftlint.model.nodes import Event, Gate
from ftlint.model.tree import Model

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"


def environment(**extra):
    kept = {key: value for key, value in os.environ.items() if not key.startswith("GIT_")}
    identity = {
        f"GIT_{who}_{what}": value
        for who in ("AUTHOR", "COMMITTER")
        for what, value in (("NAME", "Test"), ("EMAIL", "test@example.invalid"))
    }
    return {**kept, **identity, "GIT_CONFIG_GLOBAL": os.devnull, **extra}


def run(*args, cwd=None, **env):
    """Run ftlint as a whole process."""
    return subprocess.run(
        [sys.executable, "-m", "ftlint", *map(str, args)],
        cwd=cwd,
        env=environment(**env),
        capture_output=True,
        encoding="utf-8",
        check=False,
    )


def run_json(*args, cwd=None):
    done = run(args[0], "--format", "json", *args[1:], cwd=cwd)
    assert done.returncode in (0, 1), done.stderr
    return json.loads(done.stdout)


def git(*args, cwd=None):
    done = subprocess.run(
        ["git", *map(str, args)], cwd=cwd, env=environment(), capture_output=True, check=True
    )
    return done.stdout.decode().strip()


def write(path, text):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8", newline="\n")
    return path


def tree(gates, events, **rest):
    """A model whose first gate is the top.

    A gate is `(kind, *inputs)`, `(k, *inputs)` or a dict of its fields. An event is a
    probability, a house's state, None or a dict of its fields.
    """

    def gate(name, given):
        if isinstance(given, dict):
            return Gate(name=name, **given)
        if isinstance(given[0], int):
            return Gate(name=name, kind="at_least", k=given[0], inputs=tuple(given[1:]))
        return Gate(name=name, kind=given[0], inputs=tuple(given[1:]))

    def event(name, given):
        if isinstance(given, bool):
            return Event(name=name, type="house", state=given)
        return Event(name=name, **(given if isinstance(given, dict) else {"probability": given}))

    return Model(
        tops=rest.pop("tops", (next(iter(gates or events)),)),
        gates={name: gate(name, given) for name, given in gates.items()},
        events={name: event(name, given) for name, given in events.items()},
        **rest,
    )
