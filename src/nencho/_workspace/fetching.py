"""Fetching the customs series for a month, and entering it as if it had been dropped."""

from collections.abc import Iterator
from contextlib import contextmanager

from nencho._assemble.kept_downloads import KeptFile
from nencho._routine.fetching import NotPublished, check_fetched, fetch_series
from nencho._workspace.drafts import Draft
from nencho._workspace.uploads import facts_of, keep_customs, take_customs
from nencho._workspace.workspace import Workspace


@contextmanager
def fetched_series(workspace: Workspace) -> Iterator[KeptFile]:
    """The download, which lasts as long as the block. It is slow, so do not hold the workspace's lock."""
    with workspace.scratch() as folder:
        yield fetch_series(folder)


def take_fetched(draft: Draft, file: KeptFile) -> None:
    """Keep the file and enter its prices. A file that is of no use to the month is not kept."""
    facts = facts_of(draft)
    try:
        check_fetched(file, draft.path, facts)
    except NotPublished as error:
        if error.worth_keeping:
            keep_customs(draft, file, facts)
        raise
    take_customs(draft, file, facts)
