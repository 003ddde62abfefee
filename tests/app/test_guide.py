"""The clerk's guide, as the app serves it."""

import re
from pathlib import Path
from urllib.parse import unquote, urljoin

import nencho
from nencho._app import guide
from nencho._app.guide_parts import PARTS
from nencho._app.settings import TABS
from nencho._app.words import all_words
from nencho._base.resources import GUIDE, PACKAGE
from support import VERIFIED_SMALLEST, write

MONTH = "/month/denki/2025-03.yaml"


def test_every_screen_has_a_part_and_every_part_is_a_heading_of_the_guide():
    source = "".join(path.read_text(encoding="utf-8") for path in Path(guide.__file__).parent.glob("*.py"))
    pages = set(re.findall(r'(?:\bscreen\(\s*|template = )"(\w+)\.html"', source))
    assert {"home", "month", "sealed", "settings"} <= pages
    screens = pages - {"settings"} | {f"settings.{tab}" for tab in TABS} | {"setup", "correction", "refusal"}
    assert screens - PARTS.keys() == set()
    headings = re.findall(r"^#+ (.*)$", GUIDE.read_text(encoding="utf-8"), re.MULTILINE)
    assert {part: headings.count(part) for part in PARTS.values()} == dict.fromkeys(PARTS.values(), 1)


def test_no_two_screens_share_a_part():
    assert len(set(PARTS.values())) == len(PARTS)


def test_whatever_the_guide_quotes_is_in_the_apps_words():
    """In the guide, 「」 holds a whole label; or, before と表示される, a part of a message."""
    words = [japanese for japanese, _english in all_words().values()]
    labels = {text.replace("{month}", "○年○月分") for text in (*words, *nencho.wording("ja").values())}
    messages = "\n".join([*words, (PACKAGE / "locale/ja.po").read_text(encoding="utf-8")])
    quoted = re.findall("「(.*?)」(と表示される)?", GUIDE.read_text(encoding="utf-8"))
    assert ("確定する…", "") in quoted
    assert [text for text, is_part in quoted if text not in (messages if is_part else labels)] == []


def heading_at(clerk, url):
    path, anchor = url.split("#")
    return re.search(f'<h[1-4] id="{unquote(anchor)}">(.*?)</h', clerk.get(path).text)[1]


def test_each_screen_opens_its_part_in_a_new_tab(visit):
    clerk = visit()

    def part_of(url):
        page = clerk.get(url, headers={"Accept": "text/html"}).text
        return heading_at(clerk, re.search(r'<a id="guide" href="([^"]*)" target="_blank"', page)[1])

    assert part_of("/setup") == PARTS["setup"]
    write(VERIFIED_SMALLEST, "denki/2025-03.yaml")
    assert part_of("/home") == PARTS["home"]
    assert part_of(MONTH) == PARTS["month"]
    assert part_of("/settings/wording/denki/2025-03.yaml") == PARTS["settings.wording"]
    assert part_of("/month/none") == PARTS["refusal"]
    nencho.build("denki/2025-03.yaml", seal=True, pdf=False)
    assert part_of(MONTH) == PARTS["sealed"]
    clerk.open(MONTH).do("correct", issued="2025-02-03", reason="誤り")
    merged_in = re.search(r'id="guide-part" data-url="([^"]*)"', clerk.html)[1]
    assert heading_at(clerk, merged_in) == PARTS["correction"]


def test_all_that_the_guide_shows_or_links_to_is_served(visit):
    clerk = visit()
    answer = clerk.get("/guide/")
    page = answer.text
    assert "default-src 'none'" in answer.headers["Content-Security-Policy"]
    assert "<table>" in page and " style=" not in page and "**" not in page
    pictures = re.findall(r'<img src="([^"]*)"', page)
    assert len(pictures) == GUIDE.read_text(encoding="utf-8").count("![") > 0
    for name in pictures:
        assert clerk.get(urljoin("/guide/", name)).data.startswith(b"\x89PNG")
    anchors = {f"#{name}" for name in re.findall(r' id="([^"]*)"', page)}
    assert set(map(unquote, re.findall(r'<a href="([^"]*)"', page))) <= anchors
    assert clerk.get("/guide/app/guide.ja.md").status_code == 404
