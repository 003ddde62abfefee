"""The far side of `isolation`: a process that carries out calls until it is idle or its parent is gone."""

import os
import pickle
import signal
import sys
import threading
from contextlib import chdir, suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import BinaryIO

from nencho._base.i18n import speaking

IDLE_SECONDS = 10


def _take_over(descriptor: int, flags: int) -> int:
    """A private copy of a standard stream, so that no library can read from it or print into it."""
    copy = os.dup(descriptor)
    os.dup2(os.open(os.devnull, flags), descriptor)
    return copy


def _listen(parent: BinaryIO, requests: SimpleQueue[bytes]) -> None:
    with suppress(Exception):
        while True:
            requests.put(pickle.load(parent))
    os._exit(0)  # Even in the middle of a call: nobody is left to wait for it, or to end it.


def _answer(request: bytes) -> bytes:
    """Carry out one call. The answer is a pickled pair: the result, and the error if it raised one."""
    try:
        folder, language, function, arguments = pickle.loads(request)
        with chdir(folder), speaking(language):
            return pickle.dumps((function(*arguments), None))
    except MemoryError:
        os._exit(1)
    except Exception as error:
        with suppress(Exception):
            answer = pickle.dumps((None, error))
            pickle.loads(answer)  # Some errors can be pickled and yet not be read back.
            return answer
        return pickle.dumps((None, RuntimeError(repr(error))))


def serve() -> None:
    """Send the parent this process's id, and then the answer to each request."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle.
    os.chdir(Path(sys.executable).parent)  # Windows cannot move a folder in which a process stands.
    incoming = os.fdopen(_take_over(0, os.O_RDONLY), "rb")
    outgoing = os.fdopen(_take_over(1, os.O_WRONLY), "wb")
    requests: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_listen, args=(incoming, requests), daemon=True).start()
    answer: object = os.getpid()
    with suppress(Empty, OSError):
        while True:
            pickle.dump(answer, outgoing)
            outgoing.flush()
            answer = _answer(requests.get(timeout=IDLE_SECONDS))
    os._exit(0)
