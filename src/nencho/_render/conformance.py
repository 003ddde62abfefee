"""What WeasyPrint's PDF still needs for PDF/UA-1, PDF/A-3 and the fonts' licences."""

import io
from collections.abc import Iterable
from typing import Any

import uharfbuzz

from nencho._render.font_check import POSTSCRIPT_NAME

_UA = "http://www.aiim.org/pdfua/ns/id/"
_PDFA = "http://www.aiim.org/pdfa/ns"
# PDF/A allows a property that it does not know only beside a description of its schema.
_UA_CLAIM = f"""<rdf:Description rdf:about="" xmlns:pdfuaid="{_UA}" pdfuaid:part="1"/>
<rdf:Description rdf:about="" xmlns:pdfaExtension="{_PDFA}/extension/"
 xmlns:pdfaSchema="{_PDFA}/schema#" xmlns:pdfaProperty="{_PDFA}/property#">
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
<pdfaSchema:namespaceURI>{_UA}</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name>
<pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289 that the file follows</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas></rdf:Description>""".encode()


def variant(tags: bool, archive: bool) -> str | None:
    """The standard that the PDF claims, by WeasyPrint's name for it."""
    if archive:
        return "pdf/a-3a" if tags else "pdf/a-3u"
    return "pdf/ua-1" if tags else None


def _scope_headers(document: Any) -> None:
    """WeasyPrint links data cells to their headers, but drops the headers' own scope."""
    for page in document.pages:
        for box in page._page_box.descendants(placeholders=True):
            tag = getattr(box, "mark", None)
            if tag and tag["S"] == "/TH":
                across = box.element.get("scope", "").startswith("row")
                tag["A"]["Scope"] = "/Row" if across else "/Column"


def _restore_licences(streams: list[Any], fonts: Iterable[bytes]) -> None:
    """WeasyPrint cuts each font again, and its licence out of the name table. Put that table back."""
    from fontTools.ttLib import TTFont
    from fontTools.ttLib.tables.DefaultTable import DefaultTable

    faces = {face.get_name(POSTSCRIPT_NAME): face for face in map(uharfbuzz.Face, fonts)}
    for stream in streams:
        if "Length1" not in stream.extra and stream.extra.get("Subtype") != "/OpenType":
            continue
        data = stream.stream[0]
        name = uharfbuzz.Face(data).get_name(POSTSCRIPT_NAME)
        if name and name in faces:
            font = TTFont(io.BytesIO(data), recalcTimestamp=False)
            names = DefaultTable("name")
            names.data = faces[name].reference_table("name").data
            font["name"] = names
            saved = io.BytesIO()
            font.save(saved)
            stream.stream = [saved.getvalue()]
            if "Length1" in stream.extra:
                stream.extra["Length1"] = len(stream.stream[0])


def _fit_for_archive(streams: list[Any], tags: bool) -> None:
    """Take out the smoothing of pictures, which PDF/A forbids. With tags, claim PDF/UA as well."""
    for stream in streams:
        stream.extra.pop("Interpolate", None)
        if tags and stream.extra.get("Type") == "/Metadata":
            stream.stream = [stream.stream[0].replace(b"</rdf:RDF>", _UA_CLAIM + b"</rdf:RDF>")]


def finish(document: Any, pdf: Any, *, tags: bool, archive: bool, fonts: Iterable[bytes]) -> None:
    """WeasyPrint calls this just before it writes. `fonts` are those that the page embeds."""
    streams = [item for item in pdf.objects if hasattr(item, "extra")]
    _restore_licences(streams, fonts)
    if tags:
        _scope_headers(document)
    if archive:
        _fit_for_archive(streams, tags)
