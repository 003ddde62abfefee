"""What belongs to another month, or was still to be checked."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from nencho._assemble.names import spoken
from nencho._assemble.release import Assembled, section_entries
from nencho._base.i18n import _
from nencho._base.month import ERAS, Month
from nencho._base.problems import Place, Report
from nencho._model.release import Release
from nencho._read.schemas.term_values import UNDECIDED
from nencho._read.text import read_text
from nencho._read.yaml.nodes import Map, Text, canonical, texts
from nencho._read.yaml.parser import parse

_IN_FILE_NAME = re.compile(
    r"(?<![0-9])(20[0-9]{2})(?:[-_.年]([0-9]{1,2})|([0-9]{2}))(?![0-9]|[-_.月][0-9]{2}(?![0-9]))"
)
_TO_CHECK = re.compile(r"^\s*([^#\s].*?)\s+#\s*(?:TO CHECK|要確認)")
_ENGLISH = "January February March April May June July August September October November December".split()  # noqa: SIM905
_JAPANESE_MONTH = r"(?:(?P<era>令和)?(?P<year>[0-9]{1,4})年)?(?<![0-9])(?P<number>1[0-2]|0?[1-9])月"
_BILLING = r"(?:分|度|検針分?|請求分?|の(?=電気料金|燃料費|単価))"
_SINCE = re.compile(r"(?:\([^)]*\))?(?:の電気料金|の料金)?(?:から|より|以降|以後|[~〜])")


def check_file_name(made: Assembled, report: Report) -> None:
    name, month = made.loaded.files[0].name, made.release.month
    found = _IN_FILE_NAME.findall(unicodedata.normalize("NFKC", Path(name).stem))
    months = [Month.of(int(year), int(a or b)) for year, a, b in found if 1 <= int(a or b) <= 12]
    if months and month not in months:
        message = _(
            "the file is named {name}, but it holds the billing month {month}", name=name, month=month
        )
        report.find("file-name", made.facts.spec.at("month"), message, months[0], month)


def check_marks(made: Assembled, report: Report) -> None:
    path = made.loaded.files[0]
    for number, line in enumerate((read_text(path) if made.text is None else made.text).split("\n"), 1):
        if "#" in line and (marked := _TO_CHECK.match(line[:500])):
            date = made.facts.spec.at("issued")
            if (date.file, date.line) == (str(path), number):
                message = _(
                    "the date of issue, {day}, is still marked TO CHECK; once it is right, remove the mark",
                    day=made.release.issued,
                )
                report.find("marked-to-check", date, message, made.release.issued)
            elif marked[1].endswith(UNDECIDED):
                message = _("this is 未定, and the documents say so; state the value, or remove the mark")
                report.find("marked-to-check", Place(str(path), number), message, marked[1])
            else:
                message = _("this line is still marked TO CHECK; once it is right, remove the mark")
                report.find("marked-to-check", Place(str(path), number), message, marked[1])


def _month_of(made: Assembled, file: str | None) -> str | None:
    """The month that a file of the chain is for. Those above the one that states the month share it."""
    files = [str(path) for path in made.loaded.files]
    if file not in files[files.index(str(made.facts.spec.at("month").file)) + 1 :]:
        return made.release.month
    stated = parse(read_text(Path(str(file))), str(file), Report()).get("month")
    return canonical(stated) if isinstance(stated, Text) else None


def check_inherited(made: Assembled, report: Report) -> None:
    tree = made.loaded.tree
    keys = ("issued", "subsidy", "surcharge", "remarks", "fuel_trend", "correction")
    monthly = [(key, tree.get(key)) for key in keys]
    for entry in section_entries(made.facts.spec.sections):
        monthly.append(("remarks", entry._node.get("remarks") if isinstance(entry._node, Map) else None))
    for key, node in monthly:
        by_file: dict[str | None, list[Text]] = {}
        for leaf in texts(node):
            by_file.setdefault(leaf.place.file, []).append(leaf)
        for file, stated in by_file.items():
            if not any(stated) or (month := _month_of(made, file)) == made.release.month:
                continue
            text = ", ".join(stated)
            values = {"name": spoken(f"monthly.{key}"), "text": text[:40] + "…" * (len(text) > 40)}
            if month:
                message = _(
                    "{name} ({text}) comes from the spec of {month}; state this month's own",
                    month=month,
                    **values,
                )
            else:
                message = _(
                    "in a profile this applies to every month: {name} ({text}); move it to the month spec",
                    **values,
                )
            report.find("inherited", stated[0].place, message, key, text)


def check_repeated(made: Assembled, last: Release, report: Report) -> None:
    """A spec that was copied, not made with `next`, still holds last month's one-off text."""
    spec, release = made.facts.spec, made.release
    said = {*last.remarks, *(text for section in last.all_sections for text in section.remarks)}
    remarks = [*spec.remarks, *(text for entry in section_entries(spec.sections) for text in entry.remarks)]
    rows = zip(spec.fuel_trend, release.fuel_trend, strict=True)
    repeats: list[tuple[str, Place, object]] = [
        ("remarks", each.at(), each.ja) for each in remarks if each.pick(spec.language) in said
    ]
    repeats += [("fuel_trend", entry.at(), row.months) for entry, row in rows if row in last.fuel_trend]
    for key, place, value in repeats:
        if _month_of(made, place.file) == release.month:
            message = _(
                "{name} is the same as last month's; check that it was updated", name=spoken(f"monthly.{key}")
            )
            report.find("same-as-last-month", place, message, key, value)


def _months_named(text: str, now: Month, title: bool) -> Iterator[tuple[str, Month, bool]]:
    """Each billing month in the text: as written, as a month, and whether it only says since when."""
    text = unicodedata.normalize("NFKC", text)
    for match in re.finditer(_JAPANESE_MONTH + (rf"(?![0-9]){_BILLING}?" if title else _BILLING), text):
        number, year = int(match["number"]), int(match["year"] or 0)
        year += ERAS[0].start.year - 1 if match["era"] else 0
        nearest = now.shift((number - now.number + 8) % 12 - 8)
        yield (
            match[0],
            Month.of(year, number) if year > 1999 else nearest,
            bool(_SINCE.match(text, match.end())),
        )
    for match in re.finditer(rf"(?i:(since|from|in|of|on) )?\b(({'|'.join(_ENGLISH)}) (20[0-9]{{2}}))", text):
        yield match[2], Month.of(int(match[4]), _ENGLISH.index(match[3]) + 1), bool(match[1]) and not title


def check_months_in_text(made: Assembled, report: Report) -> None:
    """Standing text goes out every month, so a month typed into it goes stale."""
    spec, now = made.facts.spec, made.release.month
    standing_texts = [
        (text, spec.at("wording", key), key.endswith("title"))
        for key, entry in spec.wording.items()
        if (text := entry.en if spec.language == "en" else entry.ja)
    ]
    for entry in section_entries(spec.sections):
        standing = [entry.heading, entry.subheading, *entry.notes, *entry.labels.values()]
        standing += [note for bill in entry.model_bill for note in bill.notes]
        standing_texts += [(each.pick(spec.language), each.at(), False) for each in standing if each]
    for text, place, title in standing_texts:
        named = list(_months_named(text, now, title))
        stale = [written for written, month, since in named if not since and (month < now or title)]
        if stale and all(month != now for _written, month, _since in named):
            message = _('this text says "{text}", but the release is for {month}', text=stale[0], month=now)
            report.find("other-month", place, message, text)
