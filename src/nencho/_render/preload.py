"""A second process that loads the PDF renderer while the first reads the spec.

Loading WeasyPrint takes about as long as everything that comes before the PDF, so on a second core it
costs nothing. The command line starts it for a single build; the API never does.
"""

import os
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

R = TypeVar("R")
_helpers: dict[int, Any] = {}
"""The connection to the helper, by the process that owns it."""


def _serve(connection: Any, owner_end: Any, prepare: Callable[[], object]) -> None:
    owner_end.close()
    # Whatever goes wrong here, the owner does the work itself and meets the same error there.
    with suppress(BaseException):
        prepare()
        while True:
            function, arguments = connection.recv()
            connection.send(function(*arguments))


def start(prepare: Callable[[], object]) -> None:
    """Start the helper, which runs `prepare`, if a fork is cheap and safe and there is a core to spare."""
    if sys.platform == "linux" and len(os.sched_getaffinity(0)) > 1:
        import multiprocessing

        context = multiprocessing.get_context("fork")
        own_end, helper_end = context.Pipe()
        with suppress(OSError), helper_end:
            context.Process(target=_serve, args=(helper_end, own_end, prepare), daemon=True).start()
            _helpers[os.getpid()] = own_end


def call(function: Callable[..., R], *arguments: object) -> R:
    """Run in the helper if there is one, else here."""
    if connection := _helpers.get(os.getpid()):
        try:
            connection.send((function, arguments))
            result: R = connection.recv()
            return result
        except (OSError, EOFError):
            del _helpers[os.getpid()]
    return function(*arguments)
