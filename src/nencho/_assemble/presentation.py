"""A profile's brand, style and wording, with the files that it names read in."""

from collections.abc import Callable
from typing import TypeVar

from nencho._base.problems import InputError, Report
from nencho._base.trees import leaves
from nencho._model.outputs import outputs_named, printed_by
from nencho._model.presentation import Brand, Contact, NoticeBlock, Presentation, Style
from nencho._read.assets import brand_files
from nencho._read.assets.glyphs import undrawable
from nencho._read.schemas.fields import NamedFile
from nencho._read.schemas.spec import Spec
from nencho._read.schemas.validation import Words
from nencho._read.spec_files import LoadedSpec
from nencho._read.text import prose
from nencho._read.wording import read_wording
from nencho._read.yaml.nodes import Map, Text

T = TypeVar("T")
DEFAULT_BLOCKS: tuple[NoticeBlock, ...] = (
    "greeting", "summary", "units", "bills", "usage", "remarks", "fuel_prices", "mechanism", "trend",
    "contact",
)  # fmt: skip
_NEVER_PRINTED = frozenset({"profile", "brand", "templates", "catalogue", "spot", "series", "source"})


def _printed_texts(tree: Map) -> list[Text]:
    return [text for route, text in leaves(tree) if _NEVER_PRINTED.isdisjoint(route)]


def _contact(spec: Spec) -> Contact | None:
    def pick(words: Words | None) -> str | None:
        return words.pick(spec.language) if words else None

    entry = spec.contact
    if entry is None:
        return None
    return Contact(
        pick(entry.name), pick(entry.address), entry.phone, pick(entry.hours), entry.email, entry.url
    )


def presentation(loaded: LoadedSpec, report: Report) -> Presentation:
    spec, entry = loaded.spec, loaded.spec.brand

    def read(file: NamedFile | None, reader: Callable[[NamedFile], T]) -> T | None:
        try:
            return reader(file) if file else None
        except InputError as error:
            report.errors.extend(error.problems)
            return None

    font = read(entry.font, brand_files.read_font)
    bold_font = read(entry.bold_font, brand_files.read_font)
    brand = Brand(
        colour=entry.colour,
        accent=entry.accent or entry.colour,
        logo=read(
            entry.logo, lambda file: brand_files.read_logo(file, tuple(filter(None, (font, bold_font))))
        ),
        font=font,
        bold_font=bold_font,
        stylesheet=read(entry.stylesheet, brand_files.read_stylesheet),
    )
    for text in _printed_texts(loaded.tree):
        if not (text.isascii() and text.isprintable()) and (message := undrawable(prose(text), brand.font)):
            report.error(text.place, message)
    blocks, name = spec.customer_notice.blocks, spec.style.unit_name
    return Presentation(
        language=spec.language,
        sample=spec.sample,
        documents=tuple(dict.fromkeys(spec.documents)),
        exports=tuple(dict.fromkeys(spec.exports)),
        style=Style(**dict(spec.style) | {"unit_name": name.pick(spec.language) if name else None}),
        brand=brand,
        contact=_contact(spec),
        notice_blocks=DEFAULT_BLOCKS if blocks is None else tuple(dict.fromkeys(blocks)),
        minimum_charge_rows=spec.press_release.minimum_charge_rows,
        pdf_tags=spec.pdf.tags,
        pdf_archive=spec.pdf.archive,
        renderer=spec.pdf.renderer,
        notice_charge_rows=spec.customer_notice.minimum_charge_rows,
        named_by_terms=True,
        wording=read_wording(spec, report),
        templates=read(spec.templates, brand_files.read_templates) or {},
    )


def shows_charts(spec: Spec) -> bool:
    blocks = spec.customer_notice.blocks
    return "customer-notice" in spec.documents and "trend" in (DEFAULT_BLOCKS if blocks is None else blocks)


def shows_history(spec: Spec) -> bool:
    in_notice = "customer-notice" in spec.documents and "history" in (spec.customer_notice.blocks or ())
    return in_notice or "history" in printed_by(outputs_named(spec.exports))


def named_files(loaded: LoadedSpec) -> list[NamedFile]:
    spec, brand = loaded.spec, loaded.spec.brand
    named = (
        *spec.catalogue,
        *spec.spot,
        spec.templates,
        brand.logo,
        brand.font,
        brand.bold_font,
        brand.stylesheet,
    )
    return [file for file in named if file]
