"""`init`: a profile and a first month spec."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Any, Literal

from nencho._api.arguments import StrPath, read_argument
from nencho._assemble.facts import Facts
from nencho._base.i18n import _
from nencho._base.month import Month
from nencho._base.problems import Place, Problem, Report
from nencho._base.resources import SCHEMAS
from nencho._catalogue.catalogue import in_force, shipped_catalogue
from nencho._model.outputs import Document
from nencho._model.values import Voltage
from nencho._read.assets.glyphs import undrawable
from nencho._read.scalars import read_date, read_month
from nencho._read.schemas.fields import choice
from nencho._read.sheets.downloads import kind_of
from nencho._read.spec_files import load_spec
from nencho._read.text import prose, token
from nencho._routine import blanks, files, first_spec
from nencho._routine.editor import Editor
from nencho._routine.issue_date import propose_issue_date


@dataclass(frozen=True)
class WrittenSpec:
    """`todo` lists what the user must still fill in or check."""

    spec: Path
    files: tuple[Path, ...]
    todo: tuple[Problem, ...]
    kept: tuple[Path, ...] = ()
    """The copies of the customs files that the prices came from."""


_Months = Literal["billing", "usage"]
_MONTHS_JA = {"検針月": "billing", "使用月": "usage"}


def _relative(file: Path, folder: Path) -> str:
    """The path by which a profile in `folder` names the JEPX file."""
    if kind_of(file) != "jepx":
        raise Place(str(file)).error(_("not a JEPX spot_summary file"))
    file = file.resolve()
    folder = folder.resolve()
    return (file.relative_to(folder) if file.is_relative_to(folder) else file).as_posix()


def _words(option: str, values: Sequence[str]) -> list[str]:
    """The option's distinct words. A value may hold several, between commas or spaces."""
    if isinstance(values, str):
        values = [values]
    words = [word for value in values for word in re.split(r"[,、\s]+", token(value)) if word]
    if not words:
        raise Place(field=option).error(_("the value is empty; fill it in"))
    return list(dict.fromkeys(words))


def _choices(option: str, values: Sequence[str], literal: Any) -> list[Any]:
    """The option's words, each of which has to be one of the Literal's."""
    return [read_argument(option, word, choice(literal).read) for word in _words(option, values)]


def _check_name(name: str, report: Report) -> None:
    if not name:
        report.error(Place(field="--name"), _("the value is empty; fill it in"))
    elif message := undrawable(name, None):
        report.error(Place(field="--name"), message)


def _can_build(facts: Facts, month: Month) -> bool:
    """Whether the catalogue has the month's levies, and exact prices for both columns."""
    catalogue = facts.catalogue
    has_levies = in_force(catalogue.subsidies, month) and in_force(catalogue.surcharges, month)
    return bool(has_levies) and all(blanks.known_prices(facts, column) for column in (month, month.shift(-1)))


def latest_month(facts: Facts, today: date) -> Month:
    """The latest month that the catalogue can build as it is, up to the one being announced now."""
    limit = Month.of(today.year, today.month).shift(2)
    return max(month for month in facts.catalogue.fuel_prices if month <= limit and _can_build(facts, month))


def init(
    folder: StrPath = ".",
    *,
    name: str,
    areas: Sequence[str],
    voltages: Sequence[str] = ("low",),
    documents: Sequence[str] = ("press-release", "customer-notice"),
    regulated: bool = False,
    months: str = "billing",
    spot: Sequence[StrPath] = (),
    month: str | None = None,
    issued: str | date | None = None,
) -> WrittenSpec:
    """Write a commented profile, a first month spec and the editor's schema. Nothing is overwritten."""
    report = Report()
    today = date.today()
    root = Path(folder)
    empty = load_spec(None, report).spec
    facts = Facts(empty, shipped_catalogue(), Month.of(today.year, today.month))
    _check_name(prose(name), report)
    answers = first_spec.Answers(
        name=prose(name),
        areas=first_spec.area_ids(_words("--areas", areas), facts.catalogue, report),
        voltages=_choices("--voltages", voltages, Voltage),
        documents=_choices("--documents", documents, Document),
        regulated=regulated,
        usage_months=read_argument("--months", months, choice(_Months, _MONTHS_JA).read) == "usage",
        spot=[_relative(Path(file), root) for file in spot],
    )
    report.finish()
    first = read_argument("--month", month, read_month) if month else latest_month(facts, today)
    day = read_argument("--issued", issued, read_date) if issued else None
    spec = root / f"{first}.yaml"
    profile = root / first_spec.PROFILE_NAME
    schema = root / first_spec.SCHEMA_NAME
    files.refuse_existing(spec, profile)

    text, notes = first_spec.profile_text(answers, facts.catalogue, first)
    editor = Editor(first_spec.spec_text(), str(spec))
    blanks.set_dates(editor, first, day)
    for column in (first.shift(-1), first):
        if known := blanks.known_prices(facts, column):
            blanks.set_prices(editor, column, known)
    written = {profile: text.encode()}
    if not schema.exists():
        written[schema] = (SCHEMAS / "spec.schema.json").read_bytes()
    files.create(written)
    if not day:  # The 未定 that are written below only stand in for inputs, so the date waits for those too.
        propose_issue_date(editor, spec, today)
    # A first spec builds as it is, so that the user sees a document before gathering market prices.
    todo = blanks.mark_blanks(editor, spec, first, pending=lambda _gap: True)
    if not day:
        todo.append(blanks.date_reminder(editor))
    files.create({spec: editor.text.encode()})
    todo += [replace(note, file=str(profile)) for note in notes]
    return WrittenSpec(spec, (*written, spec), tuple(todo))
