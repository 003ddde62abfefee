"""Other people's files are parsed in a process of their own, which is ended if it takes too much.

A small file can unpack to gigabytes, and a parser in C cannot be stopped from Python. The parent watches the
process's memory, since only that works alike on Linux, macOS and Windows.
"""

import atexit
import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeVar

from nencho._base.i18n import _, language
from nencho._base.parser_process import IDLE_SECONDS
from nencho._base.problems import Place

R = TypeVar("R")
MEMORY_MB = 700
SECONDS = 20
_PER_MB = 5
"""For each whole MB of the file, it gets this many more MB of memory, and this many more seconds."""
_KEPT_MB = 200
"""A process that has grown beyond this is not used again."""
_START = "import sys; sys.path[:] = sys.argv[1:]; from nencho._base.parser_process import serve; serve()"
_BROKEN_OFF = (OSError, EOFError, pickle.UnpicklingError)


class _Limits(NamedTuple):
    megabytes: int
    seconds: int


class _Parser:
    """A process that takes one call at a time."""

    def __init__(self) -> None:
        import psutil

        paths = [str(Path(entry).absolute()) for entry in sys.path]
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-c", _START, *paths],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self.last_used = time.monotonic()
        self.overrun: Literal["memory", "time"] | None = None
        # In a venv on Windows, the process that was started is only a launcher for this one.
        self.python = psutil.Process(self._receive())

    def _receive(self) -> Any:
        assert self.process.stdout
        return pickle.load(self.process.stdout)

    def megabytes(self) -> float:
        """The memory that the process takes now."""
        import psutil

        try:
            memory = self.python.memory_info()
        except psutil.Error:
            return 0
        # On Windows, `vms` is what the process has committed, whether or not it was paged out.
        return float(max(memory.rss, memory.vms if sys.platform == "win32" else 0)) / 1e6

    def kill(self) -> None:
        import psutil

        with suppress(psutil.Error):
            self.python.kill()
        self.process.kill()

    def close(self) -> None:
        self.kill()
        with suppress(OSError), self.process:
            pass  # Leaving the block closes the pipes, and waits.

    def _watch(self, done: threading.Event, limits: _Limits) -> None:
        """Until `done` is set, kill the process as soon as it overruns a limit."""
        deadline = time.monotonic() + limits.seconds
        while not (self.overrun or done.wait(0.02)):
            if self.megabytes() > limits.megabytes:
                self.overrun = "memory"
            elif time.monotonic() > deadline:
                self.overrun = "time"
        if self.overrun:
            self.kill()

    def ask(self, request: object, limits: _Limits) -> Any:
        """Send one call, and wait for its result and its error."""
        assert self.process.stdin
        done = threading.Event()
        watcher = threading.Thread(target=self._watch, args=(done, limits), daemon=True)
        watcher.start()
        try:
            pickle.dump(pickle.dumps(request), self.process.stdin)
            self.process.stdin.flush()
            return pickle.loads(self._receive())
        finally:
            done.set()
            watcher.join()
            self.last_used = time.monotonic()


_idle: dict[int, list[_Parser]] = {}
"""The idle parsers, by the process that owns them, since a fork must not use its parent's."""


def _idle_parser() -> _Parser | None:
    """Take an idle parser that is not about to end by itself, if there is one."""
    with suppress(IndexError):
        while parser := _idle.setdefault(os.getpid(), []).pop():
            if time.monotonic() - parser.last_used < IDLE_SECONDS / 2 and parser.process.poll() is None:
                return parser
            parser.close()
    return None


@atexit.register
def _close_idle() -> None:
    while parser := _idle_parser():
        parser.close()


def _why_stopped(overrun: str | None, limits: _Limits) -> str:
    if overrun == "memory":
        return _("reading it takes more than the limit of {limit} MB of memory", limit=limits.megabytes)
    if overrun == "time":
        return _("reading it takes more than the limit of {limit} seconds", limit=limits.seconds)
    return _(
        "reading it broke off: it is damaged, or memory ran out before the limit of {limit} MB",
        limit=limits.megabytes,
    )


def _size_of(file: Path) -> int:
    with suppress(OSError, ValueError):
        return file.stat().st_size
    return 0  # The parser says what is wrong with it.


def isolated(file: Path, function: Callable[..., R], *arguments: object, megabytes: int | None = None) -> R:
    """Call a module's function, which parses `file`. What it returns or raises must be picklable."""
    allowance = _PER_MB * (_size_of(file) // 1_000_000)
    limits = _Limits((megabytes or MEMORY_MB) + allowance, SECONDS + allowance)
    try:
        parser = _idle_parser() or _Parser()
    except _BROKEN_OFF as error:
        message = _("the process that reads it could not be started ({cause})", cause=error)
        raise Place(str(file)).error(message) from None
    reusable = False
    try:
        result, failure = parser.ask((Path.cwd(), language(), function, arguments), limits)
        reusable = not parser.overrun and parser.megabytes() < _KEPT_MB
    except _BROKEN_OFF:
        raise Place(str(file)).error(_why_stopped(parser.overrun, limits)) from None
    finally:
        if reusable:
            _idle[os.getpid()].append(parser)
        else:
            parser.close()
    if failure:
        raise failure
    returned: R = result
    return returned
