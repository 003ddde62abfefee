"""`release.json`: the record of what was built or published."""

import hashlib
import json
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any, Literal

from pydantic import TypeAdapter, ValidationError

from nencho._base.i18n import _
from nencho._base.plain import plain, to_json
from nencho._base.problems import Finding, InputError, Place
from nencho._base.resources import VERSION
from nencho._base.trees import dotted
from nencho._calculate.terms import KINDS
from nencho._model.approval import Approval
from nencho._model.input_sources import InputSource
from nencho._model.proofs import TariffProof
from nencho._model.release import Release
from nencho._model.withdrawal import Withdrawal
from nencho._read.assets.brand_files import check_stylesheet
from nencho._read.schemas.fields import read_colour, read_link
from nencho._read.text import MB, read_bytes, read_text
from nencho._store.authorship import as_of_format_1
from nencho._store.soundness import check_figures
from nencho._version1.record import upgraded

FILE_NAME = "release.json"
GENERATOR = f"nencho {VERSION}"
_SIZE_LIMIT = 200 * MB


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def own_digest(data: dict[str, Any]) -> str:
    """The digest of the JSON as stored, not of the model, so that a field added later breaks no seal."""
    rest = {key: value for key, value in data.items() if key != "digest"}
    return digest_of(json.dumps(rest, sort_keys=True, separators=(",", ":")).encode())


@dataclass(frozen=True)
class Correction:
    """The date and reason of the notice that corrects the revision before."""

    issued: date
    reason: str | None = None


@dataclass(frozen=True, kw_only=True)
class Record:
    """What nencho built for one billing month. A sealed record has been published."""

    format_version: Literal[2] = 2
    generator: str = GENERATOR
    sealed: bool = False
    revision: int = 1
    correction: Correction | None = None
    findings: tuple[Finding, ...] = ()
    """The month's review. An accepted finding has its reason, and an open one has none."""
    own_values: tuple[str, ...] = ()
    """The names and 参考 prices that the user gave, where the catalogue could have."""
    expected_changes: tuple[str, ...] | None = None
    """The keys of the changes since the last sealed month that nobody made. Early records have None."""
    files: dict[str, str] = field(default_factory=dict)
    """The SHA-256 of every other file that nencho put in the month's folder."""
    digest: str | None = None
    """The SHA-256 of the rest of this record. A record of format 1 has none."""
    release: Release
    second_source: bool = False
    """Whether each typed input had to be confirmed."""
    inputs: tuple[InputSource, ...] = ()
    """Where each input of columns A and B came from, and what confirmed it."""
    proofs: tuple[TariffProof, ...] = ()
    """What the seller's own published figures prove of each tariff's constants, and what they do not."""
    withdrawals: tuple[Withdrawal, ...] = ()
    """The editions of this month that were sealed before this one, and withdrawn unpublished."""
    settings: str | None = None
    """The SHA-256 of the list of the settings' files that were kept at the seal. See `kept_settings`."""
    approval: Approval | None = None
    """None where the seal was given no names."""
    clerk_sentences: dict[str, str] = field(default_factory=dict)
    """By id, each finding as the app words it in Japanese. Early records have none."""

    @property
    def is_format_1(self) -> bool:
        """Whether it was read from format 1, which kept no digests."""
        return not self.digest

    @property
    def of_another_version(self) -> bool:
        return self.generator != GENERATOR

    @property
    def by_another_nencho(self) -> bool:
        """Whether the nencho that wrote it may have had another catalogue."""
        return self.of_another_version or self.expected_changes is None

    def to_bytes(self) -> bytes:
        data = plain(self)
        return to_json(data | {"digest": own_digest(data)}).encode()


@cache
def _adapter() -> TypeAdapter[Record]:
    assert KINDS, "a stored term is read back as its own kind"
    return TypeAdapter(Record)


def record_schema() -> dict[str, Any]:
    return _adapter().json_schema(mode="serialization")


def _check_markup(release: Release, name: str) -> None:
    """What reaches a stylesheet or an `href` is checked again, since the file may have been edited."""
    brand = release.presentation.brand
    links = [section.history_url for section in release.all_sections]
    if contact := release.presentation.contact:
        links.append(contact.url)
    check_stylesheet(brand.stylesheet or "", name)
    try:
        for colour in (brand.colour, brand.accent):
            read_colour(colour)
        for link in filter(None, links):
            read_link(link)
    except ValueError as error:
        raise Place(name).error(str(error)) from None


def _from_format_1(record: Record) -> Record:
    release, own_values = as_of_format_1(record.release)
    return replace(record, release=release, own_values=own_values)


def open_record(path: Path) -> tuple[Record, bool]:
    """The record, and whether it is as nencho wrote it, as far as it can tell by itself."""
    name = str(path)
    try:
        data = json.loads(read_text(path, _SIZE_LIMIT))
    except (ValueError, RecursionError) as error:
        message = _("not a release record: {cause}", cause=getattr(error, "msg", type(error).__name__))
        raise Place(name, getattr(error, "lineno", None)).error(message) from None
    version = data.get("format_version", 1) if isinstance(data, dict) else 2
    if version not in (1, 2):
        raise Place(name).error(
            _("this nencho reads formats up to version {version}; update nencho", version=2)
        )
    try:
        record = _adapter().validate_python(upgraded(data) if version == 1 else data)
    except ValidationError as failure:
        first = failure.errors()[0]
        place = Place(name, field=dotted(first["loc"]))
        raise place.error(_("not a release record: {cause}", cause=first["msg"])) from None
    _check_markup(record.release, name)
    check_figures(record.release, name)
    if version == 1 and record.digest is None:
        return _from_format_1(record), True
    return record, record.digest == own_digest(data)


def sealed_by_first_release(path: Path) -> bool:
    """Whether the first release of nencho sealed this month, even if it was redrawn since.

    It only glances at the JSON, which is much quicker than reading the record.
    """
    try:
        data = json.loads(read_text(path, _SIZE_LIMIT))
        return bool(data["sealed"]) and not data["release"]["presentation"].get("named_by_terms")
    except (InputError, ValueError, RecursionError, LookupError, TypeError, AttributeError):
        return False  # The build names a record that cannot be read.


def skim_record(path: Path) -> Record:
    """A record that was inspected and found whole. It is not checked again, which is ten times quicker."""
    with suppress(ValidationError):
        record = _adapter().validate_json(read_bytes(path, _SIZE_LIMIT))
        if not record.is_format_1:
            return record
    return read_record(path)


def read_record(path: Path) -> Record:
    """A record of any format whose figures follow from its inputs. A sealed one must be unedited."""
    record, intact = open_record(path)
    if record.sealed and not intact:
        raise Place(str(path)).error(_("this file is not as it was sealed"))
    return record
