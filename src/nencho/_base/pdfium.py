"""PDFium is not thread-safe: whoever opens a PDF with it holds this lock until the PDF is closed."""

from threading import Lock

PDFIUM = Lock()


def page_texts(pdf: bytes) -> list[str]:
    """The text of each page."""
    import pypdfium2

    with PDFIUM, pypdfium2.PdfDocument(pdf) as document:
        return [page.get_textpage().get_text_bounded() for page in document]
