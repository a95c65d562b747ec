"""How long work reports its progress without knowing who is watching."""

from collections.abc import Callable

Listener = Callable[[str, int, int], None]
listeners: list[Listener] = []


def report(task: str, done: int, total: int) -> None:
    """Cheap enough to call in a loop. `done == total` ends the task."""
    for listener in listeners:
        listener(task, done, total)
