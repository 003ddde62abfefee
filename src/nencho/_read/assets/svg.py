"""An SVG as a drawing program saves it becomes one that is safe to embed. Nothing is run or fetched."""

import base64
import re
from contextlib import suppress
from dataclasses import dataclass
from urllib.parse import unquote_to_bytes
from xml.etree.ElementTree import Element, tostring
from xml.parsers import expat

from nencho._base.i18n import _
from nencho._base.problems import InputError, Place
from nencho._read.assets.bitmap import in_srgb
from nencho._read.assets.urls import OUTSIDE_URL
from nencho._read.text import MB, encoding_of

SVG = "{http://www.w3.org/2000/svg}"
_XLINK = "{http://www.w3.org/1999/xlink}"
_XML = "{http://www.w3.org/XML/1998/namespace}"
_DECLARED = re.compile(rb"<\?xml[^>]*encoding=[\"'](?!utf|s|x-|windows-31j)([\w-]+)", re.IGNORECASE)
"""An encoding to take at its word. Unicode and Shift_JIS (really cp932) are known by their bytes."""
_REFERENCE = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)([^\s&;#]+);")
_SPECIAL_XML = re.compile(r"<!ENTITY|encoding=.(?!utf-8)", re.IGNORECASE)
_PLAIN_TAGS = {
    "svg", "g", "a", "defs", "use", "symbol", "style", "title", "desc", "metadata", "path", "rect", "circle",
    "ellipse", "line", "polyline", "polygon", "clipPath", "linearGradient", "radialGradient", "stop",
}  # fmt: skip
_EFFECTS = re.compile(
    r"""(?:filter|mix-blend-mode|paint-order|stop-opacity)\s*[:=][\s"]*(?!none|normal|1|[\s"])"""
)


@dataclass(frozen=True)
class Drawing:
    """An SVG that is safe to embed, as a tree and as bytes."""

    root: Element
    data: bytes
    is_plain: bool
    """Only shapes and opaque gradients, which the PDF renderer and browsers draw alike."""


def _outside_file_error(what: str) -> InputError:
    return Place().error(
        _(
            "it refers to another file ({what}), and nothing is fetched; save it with that embedded",
            what=what[:80],
        )
    )


def _check_entities(text: str) -> None:
    """Illustrator names its namespaces and styles by entities. Those that fetch or multiply are refused."""
    sizes: dict[str, int] = {}

    def expanded(part: str) -> int:
        return sum(sizes.get(name, MB) for name in _REFERENCE.findall(part))

    def declare(
        name: str, _parameter: bool, value: str | None, _base: object, url: str | None, *_rest: object
    ) -> None:
        if value is None:
            raise _outside_file_error(url or name)
        sizes.setdefault(name, min(len(value) + expanded(value), MB))

    def stop() -> None:
        raise StopIteration

    parser = expat.ParserCreate()
    parser.EntityDeclHandler = declare
    parser.EndDoctypeDeclHandler = stop
    with suppress(StopIteration):
        parser.Parse(text, True)
    if sum(sizes.get(name, 0) for name in _REFERENCE.findall(text)) >= MB:
        raise Place().error(_("its XML entities expand to over 1 MB"))


def _is_drawn(alternative: Element) -> bool:
    """Whether a plain viewer in Japan would draw this child of a <switch>."""
    return (
        alternative.tag.startswith(SVG)
        and alternative.tag.removeprefix(SVG) not in ("foreignObject", "title", "desc", "metadata")
        and "requiredExtensions" not in alternative.attrib
        and "ja" in alternative.get("systemLanguage", "ja")
    )


def _choose_alternatives(root: Element) -> None:
    """Each <switch> keeps what a plain viewer draws, not Illustrator's private copy of the artwork."""
    for switch in list(root.iter(f"{SVG}switch")):
        drawn = [child for child in switch if _is_drawn(child)]
        switch.tag = f"{SVG}g"
        switch[:] = drawn[:1]


def _links(element: Element) -> dict[str, str]:
    return {key: value.strip() for key, value in element.attrib.items() if key.endswith("href")}


def _check_scripts(root: Element) -> None:
    for element in root.iter():
        if (
            element.tag.rpartition("}")[2] == "script"
            or any(key.lower().startswith("on") for key in element.attrib)
            or any(link.lower().startswith("javascript:") for link in _links(element).values())
        ):
            raise Place().error(_("it has a script; save it without one"))


def data_of(url: str) -> bytes:
    """The content of a `data:` URL."""
    head, _comma, body = url.partition(",")
    return base64.b64decode(unquote_to_bytes(body)) if head.endswith(";base64") else unquote_to_bytes(body)


def _settle_links(element: Element) -> None:
    """Drop a hyperlink, convert an embedded picture, and refuse whatever would be fetched."""
    if element.tag == f"{SVG}foreignObject":
        raise Place().error(_("it holds HTML (foreignObject), which cannot be printed; save it as a PNG"))
    for key, link in _links(element).items():
        if element.tag == f"{SVG}a":  # A picture cannot be clicked.
            del element.attrib[key]
        elif link.startswith("data:"):  # Known by its content: Photoshop calls a PNG `img/png`.
            media_type, data = in_srgb(data_of(link))
            element.set(key, f"data:{media_type};base64,{base64.b64encode(data).decode()}")
        elif not link.startswith("#"):
            raise _outside_file_error(link)
    css = [element.text or ""] if element.tag == f"{SVG}style" else []
    for text in (*css, *element.attrib.values()):
        if url := OUTSIDE_URL.search(text):
            raise _outside_file_error(re.split(r"[;\n}]", text[url.start() :])[0])


def _give_size(root: Element) -> None:
    """Give a size to a drawing with only a viewBox, or a browser would centre it in all of its place."""
    box = root.get("viewBox", "").replace(",", " ").split()
    if len(box) == 4 and all(root.get(side, "%").endswith("%") for side in ("width", "height")):
        width, height = map(float, box[2:])
        root.set("width", f"{1000 * width / height:g}")
        root.set("height", "1000")


def _standard(element: Element) -> Element:
    """A copy with SVG's own names only, and without the prefixes that ElementTree would give them."""
    names = {key: key.replace(_XLINK, "xlink:").replace(_XML, "xml:") for key in element.attrib}
    attributes = {name: element.attrib[key] for key, name in names.items() if "{" not in name}
    copy = Element(element.tag.removeprefix(SVG), attributes)
    copy.text = element.text
    copy.tail = element.tail
    copy.extend(_standard(child) for child in element if child.tag.startswith(SVG))
    return copy


def as_xml(root: Element) -> str:
    """The drawing as XML text."""
    copy = _standard(root)
    copy.attrib |= {"xmlns": SVG[1:-1], "xmlns:xlink": _XLINK[1:-1]}
    return tostring(copy, encoding="unicode")


def read_svg(data: bytes) -> Drawing:
    """Raises InputError for what is refused, and anything at all for what is no SVG."""
    from defusedxml import ElementTree

    declared = _DECLARED.match(data)
    encoding = declared[1].decode() if declared else encoding_of(data)
    text = data.decode(encoding).lstrip("\ufeff \t\r\n")
    _check_entities(text)
    root = ElementTree.fromstring(text, forbid_entities=False)
    if root.tag != f"{SVG}svg":
        raise ValueError(root.tag)
    if sheet := re.search(r"<\?xml-stylesheet[^>]*href=[\"']([^#\"'][^\"']*)", text):
        raise _outside_file_error(sheet[1])
    _check_scripts(root)
    before = as_xml(root)
    _choose_alternatives(root)
    for element in root.iter():
        _settle_links(element)
    _give_size(root)
    after = as_xml(root)
    tags = {element.tag.removeprefix(SVG) for element in root.iter() if element.tag.startswith(SVG)}
    # A file that needed nothing stays byte for byte, as sealed months hold it.
    untouched = after == before and text.encode() == data and not _SPECIAL_XML.search(text)
    is_plain = tags <= _PLAIN_TAGS and not _EFFECTS.search(after)
    return Drawing(root, data if untouched else after.encode(), is_plain)
