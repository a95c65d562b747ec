"""What it takes to use oxidd safely: stack room, a count of work, and a way out to arrays."""

import os
import tempfile
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from oxidd.util import DDMemoryError
from oxidd.zbdd import ZBDDManager

from ftlint.analysis.engine.diagram import FIRST_LEAF, Diagram, arrange
from ftlint.model.errors import UnsolvedError

T = TypeVar("T")
Make = Callable[[Any, Any, Any], Any]
Load = Callable[[Make], list[Any]]

# The default reserves so much for oxidd's workers that it aborts under an address-space cap.
os.environ.setdefault("OXIDD_STACK_SIZE", str(16 << 20))
_MOST_NODES = 60_000_000
SLOW_NODES = 2_000_000
_SAFE_LEVELS = 1000
# Windows refuses more.
_MOST_STACK_MB = 255


class TooLargeError(UnsolvedError):
    """A diagram passed its limit."""

    def __str__(self) -> str:
        return "the cut sets are too many to work out"


def run_safely(levels: int, work: Callable[[], T], slow: bool = False) -> T:
    """Give deep or slow work a thread of its own.

    oxidd recurses a level at a time on its caller's stack, and does not hear Ctrl-C.
    """
    if levels <= _SAFE_LEVELS and not slow:
        return work()
    results: list[T] = []
    errors: list[BaseException] = []

    def run() -> None:
        try:
            results.append(work())
        except BaseException as error:
            errors.append(error)

    thread = threading.Thread(target=run, daemon=True)
    previous = threading.stack_size(min(16 + levels // 400, _MOST_STACK_MB) << 20)
    try:
        thread.start()
    finally:
        threading.stack_size(previous)
    while thread.is_alive():
        # An endless join cannot be interrupted on Windows.
        thread.join(0.1)
    if errors:
        raise errors[0]
    return results[0]


def new_manager(kind: Callable[[int, int, int], Any], nodes: int, levels: int) -> Any:
    """A manager in which `nodes` fit before its garbage collector wakes.

    The cache is lossy, and an operation that outgrows it can take exponential time.
    """
    manager = kind(nodes + nodes // 8 + 2 * levels + 1000, min(max(2 * nodes, 4096), 1 << 22), 1)
    manager.add_vars(levels)
    return manager


def export(functions: Sequence[Any], leaf_at_level: Sequence[int], leaves: int) -> Diagram:
    """Read oxidd's functions into arrays through its DDDMP text, the only bulk way out."""
    with tempfile.TemporaryDirectory(prefix="ftlint-") as folder:
        path = Path(folder, "diagram")
        functions[0].manager.export_dddmp(path, functions, ascii=True)
        head, _, body = path.read_bytes().partition(b".nodes\n")
    header = {key: rest for key, *rest in map(bytes.split, head.splitlines())}
    slots = [0]
    start = 0
    for line in body.split(b"\n", 2)[:2]:
        if line.endswith(b" 0 0"):
            slots.append(int(line.split()[1] in (b"T", b"B")))
            start += len(line) + 1
    rows = np.fromstring(body[start : body.rindex(b".end")], np.intp, sep=" ").reshape(-1, 4)
    first = FIRST_LEAF + leaves
    slot_of = np.concatenate([slots, np.arange(first, first + len(rows))])
    tested = np.array(
        [FIRST_LEAF + leaf_at_level[int(level)] for level in header[b".ids"]], np.intp
    )
    nodes = np.stack([tested[rows[:, 1]], slot_of[rows[:, 2]], slot_of[rows[:, 3]]])
    roots = [int(slot_of[int(root)]) for root in header[b".rootids"]]
    return arrange(leaves, nodes, len(tested) - rows[:, 1], roots)[0]


def load(manager: Any, diagram: Diagram, leaves: Sequence[int], make: Make) -> list[Any]:
    """Rebuild a module's roots in oxidd, with `make` giving each node from leaf, hi and lo."""
    if isinstance(manager, ZBDDManager):
        false, true, variable = manager.empty(), manager.base(), manager.singleton
    else:
        false, true, variable = manager.false(), manager.true(), manager.var
    level_of = {FIRST_LEAF + leaf: level for level, leaf in enumerate(leaves)}
    made = [false] + [true] * (diagram.first_node - 1)
    for layer in diagram.layers:
        leaf = variable(level_of[int(diagram.test[layer.start])])
        edges = zip(diagram.hi[layer].tolist(), diagram.lo[layer].tolist(), strict=True)
        made += [make(leaf, made[hi], made[lo]) for hi, lo in edges]
    return [made[root] for root in diagram.roots]


def rework(kind: Any, diagram: Diagram, work: Callable[[Load], list[Any]]) -> Diagram:
    """Export what `work` makes of a module's diagram, which it may load in more than one way."""
    leaves = [int(diagram.test[layer.start]) - FIRST_LEAF for layer in reversed(diagram.layers)]

    def run(nodes: int) -> Diagram:
        manager = new_manager(kind, nodes, len(leaves))
        return export(work(partial(load, manager, diagram, leaves)), leaves, diagram.leaves)

    # A manager's cache grows with its room and is slow to set up, so start with little.
    for nodes in (min(10 * diagram.size, _MOST_NODES), _MOST_NODES):
        with suppress(DDMemoryError):
            return run_safely(len(leaves), partial(run, nodes), slow=nodes > SLOW_NODES)
    raise TooLargeError
