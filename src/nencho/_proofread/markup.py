"""The text that a reader sees in a Word file or a web page. A table's row is one line, with tabs."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

from nencho._base.i18n import _
from nencho._base.problems import InputError, Place
from nencho._proofread.amounts import Line
from nencho._read.text import MB, too_large

MAX_XML = 30 * MB
MAX_UNPACKED = 200 * MB

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
# Tracked deletions, the second copy of each text box, ruby, and formatting.
_UNSEEN = {"del", "moveFrom", "Fallback", "rt", "pPr", "rPr"}
_MARKS = {"tab": "\t", "ptab": "\t", "br": " ", "cr": " ", "noBreakHyphen": "-"}

_SKIPPED = {"script", "style", "title", "template", "noscript", "del", "s", "strike", "rt", "rp"}
_BLOCKS = {
    "address", "article", "aside", "blockquote", "br", "caption", "dd", "div", "dl", "dt", "figcaption",
    "figure", "footer", "h1", "h2", "h3", "h4", "h5", "h6", "header", "hr", "li", "main", "nav", "p", "pre",
    "section", "text",
}  # fmt: skip
_HIDING = re.compile(r"display:\s*none|visibility:\s*hidden|line-through", re.IGNORECASE)
_RAISED = re.compile(r"\d")


def _is_on(run: Any, name: str) -> bool:
    setting = run.find(f"{_W}rPr/{_W}{name}")
    return setting is not None and setting.get(f"{_W}val") not in ("0", "false", "off")


def _word_text(element: Any, boxes: list[Any], in_cell: bool = False) -> str:
    """Text boxes go to `boxes`, so that none parts the sentence in which it is anchored."""
    name = str(element.tag).rpartition("}")[2]
    if name in _UNSEEN or (name == "r" and any(_is_on(element, n) for n in ("vanish", "strike", "dstrike"))):
        return ""
    if name == "txbxContent":
        boxes.append(element)
        return ""
    if name == "t" or name in _MARKS:
        return _MARKS.get(name, element.text or "")
    text = "".join(_word_text(child, boxes, in_cell or name == "tc") for child in element)
    if name == "r" and element.find(f"{_W}rPr/{_W}vertAlign[@{_W}val='superscript']") is not None:
        return _RAISED.sub("", text)  # A footnote's number is no digit of the amount beside it.
    return text + {"p": " " if in_cell else "\n", "tc": "\t", "tr": "\n"}.get(name, "")


def _word_parts(data: bytes) -> Iterator[Any]:
    """The body, the headers and footers that are in use, and the notes."""
    from docx import Document
    from docx.oxml.parser import parse_xml

    document = Document(io.BytesIO(data))
    yield document.element
    for section in document.sections:
        parts = [section.header, section.footer]
        if section.different_first_page_header_footer:
            parts += [section.first_page_header, section.first_page_footer]
        if document.settings.odd_and_even_pages_header_footer:
            parts += [section.even_page_header, section.even_page_footer]
        yield from (part.part.element for part in parts if not part.is_linked_to_previous)
    for link in document.part.rels.values():
        if link.reltype.endswith(("/footnotes", "/endnotes")):
            yield parse_xml(link.target_part.blob)


def _check_package(data: bytes, name: str) -> None:
    members = zipfile.ZipFile(io.BytesIO(data)).infolist()
    if not any(member.filename.startswith("word/") for member in members):
        raise Place(name).error(_("this is not a PDF, docx, HTML or text file"))
    for limit, ending in ((MAX_UNPACKED, ""), (MAX_XML, (".xml", ".rels"))):
        if sum(member.file_size for member in members if member.filename.endswith(ending)) > limit:
            raise ValueError(too_large(limit))


def docx_lines(data: bytes, name: str) -> Iterator[Line]:
    try:
        _check_package(data, name)
        texts, pending = [], list(_word_parts(data))
        while pending:
            texts += [_word_text(child, pending) for child in pending.pop(0)]
    except InputError:
        raise
    except Exception as error:  # python-docx has no common base for what a damaged file raises.
        raise Place(name).error(_("cannot be read: {cause}", cause=error)) from None
    return map(Line, "".join(texts).split("\n"))


def _html_pieces(text: str) -> Iterator[tuple[str, int | None]]:
    """Text and separators, with the line of the tag before each. Unclosed tags nest deeply: no recursion."""
    from bs4 import BeautifulSoup, Tag
    from bs4.element import PreformattedString

    pending: list[tuple[Any, frozenset[str]]] = [(BeautifulSoup(text, "html.parser"), frozenset())]
    line = None
    while pending:
        node, inside = pending.pop()
        if not isinstance(node, Tag):
            if not isinstance(node, PreformattedString):  # Comments and declarations.
                as_is = type(node) is str or "pre" in inside
                piece = str(node) if as_is else re.sub(r"[ \t\n]+", " ", node)
                yield _RAISED.sub("", piece) if "sup" in inside else piece, line
        elif not (node.name in _SKIPPED or node.has_attr("hidden") or _HIDING.search(str(node.get("style")))):
            line = node.sourceline or line
            edge = (" " if inside & {"td", "th"} else "\n") if node.name in _BLOCKS else ""
            edge = {"td": "\t", "th": "\t", "tr": "\n", "table": "\n"}.get(node.name, edge)
            inside |= {node.name}
            pending += [(child, inside) for child in reversed([edge, *node.contents, edge])]


def html_lines(text: str) -> Iterator[Line]:
    parts: list[str] = []
    start = None
    for piece, line in _html_pieces(text):
        for index, part in enumerate(piece.split("\n")):
            if index:
                yield Line("".join(parts), line=start)
                parts, start = [], None
            parts.append(part)
            start = start or (line if part.strip() else None)
    yield Line("".join(parts), line=start)
