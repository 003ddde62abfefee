"""Where jobs run: here, in a process for each core, or in threads that share one browser."""

import gc
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import suppress
from contextvars import copy_context
from typing import Self, TypeVar

from nencho._base.i18n import language, set_language

J = TypeVar("J")
R = TypeVar("R")
_MOST_TABS = 4
"""One process makes pages about as fast as this many tabs print them."""
_MOST_PROCESSES = 61
"""Windows allows no more."""


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _end_with_parent() -> None:
    """Exit when the parent does. A worker whose build was killed would otherwise wait for ever."""
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _start_worker(message_language: str) -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    set_language(message_language)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle.
    gc.disable()
    gc.freeze()  # What the parent had loaded need not be searched after every job.


def _work(function: Callable[[J], R], job: J) -> R:
    """Run a job and then collect its garbage. Layout makes many cycles, so once for each job is faster."""
    try:
        return function(job)
    finally:
        gc.collect()


class Workers:
    """A pool starts with its first job, so a run in which nothing has changed starts none."""

    def __init__(self, jobs: int | None, specs: int) -> None:
        self.count = min(jobs or _cores(), specs, _MOST_PROCESSES)
        self.backlog = 2 * self.count if self.count > 1 else 0
        """How many jobs may be unfinished while the next spec is read."""
        self._processes: Executor | None = None
        self._threads = ThreadPoolExecutor(max(1, min(self.count, _MOST_TABS)))

    def submit(self, function: Callable[[J], R], job: J, waits: Callable[[J], bool]) -> Future[R]:
        """`waits` says whether the job mostly waits for the browser, and so needs no process."""
        if self.count <= 1:
            done: Future[R] = Future()
            done.set_result(function(job))
            return done
        if waits(job):
            return self._threads.submit(copy_context().run, function, job)
        from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

        if self._processes:
            # If a worker was killed, its jobs have failed and the rest get a new pool.
            with suppress(BrokenProcessPool):
                return self._processes.submit(_work, function, job)
            self._processes.shutdown()
        # A fork would copy the locks that running threads hold, and never release them.
        self._threads.shutdown()
        self._threads = ThreadPoolExecutor(min(self.count, _MOST_TABS))
        self._processes = ProcessPoolExecutor(self.count, initializer=_start_worker, initargs=(language(),))
        return self._processes.submit(_work, function, job)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._threads.shutdown(cancel_futures=True)
        if self._processes:
            self._processes.shutdown(cancel_futures=True)
