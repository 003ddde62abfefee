"""The button that fetches the customs series for a month."""

from collections.abc import Iterator
from contextlib import contextmanager

from flask import Blueprint, abort

from nencho._app.app_state import app_state
from nencho._app.month import save
from nencho._app.screens import Posted, Reply
from nencho._app.words import say
from nencho._base.problems import InputError, Problem
from nencho._workspace import corrections
from nencho._workspace.fetching import fetched_series, take_fetched
from nencho._workspace.workspace import Entry

routes = Blueprint("fetching", __name__)


def _open_month(name: str) -> Entry:
    entry = app_state().entry(name)
    corrections.refuse_read_only(entry)
    return entry if entry.spec else abort(404)


@contextmanager
def _one_at_a_time() -> Iterator[None]:
    """A download holds one of the server's few threads, so several could leave none for the screens."""
    lock = app_state().fetching
    if not lock.acquire(blocking=False):
        raise InputError(Problem(say("files.already_fetching")))
    try:
        yield
    finally:
        lock.release()


@routes.post("/fetch/<path:name>")
def fetch(name: str) -> Reply:
    """Save what was typed together with the fetched prices, or nothing."""
    posted = Posted.read()
    workspace = app_state().workspace
    replaced = f"fuel_prices.{_open_month(name).month}."
    edits = {field: text for field, text in posted.edits.items() if not field.startswith(replaced)}
    with _one_at_a_time(), fetched_series(workspace) as file, workspace.locked():
        # The month may have been sealed during the download.
        save(_open_month(name), edits, posted["base"], lambda draft: take_fetched(draft, file))
    return {"say": say("files.fetched")}
