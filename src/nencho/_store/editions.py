"""Two editions of one month: whether the later one changes what the earlier one published.

An upgrade may reword, lay out, grade or name things differently. None of that is a change.
"""

import re
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import Any

from nencho._compare import topics
from nencho._compare.changes import Change, as_text
from nencho._compare.diff import Comparison, compare
from nencho._compare.settings import reworded
from nencho._model.outputs import outputs_among, printed_by
from nencho._model.presentation import Asset, Presentation
from nencho._model.release import Release, Section, TrendPoint, UnitLine, with_sections
from nencho._read.wording import shipped_wording
from nencho._read.yaml.cut_text import continues
from nencho._render.outputs import document_pages, export_files
from nencho._store.authorship import is_shipped
from nencho._store.history import first_column, sealed_points, with_lines, with_trends
from nencho._store.record import Record

_WIDE_HASH = re.compile(r"[\u3000\xa0]\s*#")


def limited_to(look: Presentation, files: Collection[str]) -> Presentation:
    """The presentation that asks for these pages and exports and no others."""
    outputs = outputs_among(files)
    documents = tuple(output.name for output in outputs if output.kind == "document")
    exports = tuple(dict.fromkeys(output.name for output in outputs if output.kind == "export"))
    return replace(look, documents=documents, exports=exports)


def with_published_trends(new: Release, old: Release, series: Path) -> Release:
    """A chart stands as it was printed, though an estimate or a gap in it has since become known.

    So do its points for the months sealed in `series`, which come from those months' own records.
    """
    sealed = {month for _key, month in sealed_points(new, series)}

    def stands(before: TrendPoint, now: TrendPoint) -> bool:
        return now.month in sealed or any(p.approximate or p.unit is None for p in (before, now))

    def as_printed(line: UnitLine) -> UnitLine:
        before = old.units.get(line.key) or replace(line, trend=())
        # A spec may no longer ask for the notice or the history that was published.
        if not line.trend and ("customer-notice" not in new.presentation.documents or not before.charted):
            return replace(line, trend=before.trend, charted=before.charted)
        printed = {point.month: point for point in before.trend if point.month < first_column(line)}
        trend = (
            printed[p.month] if p.month in printed and stands(printed[p.month], p) else p for p in line.trend
        )
        return replace(line, trend=tuple(trend))

    return with_lines(new, as_printed)


def _without_usage(section: Section) -> Section:
    bills = tuple(replace(bill, usage=()) for bill in section.bills)
    return replace(section, bills=bills)


def _as_published(release: Release, files: Collection[str]) -> Release:
    """Without the figures that only other files would print, or the logo's bytes, which we convert."""
    look = limited_to(release.presentation, files)
    logo = look.brand.logo and Asset(look.brand.logo.name, "", "")
    look = replace(look, brand=replace(look.brand, logo=logo))
    printed = printed_by(outputs_among(files))
    if "usage" not in printed:
        release = with_sections(release, _without_usage)
    if printed.isdisjoint({"charts", "history"}):
        release = with_trends(release, lambda _line: ())
    elif "history" not in printed and "history" not in look.notice_blocks:
        release = with_trends(release, lambda line: line.trend if line.charted else ())
    return replace(release, presentation=look)


def _texts_in(value: Any) -> list[str]:
    """A name, or each of the 参考 prices, as a tariff file writes it."""
    if value is None:
        return []
    parts = value if isinstance(value, tuple) else (value,)
    return [str(as_text(part)) for part in parts]


def _follows_the_catalogue(change: Change, old: Record, entry: str | None = None) -> bool:
    """Whether the old value was not the user's, and the new one is shipped.

    A name must be that of its own `entry`, since a user may well give a tariff or plan the name of another.
    """
    if any(text in old.own_values for text in _texts_in(change.old_value)):
        return False
    return all(is_shipped(text, entry) for text in _texts_in(change.new_value))


def _is_read_otherwise(change: Change, old: Record) -> bool:
    """Whether the same line now ends at another place, at a `#` after a full-width space."""
    text, *lost = _WIDE_HASH.split(change.old or "", maxsplit=1)
    new_text, *gained = _WIDE_HASH.split(change.new or "", maxsplit=1)
    if text != new_text or bool(lost) == bool(gained):
        return False
    if gained:
        return any(finding.kind == "text-cut" for finding in old.findings)
    # Format 1 printed every such comment. One that would still be printed was taken out by the user.
    return not old.release.presentation.named_by_terms and not continues(text, lost[0])


def _is_nenchos(change: Change, old: Record) -> bool:
    """Whether an upgrade of nencho made the change, and not the user."""
    presentation = old.release.presentation
    match change.topic:
        case topics.PresentationSetting("style.unit_name") if not presentation.named_by_terms:
            return change.new == shipped_wording(presentation.language)["name.fuel"]  # Format 1's only name.
        case topics.TariffConstant("version") | topics.BillConstant("version"):
            return True
        case topics.TariffName(entry) | topics.BillName(str(entry)):
            return _follows_the_catalogue(change, old, entry)
        case topics.SubsidyNote() | topics.TariffConstant("reference"):
            return _follows_the_catalogue(change, old)
        case topics.BillName(None):
            return False  # Only the user can name a bill that has no plan.
    return _is_read_otherwise(change, old)


def errata(old: Record, new: Release, files: Collection[str]) -> Comparison:
    """What differs in the figures, and in whatever the user chose, between `files` and a new edition."""
    comparison = compare(_as_published(old.release, files), _as_published(new, files))
    return replace(comparison, changes=tuple(c for c in comparison.changes if not _is_nenchos(c, old)))


def only_fills_in(old: Release, comparison: Comparison) -> bool:
    """Whether a new edition gives what was 未定 and changes nothing else but the date."""
    units = (
        (line.key, unit) for line in old.units.values() for unit in (line.current, line.previous) if unit
    )
    waiting = {key for key, unit in units if any(term.pending for term in unit.terms)}
    filled = [move.old is None and move.id in waiting for move in comparison.figures]
    return bool(filled) and all(filled) and not comparison.changes


def _drawn(release: Release) -> tuple[object, ...]:
    """Everything that a reader gets. The logo and fonts go by name."""
    brand = release.presentation.brand
    pages = [re.sub(r"@font-face\{[^}]*\}", "", page) for page in document_pages(release).values()]
    return pages, export_files(release), [a and a.name for a in (brand.logo, brand.font, brand.bold_font)]


def _in_todays_words(old: Presentation, new: Presentation) -> Presentation:
    own = {key: old.wording[key] for key in (*reworded(old), *reworded(new)) if key in old.wording}
    return replace(old, wording=shipped_wording(old.language) | own, named_by_terms=new.named_by_terms)


def needs_correction(old: Record, new: Release, files: Collection[str]) -> bool:
    """Both editions are drawn by today's templates, so that a change which no reader would see is none."""
    comparison = errata(old, new, files)
    if any(move.difference for move in comparison.figures):
        return True
    if not comparison.differs:
        return False
    before, after = _as_published(old.release, files), _as_published(new, files)
    restyled = replace(before, presentation=after.presentation)
    look = _in_todays_words(before.presentation, after.presentation)
    if _drawn(replace(before, presentation=look)) != (drawn := _drawn(restyled)):
        return True
    return errata(replace(old, release=restyled), after, files).differs and drawn != _drawn(after)
