"""Running one job over many models, on every core when that pays."""

import os
import signal
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TypeVar

from ftlint.model import progress

T = TypeVar("T")

# A worker takes as long to start as about this many small models, or bytes, take to check.
MODELS_A_WORKER = 15
BYTES_A_WORKER = 100_000
MOST_WORKERS = 8


def each_model(job: Callable[[str], T], paths: Sequence[str]) -> list[T]:
    """The results in the order of `paths`. The job must be picklable."""
    size = sum(Path(path).stat().st_size for path in paths)
    worthwhile = max(len(paths) // MODELS_A_WORKER, size // BYTES_A_WORKER)
    workers = min(worthwhile, len(paths), _cores(), MOST_WORKERS)
    if workers < 2:
        return list(map(job, paths))
    results = []
    for result in _in_processes(job, paths, workers):
        results.append(result)
        progress.report("Checking models", len(results), len(paths))
    return results


def _cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1


def _in_processes(job: Callable[[str], T], paths: Sequence[str], workers: int) -> Iterator[T]:
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    # Spawned, as Windows and macOS must: a fork would copy the state of native libraries' threads.
    context = multiprocessing.get_context("spawn")
    leave_ctrl_c_to_parent = (signal.SIGINT, signal.SIG_IGN)
    with ProcessPoolExecutor(workers, context, signal.signal, leave_ctrl_c_to_parent) as pool:
        try:
            futures = [pool.submit(job, path) for path in paths]
            yield from (future.result() for future in futures)
        except BaseException:
            for process in context.active_children():
                process.terminate()
            raise
