"""`release.json`: the record of what was built or published."""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Literal

from pydantic import TypeAdapter, ValidationError

from nencho._base.i18n import _
from nencho._base.plain import to_json
from nencho._base.problems import Place
from nencho._base.resources import VERSION
from nencho._model.release import Release
from nencho._read.assets import check_stylesheet
from nencho._read.fields import read_colour, read_link
from nencho._read.text import MB, read_text

FILE_NAME = "release.json"


@dataclass(frozen=True, kw_only=True)
class Record:
    """What nencho built for one billing month. A sealed record has been published."""

    format_version: Literal[1] = 1
    generator: str = f"nencho {VERSION}"
    sealed: bool = False
    revision: int = 1
    release: Release

    def to_bytes(self) -> bytes:
        return to_json(self).encode()


@cache
def _adapter() -> TypeAdapter[Record]:
    return TypeAdapter(Record)


def record_schema() -> dict[str, Any]:
    return _adapter().json_schema(mode="serialization")


def _check_markup(release: Release, name: str) -> None:
    """What reaches a stylesheet or an `href` is checked again, since the file may have been edited."""
    look = release.presentation
    links = [section.history_url for section in release.all_sections] + [
        look.contact.url if look.contact else None
    ]
    check_stylesheet(look.brand.stylesheet or "", name)
    try:
        for colour in (look.brand.colour, look.brand.accent):
            read_colour(colour)
        for link in filter(None, links):
            read_link(link)
    except ValueError as error:
        raise Place(name).error(str(error)) from None


def read_record(path: Path) -> Record:
    name = str(path)
    try:
        data = json.loads(read_text(path, 200 * MB))
    except (ValueError, RecursionError) as error:
        message = _("not a release record: {cause}", cause=getattr(error, "msg", type(error).__name__))
        raise Place(name, getattr(error, "lineno", None)).error(message) from None
    if isinstance(data, dict) and data.get("format_version", 1) != 1:
        raise Place(name).error(
            _("this nencho reads format version {version} only; update nencho", version=1)
        )
    try:
        record = _adapter().validate_python(data)
    except ValidationError as failure:
        first = failure.errors()[0]
        place = Place(name, field=".".join(map(str, first["loc"])))
        raise place.error(_("not a release record: {cause}", cause=first["msg"])) from None
    _check_markup(record.release, name)
    return record
