"""What a screen needs of the renderer: a warm start, a PDF's pages as pictures, and the fonts."""

import zlib
from contextlib import suppress
from pathlib import Path

from nencho._assemble.release import assemble
from nencho._base.pdfium import PDFIUM
from nencho._base.problems import InputError, Problem
from nencho._catalogue.catalogue import shipped_catalogue
from nencho._read.assets.glyphs import shipped_path
from nencho._render.pdf import NoRenderer
from nencho._workspace.documents import document_of
from nencho._workspace.preview import MonthPreview

_EIGHT_BIT_RGB = bytes((8, 2, 0, 0, 0))


def causes_of(error: InputError) -> tuple[Problem, ...]:
    """The causes, without the advice that is for the command line."""
    return error.causes if isinstance(error, NoRenderer) else error.problems


def warm_up() -> None:
    """Draw a document that nobody sees, so that the first real one finds the renderer and fonts loaded."""
    with suppress(InputError):
        catalogue = shipped_catalogue()
        month = max(catalogue.fuel_prices).shift(-3)
        tariff = next(iter(catalogue.plans.values())).tariff.id
        text = f"month: {month}\nissued: {month.day(1)}\nissuer: nencho\nsections: {{tariffs: {tariff}}}"
        release = assemble(Path("warm-up.yaml"), text=text).release
        document_of(MonthPreview(release=release), "press-release").pdf()


def _chunk(kind: bytes, data: bytes) -> bytes:
    return len(data).to_bytes(4) + kind + data + zlib.crc32(kind + data).to_bytes(4)


def _png(pixels: bytes, width: int, height: int) -> bytes:
    """An RGB picture with no filter on its rows. Pillow's search for the best ones takes most of its time."""
    stride = 3 * width
    rows = b"".join(b"\0" + pixels[start : start + stride] for start in range(0, len(pixels), stride))
    header = width.to_bytes(4) + height.to_bytes(4) + _EIGHT_BIT_RGB
    chunks = (_chunk(b"IHDR", header), _chunk(b"IDAT", zlib.compress(rows, 1)), _chunk(b"IEND", b""))
    return b"\x89PNG\r\n\x1a\n" + b"".join(chunks)


def page_picture(pdf: bytes, number: int, width: int) -> bytes:
    """A PNG of one page, counted from zero."""
    import pypdfium2

    with PDFIUM, pypdfium2.PdfDocument(pdf) as document:
        page = document[number]
        bitmap = page.render(scale=min(width / page.get_width(), 2 * width / page.get_height()))
        picture = bitmap.to_pil().convert("RGB")
        bitmap.close()
    return _png(picture.tobytes(), *picture.size)


def shipped_font(*, bold: bool) -> bytes:
    return shipped_path(bold).read_bytes()
