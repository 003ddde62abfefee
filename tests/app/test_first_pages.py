"""The pages in sight are shown before the whole PDF is made. They must be that PDF's very pages."""

import base64
import io
import re
from pathlib import Path

import pypdfium2
import pytest
from PIL import Image

from support import SMALLEST, write

MONTH = "/month/denki/2025-03.yaml"
BOTH = SMALLEST.replace("[press-release]", "[press-release, customer-notice]")


def paper(visit, text, view="press-release"):
    write(text, Path("denki/2025-03.yaml"))
    clerk = visit()
    shown = clerk.post(MONTH, json={"view": view}).json["html"]
    assert f'data-view="{view}"' in shown
    return clerk, "/paper/" + re.search(r'data-paper="(\w+)"', shown)[1]


@pytest.mark.parametrize(
    ("view", "index"), [("press-release", 0), ("press-release", 1), ("customer-notice", 0)]
)
def test_a_page_that_is_shown_ahead_is_the_pdfs_own_to_the_pixel(visit, view, index):
    clerk, url = paper(visit, BOTH, view)
    texts = clerk.get(url).json["pages"]
    picture = clerk.get(f"{url}/{index}.png?width=600").data
    assert len(texts) > index + 1
    clerk, url = paper(visit, BOTH, view)
    (page,) = clerk.get(f"{url}/ahead?first={index}&last={index}&of={len(texts)}&width=600").json["pages"]
    assert page["text"] == texts[index] and f"{index + 1} / {len(texts)}" in page["text"]
    assert base64.b64decode(page["picture"].removeprefix("data:image/png;base64,")) == picture
    assert clerk.get(url).json["pages"] == texts


@pytest.mark.parametrize("query", ["first=0&last=8&of=12", "first=2&last=1&of=3", "first=-1&last=0&of=3", ""])
def test_nothing_is_shown_ahead_of_a_document_that_has_no_such_pages(visit, query):
    clerk, url = paper(visit, BOTH)
    assert clerk.get(f"{url}/ahead?{query}").json == {"pages": []}


def test_nothing_is_shown_ahead_where_a_users_template_may_refer_to_later_pages(visit):
    write('{% extends "default/press-release.html" %}', "denki/own/press-release.html")
    clerk, url = paper(visit, BOTH + "templates: own\n")
    assert clerk.get(f"{url}/ahead?first=0&last=0&of=3").json == {"pages": []}


def test_a_picture_has_the_pixels_of_the_pdfs_page(visit):
    clerk, url = paper(visit, SMALLEST)
    picture = Image.open(io.BytesIO(clerk.get(f"{url}/0.png?width=601").data))
    with pypdfium2.PdfDocument(clerk.get(f"{url}/pdf").data) as document:
        page = document[0].render(scale=601 / document[0].get_width()).to_pil().convert("RGB")
    assert picture.size == page.size and picture.tobytes() == page.tobytes()
