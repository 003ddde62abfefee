"""The settings that a record holds, as a profile would state them."""

import base64
from decimal import Decimal
from pathlib import Path
from typing import Any

from nencho._base.month import Month
from nencho._base.plain import plain
from nencho._compare.settings import reworded
from nencho._model.presentation import Presentation
from nencho._model.release import BillLine, Release, Section
from nencho._routine.sealed_settings.recorded_tariffs import (
    Written,
    extra_term_entries,
    plan_entry,
    tariff_entry,
)
from nencho._store.record import Record

Settings = dict[tuple[str, ...], Any]
"""By the keys that lead to it, each setting that can be taken or left by itself. None is one not stated."""
_FROM_RECORD = "from-record"
"""The subfolder for the files that the record embeds."""


def _stated_charges(line: BillLine, month: Month) -> dict[Month, Decimal]:
    columns = {month.shift(-1): line.model.previous, month: line.model.current}
    charges = {each: bill.inputs.stated_charge for each, bill in columns.items() if bill}
    return {each: charge for each, charge in charges.items() if charge is not None}


def _bill_entry(line: BillLine, release: Release) -> Written:
    inputs = line.model.current.inputs
    tariff = release.units[line.unit_key].tariff.id
    plan = inputs.rates.plan if inputs.rates else None
    key = line.key.partition("#")[0]
    discounts = {bill.inputs.debit_discount for bill in (line.model.previous, line.model.current) if bill}
    return {
        "plan": plan,
        "id": None if key == (plan or tariff) else key,
        "name": inputs.name,
        "tariff": tariff,
        "kwh": inputs.kwh,
        "amperes": inputs.amperes,
        "kw": inputs.kw,
        "debit_discount": inputs.debit_discount if len(discounts) == 1 or not plan else None,
        "charge_before_adjustment": _stated_charges(line, release.month) or None,
        "minimum_charge": None if plan else bool(inputs.block_kwh),
        "usage": [pair.current.inputs.kwh for pair in line.usage] or None,
        "notes": line.notes or None,
    }


def _section_entry(section: Section, release: Release) -> Written:
    lacks_column_b = section.units and not any(line.previous for line in section.units)
    entry = {
        "heading": section.heading,
        "subheading": section.subheading,
        "tariffs": [line.tariff.id for line in section.units],
        "labels": {line.tariff.id: line.label for line in section.units if line.label},
        "model_bill": [_bill_entry(line, release) for line in section.bills],
        "applied_for": section.applied_for,
        "notes": section.notes,
        "remarks": section.remarks,
        "history_url": section.history_url,
        "sections": [_section_entry(inner, release) for inner in section.sections],
    }
    stated: Written = {key: value for key, value in entry.items() if value}
    return stated | {"compare": False} if lacks_column_b else stated


def embedded_files(presentation: Presentation) -> dict[str, bytes]:
    """The logo, fonts, stylesheet and templates, by their names in the copy of the settings."""
    brand = presentation.brand
    files = {f"templates/{name}": text.encode() for name, text in presentation.templates.items()}
    for key, asset in (("logo", brand.logo), ("font", brand.font), ("bold_font", brand.bold_font)):
        if asset:
            files[f"{key}/{Path(asset.name).name}"] = base64.b64decode(asset.data)
    if brand.stylesheet is not None:
        files["stylesheet/style.css"] = brand.stylesheet.encode()
    return {f"{_FROM_RECORD}/{name}": data for name, data in files.items() if ".." not in Path(name).parts}


def _brand(presentation: Presentation) -> Settings:
    names = {name.split("/")[1]: name for name in embedded_files(presentation)}
    return {
        ("brand", "colour"): presentation.brand.colour,
        ("brand", "accent"): presentation.brand.accent,
        **{("brand", key): names.get(key) for key in ("logo", "font", "bold_font", "stylesheet")},
        ("templates",): f"{_FROM_RECORD}/templates" if presentation.templates else None,
    }


def _notice(release: Release) -> Written:
    lines = [line for line in release.units.values() if line.trend]
    return {
        "blocks": release.presentation.notice_blocks,
        "minimum_charge_rows": release.presentation.notice_charge_rows,
        "trend_months": len(lines[0].trend) if lines else None,
        "trend_tariffs": list(dict.fromkeys(line.tariff.id for line in lines if line.charted)) or None,
    }


def _as_text(value: Any) -> Any:
    """Plain data as a YAML file has it: every scalar is text, and a key with no value is left out."""
    if isinstance(value, dict):
        return {str(key): _as_text(item) for key, item in value.items() if item is not None}
    if isinstance(value, list):
        return list(map(_as_text, value))
    if isinstance(value, bool):
        return "true" if value else "false"
    return None if value is None else str(value)


def recorded_settings(record: Record) -> Settings:
    """Every setting that bears on the record's documents."""
    release = record.release
    presentation = release.presentation
    settings: Settings = {
        ("issuer",): release.issuer,
        ("language",): presentation.language,
        ("sample",): presentation.sample,
        ("documents",): presentation.documents,
        ("exports",): presentation.exports,
        ("second_source",): record.second_source or None,
        ("style",): presentation.style,
        **_brand(presentation),
        ("contact",): presentation.contact,
        ("press_release",): {"minimum_charge_rows": presentation.minimum_charge_rows},
        ("customer_notice",): _notice(release),
        ("wording",): {key: presentation.wording.get(key) for key in reworded(presentation)} or None,
        ("sections",): [_section_entry(section, release) for section in release.sections],
        ("subsidy_month",): None,  # Each tariff has its own.
        ("extra_terms",): extra_term_entries(release) or None,
        ("extras",): None,  # The terms have their own rates.
    }
    # Of two lines under one tariff, the first has column B if either has.
    for line in reversed(release.units.values()):
        settings["tariffs", line.tariff.id] = tariff_entry(line)
    for bill in release.bills.values():
        if rates := bill.model.current.inputs.rates:
            settings["plans", rates.plan] = plan_entry(bill, release)
    return {keys: _as_text(plain(value)) for keys, value in settings.items()}
