"""`next`: the following month's spec, with its prices from customs files that are given or fetched."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory

from nencho._api.arguments import StrPath, read_argument
from nencho._api.new_specs import WrittenSpec
from nencho._assemble.customs_prices import customs_prices, fuels_of, statistics_months
from nencho._assemble.facts import Facts
from nencho._assemble.kept_downloads import KeptFile, KeptPrices, kept_prices, new_fuel_windows, prices_with
from nencho._assemble.release import load_facts
from nencho._assemble.tariffs_in_use import fuel_windows
from nencho._base.i18n import _
from nencho._base.light_data import LightData
from nencho._base.problems import InputError, Place, Problem, Report
from nencho._model.values import Fuels
from nencho._read.scalars import read_date
from nencho._read.text import MB, decode, read_bytes
from nencho._review.customs_files import check_kept_files
from nencho._routine import files
from nencho._routine.blanks import set_dates
from nencho._routine.customs_files import copies_to_keep, renew_prices, was_fetched_early
from nencho._routine.editor import Editor
from nencho._routine.next_month import next_month, next_path
from nencho._routine.sealed_settings.own_profile import without_own_profile


class _OpenedSpec(LightData):
    path: Path
    original: bytes
    text: str
    facts: Facts
    report: Report
    """What is wrong with it, such as a value that is still blank."""


def _open(path: Path, *, todays_settings: bool = False) -> _OpenedSpec:
    """`todays_settings` passes over the copy of the sealed ones that a corrected month has."""
    report = Report()
    original = read_bytes(path, MB)
    text = decode(original, str(path))
    if todays_settings:
        text = without_own_profile(text, path)
    facts = load_facts(path, report, text)
    if facts is None:
        report.finish()
        raise Place(str(path), 1).error(_('"{key}" is missing', key="month"))
    return _OpenedSpec(path, original, text, facts, report)


@contextmanager
def _fetched(spec: Path, facts: Facts) -> Iterator[KeptFile]:
    """The series, once it is seen to give the month's prices. It lasts as long as the block."""
    from nencho._routine import fetching  # Only this loads what connects to a network.

    with TemporaryDirectory(prefix="nencho-", ignore_cleanup_errors=True) as folder:
        file = fetching.fetch_series(Path(folder))
        try:
            fetching.check_fetched(file, spec, facts)
        except fetching.NotPublished as error:
            if error.worth_keeping:
                files.create(copies_to_keep(spec, facts.month, [file]))
            raise
        yield file


def _findings_about_files(spec: Path) -> list[Problem]:
    return [concern.finding() for concern in check_kept_files(spec, _open(spec).facts)]


def _given(trade: Sequence[StrPath], facts: Facts) -> list[KeptFile]:
    """The user's own files. Those that overlap must agree, unless the month takes statistics of two days."""
    given = [KeptFile.at(Path(file)) for file in trade]
    if not given:
        return []
    ends = {before: statistics_months(facts.month, before)[-1] for before in new_fuel_windows(facts)}
    for before, end in ends.items():
        of_its_day = [file for file in given if not file.runs_past(end)]
        has_own_file = end < max(ends.values()) and any(file.holds_any([end]) for file in of_its_day)
        customs_prices([file.path for file in (of_its_day if has_own_file else given)], facts.month, before)
    return given


def _used(given: list[KeptFile], found: list[KeptPrices]) -> list[KeptFile]:
    return [file for file in given if any(file in kept.files for kept in found)]


def _new_prices(given: list[KeptFile], found: list[KeptPrices], facts: Facts) -> dict[int | None, Fuels]:
    """By window. A single month that column B took too is among them, in case the spec lacks it."""
    by_window = dict(zip(new_fuel_windows(facts), (kept.prices for kept in found), strict=True))
    for before in fuel_windows(facts, facts.month) - by_window.keys():
        with suppress(InputError):
            by_window[before] = customs_prices([file.path for file in given], facts.month, before)
    return {before: Fuels(**fuels_of(prices)) for before, prices in by_window.items()}


def _write_next(source: _OpenedSpec, target: Path, given: list[KeptFile], issued: date | None) -> WrittenSpec:
    """Write the spec and keep the files that its prices came from, or write nothing."""
    following = _following(source.facts)
    found = prices_with(given, target, following) if given else []
    prices = _new_prices(given, found, following) if given else {}
    editor = Editor(source.text, str(target))
    todo = next_month(editor, source.facts, target, prices, issued, date.today())
    copies = copies_to_keep(target, following.month, _used(given, found))
    files.create({**copies, target: files.encode_like(source.original, editor.text)})
    if copies:
        todo += _findings_about_files(target)
    return WrittenSpec(target, (target,), tuple(todo), tuple(copies))


def _following(facts: Facts) -> Facts:
    return replace(facts, month=facts.month.shift(1))


def _has_early_prices(target: Path, following: Facts) -> bool:
    """Whether an earlier `next` wrote the target from a file that may have been early."""
    with suppress(InputError):
        facts = _open(target).facts
        return facts.month == following.month and was_fetched_early(target, facts)
    return False


def _renew(target: Path, given: list[KeptFile], issued: date | None) -> WrittenSpec:
    """Renew the spec's prices, and its date if one is given. The rest stays as the user left it."""
    spec = _open(target)
    editor = Editor(spec.text, str(target))
    found = prices_with(given, target, spec.facts)
    todo = renew_prices(editor, spec.facts, kept_prices(target, spec.facts), found)
    if issued:
        set_dates(editor, spec.facts.month, issued)
    copies = copies_to_keep(target, spec.facts.month, _used(given, found))
    files.overwrite({target: files.encode_like(spec.original, editor.text), **copies})
    return WrittenSpec(target, (target,), (*todo, *_findings_about_files(target)), tuple(copies))


def next_spec(
    spec: StrPath, *, trade: Sequence[StrPath] = (), fetch: bool = False, issued: str | date | None = None
) -> WrittenSpec:
    """Write the following month's spec beside this one, with its prices from the `trade` downloads.

    `fetch` downloads the customs series instead. Either way, the files are kept beside the spec. If that spec
    was already written, from a fetched file that may have been early, only its prices are renewed.
    """
    if fetch and trade:
        raise Place().error(_("give either {one} or {other}", one="--fetch", other="--trade"))
    source = _open(Path(spec), todays_settings=True)
    source.report.finish()
    following = _following(source.facts)
    target = next_path(source.path, source.facts.month)
    renews = bool(fetch or trade) and _has_early_prices(target, following)
    if not renews:
        files.refuse_existing(target)
    day = read_argument("--issued", issued, read_date) if issued else None
    facts = _open(target).facts if renews else following
    with ExitStack() as scratch:
        given = [scratch.enter_context(_fetched(target, facts))] if fetch else _given(trade, facts)
        return _renew(target, given, day) if renews else _write_next(source, target, given, day)
