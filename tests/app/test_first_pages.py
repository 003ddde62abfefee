"""The pages in sight are shown before the whole PDF is made. They must be that PDF's very pages."""

import base64
import re
from pathlib import Path

import pytest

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
