"""The clerk's guide, served from the app so that it needs no network."""

import re
from dataclasses import dataclass
from typing import TYPE_CHECKING

from flask import Blueprint, Response, abort, render_template, url_for

from nencho._app.guide_parts import PARTS
from nencho._base.resources import GUIDE

if TYPE_CHECKING:
    from markdown_it.token import Token

routes = Blueprint("guide", __name__)
_PICTURES = GUIDE.parent / "app"


@dataclass(frozen=True)
class GuideHeading:
    tag: str
    text: str
    anchor: str


def anchor_of(heading: str) -> str:
    """As GitHub makes it, so that a link within the guide works in both places."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def _without_outside_links(tokens: list["Token"]) -> list["Token"]:
    """The rest of the manual is not served, so a link to it keeps only its words."""
    kept = []
    is_outside = False
    for token in tokens:
        if token.type == "link_open":
            is_outside = not str(token.attrs["href"]).startswith("#")
        if not (is_outside and token.type in ("link_open", "link_close")):
            kept.append(token)
    return kept


def read_guide() -> tuple[str, list[GuideHeading]]:
    """Its HTML and its headings."""
    from markdown_it import MarkdownIt

    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    # A newline within a paragraph would show as a stray space in Japanese.
    markdown.add_render_rule("softbreak", lambda *_arguments: "")
    tokens = markdown.parse(GUIDE.read_text(encoding="utf-8"))
    headings = []
    for index, token in enumerate(tokens):
        token.attrs.pop("style", None)  # A column's alignment. The pages' policy allows no inline style.
        if token.children:
            token.children = _without_outside_links(token.children)
        if token.type == "heading_open":
            text = tokens[index + 1].content
            token.attrs["id"] = anchor_of(text)
            headings.append(GuideHeading(token.tag, text, anchor_of(text)))
    return markdown.renderer.render(tokens, markdown.options, {}), headings


@routes.app_template_global()
def guide_url(screen: str) -> str:
    """The address of the part that explains a screen."""
    return url_for("guide.guide", _anchor=anchor_of(PARTS[screen]) if screen in PARTS else None)


@routes.get("/guide/")
def guide() -> str:
    body, headings = read_guide()
    return render_template("guide.html", body=body, headings=headings)


@routes.get("/guide/app/<name>")
def picture(name: str) -> Response:
    pictures = {path.name: path for path in _PICTURES.glob("*.png")}
    return Response((pictures.get(name) or abort(404)).read_bytes(), mimetype="image/png")
