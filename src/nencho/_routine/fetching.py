"""Downloading the customs series when the user asks for it. The reply is as untrusted as any file."""

import os
from datetime import datetime
from pathlib import Path

from nencho._assemble.customs_days import JAPAN, is_first_print, revised_file
from nencho._assemble.customs_prices import statistics_months
from nencho._assemble.facts import Facts
from nencho._assemble.kept_downloads import KeptFile, kept_prices, prices_by_window, prices_with
from nencho._base import web
from nencho._base.i18n import _
from nencho._base.messages import with_advice
from nencho._base.month import Month
from nencho._base.problems import InputError, Place, Problem
from nencho._model.publication import utilities_day
from nencho._read.sheets.downloads import CUSTOMS_URL, kind_of
from nencho._routine.files import create

ADDRESS_VARIABLE = "NENCHO_CUSTOMS_URL"
SECONDS = 30
MEGABYTES = 10
_SMALL = 100_000
"""In bytes. The series has about 430,000."""
_YEARS_BEHIND = 5
_WORKBOOK = b"PK\x03\x04"


def now() -> datetime:
    return datetime.now(JAPAN).replace(microsecond=0)


def _failure(cause: str) -> InputError:
    """The cause, and the way by hand."""
    message = _(
        "the customs statistics could not be fetched: {cause}. You can download them in a browser from "
        "{url} or type the prices.",
        cause=cause,
        url=CUSTOMS_URL,
    )
    return Place().error(with_advice(message, _("Give the file to  nencho next SPEC --trade FILE")))


def _address() -> str:
    url = os.environ.get(ADDRESS_VARIABLE, CUSTOMS_URL).strip()
    if not web.is_web_address(url):
        raise _failure(_("{name} is not an http or https address", name=ADDRESS_VARIABLE))
    return url


def _ends_in_mid_row(reply: web.WebReply) -> bool:
    """A row that is cut short could hold a number that is cut short. A cut workbook does not open."""
    body = reply.body.rstrip(b"\0\x1a")
    if body.startswith(_WORKBOOK) or body.endswith((b"\n", b"\r")):
        return False
    *earlier, last = body.splitlines() or [b""]
    return not reply.has_length or any(last.count(b",") < row.count(b",") for row in earlier[-1:])


def _too_small(size: int) -> str:
    return _("the reply has only {size:,} bytes, too small for the series", size=size)


def fetch_series(folder: Path) -> KeptFile:
    """Download the series into that scratch folder."""
    try:
        reply = web.get(_address(), seconds=SECONDS, megabytes=MEGABYTES)
    except web.DownloadFailed as error:
        raise _failure(error.cause) from None
    if not reply.body.strip():
        raise _failure(_too_small(len(reply.body)))
    path = folder / ("fetched.xlsx" if reply.body.startswith(_WORKBOOK) else "fetched.csv")
    create({path: reply.body})
    try:
        kind = kind_of(path)
    except InputError as error:
        raise _unusable(error) from None
    if kind != "customs":
        raise _failure(_("something else came in place of the file, such as an error or sign-in page"))
    if _ends_in_mid_row(reply):
        raise _failure(web.cut_short())
    return KeptFile(path, now())


def _unusable(error: InputError) -> InputError:
    """The reader's first complaint, without the name of a scratch file that the user never saw."""
    first = error.problems[0]
    cause = _("line {line}: {cause}", line=first.line, cause=first.message) if first.line else first.message
    return _failure(_("the file that came cannot be used ({cause})", cause=cause))


class NotPublished(InputError):
    """The series does not reach the last month that the prices take."""

    def __init__(self, *problems: Problem, worth_keeping: bool = False) -> None:
        super().__init__(*problems)
        self.worth_keeping = worth_keeping
        """Whether the file gives other prices of the month, which a later one will have revised."""


def _not_published(month: Month, last_held: Month, worth_keeping: bool) -> NotPublished:
    message = _(
        "the customs statistics for {month} are not yet published in the series, which ends with {last}. "
        "They are expected on about {day}; fetch them again then. If they are out already, you can "
        "download 概況品別表 (輸入) from e-Stat in a browser, or type the prices.",
        month=month,
        last=last_held,
        day=utilities_day(month),
    )
    problems = [Problem(with_advice(message, _("Give the file to  nencho next SPEC --trade FILE")))]
    if worth_keeping:
        problems.append(Problem(_("The file was kept for the prices that it does give.")))
    return NotPublished(*problems, worth_keeping=worth_keeping)


def _check_reach(file: KeptFile, spec: Path, facts: Facts) -> None:
    """Refuse a series that ends too soon. One that ends years too soon is not the whole of it."""
    try:
        last_held = file.last_month
        by_window = prices_by_window(spec, facts, [file])
    except InputError as error:
        raise _unusable(error) from None
    ends = [statistics_months(facts.month, before)[-1] for before in by_window]
    if last_held and all(end <= last_held for end in ends):
        return
    if last_held is None or last_held.shift(_YEARS_BEHIND * 12) < max(ends):
        size = file.path.stat().st_size
        raise _failure(_too_small(size) if size < _SMALL else web.cut_short())
    is_of_use = any(kept and file in kept.files for kept in by_window.values())
    raise _not_published(max(ends), last_held, worth_keeping=is_of_use)


def check_fetched(file: KeptFile, spec: Path, facts: Facts) -> None:
    """Refuse a fetched file that does not give the month's prices, or would replace better ones."""
    _check_reach(file, spec, facts)
    try:
        found = prices_with([file], spec, facts)
    except InputError as error:
        raise _unusable(error) from None
    so_far = kept_prices(spec, facts)
    if any(is_first_print(old) and revised_file(new) for old, new in zip(so_far, found, strict=False)):
        raise Place().error(
            _(
                "the customs statistics have been revised since this month's file was kept. Utilities use "
                "the figures from before the revision, so that file stays in use and nothing was changed."
            )
        )
