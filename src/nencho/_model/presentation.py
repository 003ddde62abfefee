"""How a release looks and reads. It holds no paths, so a stored release renders on its own."""

from dataclasses import dataclass, field
from typing import Literal

Language = Literal["ja", "en"]
Document = Literal["press-release", "customer-notice"]
Export = Literal["csv", "xlsx", "text"]
NoticeBlock = Literal[
    "greeting", "summary", "units", "bills", "usage", "fuel_prices", "mechanism", "trend", "remarks",
    "contact", "derivation",
]  # fmt: skip
Minus = Literal["▲", "△", "−"]
Amounts = Literal["yen-sen", "decimal"]
Dates = Literal["era", "western"]


@dataclass(frozen=True)
class Style:
    minus: Minus = "▲"
    amounts: Amounts = "yen-sen"
    dates: Dates = "era"
    subsidy_sign: bool = False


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
