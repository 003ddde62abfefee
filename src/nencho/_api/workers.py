"""Where jobs run: in this process, or in a pool with one process for each core."""

import gc
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future
from contextlib import suppress
from typing import Self, TypeVar

from nencho._base.i18n import language, set_language

J = TypeVar("J")
R = TypeVar("R")
JOBS_PER_WORKER = 100
"""The PDF renderer's native libraries keep about 0.25 MB of every document, so workers are replaced."""


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _end_with_parent() -> None:
    """A worker whose build was killed would otherwise wait for work for ever."""
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _start_worker(messages: str) -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    set_language(messages)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle.
    gc.disable()


def _work(function: Callable[[J], R], job: J) -> R:
    """Layout makes many cycles; collecting once after each job is faster."""
    try:
        return function(job)
    finally:
        gc.collect()


class Workers:
    """The pool starts with the first job, so a run in which nothing has changed starts none."""

    def __init__(self, jobs: int | None, specs: int) -> None:
        self.count = min(jobs or _cores(), specs, 61)  # Windows allows no more.
        self.backlog = 2 * self.count if self.count > 1 else 0
        self._pool: Executor | None = None
        self._left = 0

    def submit(self, function: Callable[[J], R], job: J) -> Future[R]:
        if self.count <= 1:
            done: Future[R] = Future()
            done.set_result(function(job))
            return done
        from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

        if self._pool:
            if self._left:
                self._left -= 1
                # If a worker was killed, its jobs have failed and the rest get a new pool.
                with suppress(BrokenProcessPool):
                    return self._pool.submit(_work, function, job)
            self._pool.shutdown()
        self._pool = ProcessPoolExecutor(self.count, initializer=_start_worker, initargs=(language(),))
        self._left = JOBS_PER_WORKER * self.count - 1
        return self._pool.submit(_work, function, job)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
