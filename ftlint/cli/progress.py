"""A progress bar on standard error, for work that has lasted long enough to need one."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ftlint.model import progress
from ftlint.render.text import safe

if TYPE_CHECKING:
    from rich.progress import Progress

PATIENCE_SECONDS = 0.7


class _Bar:
    """Shows the latest task, and is gone from the screen whenever none is under way."""

    def __init__(self) -> None:
        self._started = time.monotonic()
        self._display: Progress | None = None

    def __call__(self, task: str, done: int, total: int) -> None:
        if done >= total:
            self.close()
        elif time.monotonic() - self._started > PATIENCE_SECONDS:
            display = self._display = self._display or _open()
            display.update(display.task_ids[0], description=safe(task), completed=done, total=total)

    def close(self) -> None:
        if self._display is not None:
            self._display.stop()
            self._display = None


def _open() -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn()
    display = Progress(
        *columns,
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )
    display.add_task("")
    display.start()
    return display


def clear() -> None:
    """Take the bar off the screen, so that other text can be written."""
    for listener in progress.listeners:
        if isinstance(listener, _Bar):
            listener.close()


@contextmanager
def shown() -> Iterator[None]:
    before = progress.listeners[:]
    if sys.stderr.isatty():
        progress.listeners.append(_Bar())
    try:
        yield
    finally:
        clear()
        progress.listeners[:] = before
