"""Values for one month that come from another month's spec, or from a profile."""

from collections.abc import Iterator

from nencho._assemble.names import spoken
from nencho._assemble.release import Assembled, section_entries
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Report
from nencho._model.release import Release
from nencho._read.yaml.nodes import Node, Text, canonical, texts
from nencho._read.yaml.parser import parse
from nencho._review.concern import Concern

_MONTHLY_KEYS = ("issued", "subsidy", "surcharge", "remarks", "fuel_trend", "correction")
_LONGEST_QUOTE = 40


class Inherited(Concern):
    kind = "inherited"

    key: str
    text: str
    of_month: str | None
    """The month of the spec that it comes from. None if it comes from a profile."""

    def about(self) -> tuple[object, ...]:
        return (self.key, self.text)

    def message(self) -> str:
        name = spoken(f"monthly.{self.key}")
        text = self.text if len(self.text) <= _LONGEST_QUOTE else self.text[:_LONGEST_QUOTE] + "…"
        if self.of_month:
            return _(
                "{name} ({text}) comes from the spec of {month}; state this month's own",
                name=name,
                text=text,
                month=Month(self.of_month),
            )
        return _(
            "in a profile this applies to every month: {name} ({text}); move it to the month spec",
            name=name,
            text=text,
        )


class RepeatedText(Concern):
    kind = "same-as-last-month"

    key: str
    value: object

    def about(self) -> tuple[object, ...]:
        return (self.key, self.value)

    def message(self) -> str:
        name = spoken(f"monthly.{self.key}")
        return _("{name} is the same as last month's; check that it was updated", name=name)


def _month_of(assembled: Assembled, file: str | None) -> str | None:
    """The month that a file in the spec's chain of profiles is for.

    The file that states the spec's month is for that month, and so is any file that names it as its profile.
    """
    files = [str(path) for path in assembled.loaded.files]
    stating_month = files.index(str(assembled.facts.spec.at("month").file))
    if file is None or file not in files[stating_month + 1 :]:
        return assembled.release.month
    stated = parse(assembled.loaded.texts[files.index(file)], file, Report()).get("month")
    return canonical(stated) if isinstance(stated, Text) else None


def _monthly_nodes(assembled: Assembled) -> Iterator[tuple[str, Node | None]]:
    for key in _MONTHLY_KEYS:
        yield key, assembled.loaded.tree.get(key)
    for entry in section_entries(assembled.facts.spec.sections):
        yield "remarks", entry.written.get("remarks")


def check_inherited(assembled: Assembled) -> Iterator[Concern]:
    for key, node in _monthly_nodes(assembled):
        by_file: dict[str | None, list[Text]] = {}
        for text in texts(node):
            by_file.setdefault(text.place.file, []).append(text)
        for file, stated in by_file.items():
            month = _month_of(assembled, file)
            if any(stated) and month != assembled.release.month:
                yield Inherited(stated[0].place, key, ", ".join(stated), month)


def _repeats(assembled: Assembled, last_month: Release) -> Iterator[Concern]:
    spec = assembled.facts.spec
    said_before = set(last_month.remarks)
    for section in last_month.all_sections:
        said_before.update(section.remarks)
    remarks = list(spec.remarks)
    for entry in section_entries(spec.sections):
        remarks += entry.remarks
    for remark in remarks:
        if remark.pick(spec.language) in said_before:
            yield RepeatedText(remark.at(), "remarks", remark.ja)
    for row_entry, row in zip(spec.fuel_trend, assembled.release.fuel_trend, strict=True):
        if row in last_month.fuel_trend:
            yield RepeatedText(row_entry.at(), "fuel_trend", row.months)


def check_repeated(assembled: Assembled, last_month: Release) -> Iterator[Concern]:
    """A spec that was copied, and not made with `next`, still holds last month's one-off text."""
    for concern in _repeats(assembled, last_month):
        # What stands in another month's file is already reported as inherited.
        if _month_of(assembled, concern.place.file) == assembled.release.month:
            yield concern
