"""How a release looks and reads. It holds no paths, so a stored release renders on its own."""

from dataclasses import dataclass, field
from typing import Literal

from nencho._model.outputs import Document, Export, Output, outputs_named

Language = Literal["ja", "en"]
NoticeBlock = Literal[
    "greeting", "summary", "units", "bills", "usage", "fuel_prices", "mechanism", "trend", "remarks",
    "contact", "derivation", "history",
]  # fmt: skip
Minus = Literal["▲", "△", "−"]
Amounts = Literal["yen-sen", "decimal"]
BeforeSubsidy = Literal["columns", "brackets"]
Renderer = Literal["weasyprint", "browser"]
Dates = Literal["era", "all-era", "western"]
"""`era` puts only the date of issue in the era, as the utilities do."""


@dataclass(frozen=True)
class Style:
    minus: Minus = "▲"
    amounts: Amounts = "yen-sen"
    dates: Dates = "era"
    subsidy_sign: bool = False
    plus_sign: bool = False
    previous_first: bool = False
    before_subsidy: BeforeSubsidy = "columns"
    unit_name: str | None = None


@dataclass(frozen=True)
class Asset:
    """A logo or font; `data` is base64."""

    name: str
    media_type: str
    data: str = field(repr=False)


@dataclass(frozen=True)
class Brand:
    colour: str
    accent: str
    logo: Asset | None
    font: Asset | None
    bold_font: Asset | None
    stylesheet: str | None


@dataclass(frozen=True)
class Contact:
    name: str | None
    address: str | None
    phone: str | None
    hours: str | None
    email: str | None
    url: str | None


@dataclass(frozen=True)
class Presentation:
    # The diff reports a change in any field, unless `_compare/settings.py` lists it as an exception.
    language: Language
    sample: bool
    documents: tuple[Document, ...]
    exports: tuple[Export, ...]
    style: Style
    brand: Brand
    contact: Contact | None
    notice_blocks: tuple[NoticeBlock, ...]
    minimum_charge_rows: bool
    pdf_tags: bool
    pdf_archive: bool
    wording: dict[str, str] = field(repr=False)
    templates: dict[str, str] = field(repr=False)
    """The user's template overrides, by file name."""
    reworded: tuple[str, ...] | None = None
    """The keys of `wording` that the user set. None stands for those that differ from today's sentences."""
    renderer: Renderer | None = None
    """None is WeasyPrint where it loads, else the browser."""
    notice_charge_rows: bool = True
    named_by_terms: bool = False
    """Whether the total's name follows the terms in it. A release of format 1 keeps the name that it had."""

    @property
    def outputs(self) -> list[Output]:
        """The files that it asks for, without their PDFs."""
        return outputs_named((*self.documents, *self.exports))
