"""Frozen data as JSON, with amounts as decimal strings."""

import json
from dataclasses import fields, is_dataclass
from datetime import date
from decimal import Decimal
from pathlib import PurePath
from typing import Any

NOT_IN_JSON = {"in_json": False}
"""The `metadata` of a dataclass's field that `plain` leaves out."""


def plain(value: Any) -> Any:
    """The value as dicts, lists, text, whole numbers and booleans."""
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, PurePath):
        return str(value)
    if is_dataclass(value):
        names = [field.name for field in fields(value) if field.metadata.get("in_json", True)]
        names += getattr(value, "also_in_json", ())
        return {name: plain(getattr(value, name)) for name in names}
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    return [plain(item) for item in value]


def to_json(value: Any, *, ascii_only: bool = False) -> str:
    return json.dumps(plain(value), ensure_ascii=ascii_only, indent=1) + "\n"
