"""Telling whether a text is a clerk's Japanese, and reading every word that the app sends."""

import html
import re
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

from flask import request

WORDS = {
    *("nencho", "English", "LNG", "JEPX", "e-Stat", "GitHub", "ID"),
    *("kWh", "kW", "kl", "MB"),
    *("PDF", "HTML", "CSV", "PNG", "JPEG", "SVG", "zip", "Excel", "Word", "Edge", "Chrome", "Windows"),
}
"""The only words in Latin letters that a clerk may meet. A single letter, as in 30A, is no word."""
_ADDRESS = re.compile(r"https?://[!-~]*|[a-z0-9.-]+\.(?:jp|com|net|info)\b[!-~]*|2026minaoshisiryou\.pdf")
_SUFFIX = re.compile(r"(?<=[ぁ-ー一-鿿])\.(?:pdf|html|json|csv|txt|xlsx)\b")
"""That of a file whose name is Japanese."""
_FAULTS = re.compile(
    r"[A-Za-z][A-Za-z0-9_.-]*[A-Za-z]"  # A word, a key, or a file's name.
    r"|(?<![0-9-])(?:[0-9]{4}-)?(?:0[1-9]|1[0-2])-[0-3][0-9](?![0-9-])"  # A day, as a file writes it.
    r"|(?<![0-9-])(?:19|20)[0-9]{2}-[01][0-9](?![0-9])|M-[0-9]"  # A month.
    r"|「」|（）|[{}]|\['|管理者|プロファイル|月次ファイル|カタログ|シリーズ|ありうる"
)
_READ_ALOUD = ("title", "placeholder", "aria-label", "alt", "label", "data-busy")


def faults_in(text, own=()):
    """What in the text is not a clerk's Japanese. `own` is what the clerk typed, which may be quoted back."""
    for typed in own:
        text = text.replace(typed, "〓")
    return [
        found for found in _FAULTS.findall(_SUFFIX.sub("", _ADDRESS.sub("〓", text))) if found not in WORDS
    ]


class Page(HTMLParser):
    """What a reader meets in a page, apart from the folded 詳しい情報; and where the page leads."""

    def __init__(self, markup):
        super().__init__()
        self.texts, self.links, self.fields, self.details = [], [], {}, []
        self.buttons = []
        """What each button that edits the form would type, and where."""
        self._within = None
        self.feed(markup)

    def handle_starttag(self, tag, attrs):
        attributes = {name: value or "" for name, value in attrs}
        if tag in ("script", "style") or (tag == "pre" and self._within == "technical"):
            self._within = tag
        elif "technical" in attributes.get("class", "").split():
            self._within = "technical"
        self.texts += [attributes[name] for name in _READ_ALOUD if name in attributes]
        self.links += [
            value for name, value in attributes.items() if value.startswith("/") and name != "value"
        ]
        kind = attributes.get("type", tag)
        if tag in ("input", "textarea", "select") and attributes.get("id", "").startswith("f-"):
            self.fields[attributes["name"]] = attributes.get("inputmode", kind)
        if "data-set" in attributes:
            self.buttons.append((attributes["data-set"], attributes.get("data-value", "")))
        if kind == "text":
            self.texts.append(attributes.get("value", ""))

    def handle_endtag(self, tag):
        if tag in (self._within, "details"):
            self._within = None

    def handle_data(self, data):
        if self._within == "pre":
            self.details.append(data)
        elif self._within not in ("script", "style") and data.strip():
            self.texts.append(" ".join(data.split()))


def _texts_of(response):
    """Every word of an answer: its page, its messages, or the name under which it is saved."""
    if disposition := response.headers.get("Content-Disposition"):
        name = unquote(disposition.rpartition("UTF-8''")[2].rpartition("filename=")[2].strip('"'))
        return [name.rpartition(".")[0]]
    if response.mimetype == "text/html" and response.status_code not in (301, 302):
        return Page(response.get_data(as_text=True)).texts
    answer = response.json if response.is_json and isinstance(response.json, dict) else {}
    pages = [Page(answer[key]) for key in ("html", "report", "instead") if key in answer]
    return [answer[key] for key in ("message", "say") if key in answer] + [
        text for page in pages for text in page.texts
    ]


class Proofreader:
    """Reads every answer of the apps that it watches, and notes what it has seen of them."""

    def __init__(self):
        self.faults = {}
        """By text, what is wrong in it and where it was first met."""
        self.own = set()
        self.routes, self.templates, self.finding_kinds = set(), set(), set()

    def read(self, texts, where):
        for text in texts:
            if found := faults_in(text, sorted(self.own, key=len, reverse=True)):
                self.faults.setdefault(text, (found, where))

    def watch(self, visitor):
        app = visitor.client.application
        loader = app.jinja_env.loader
        get_source = loader.get_source

        def noting_source(environment, name):
            self.templates.add(name)
            return get_source(environment, name)

        @app.after_request
        def read_answer(response):
            self.routes.add(request.endpoint)
            if request.blueprint != "guide":  # The guide names files and commands on purpose.
                self.read(_texts_of(response), request.full_path)
            return response

        loader.get_source = noting_source
        visitor.client.set_cookie("nencho-language", "ja", domain="127.0.0.1")
        return visitor

    def crawl(self, visitor, start, skip=()):
        """Open whatever `start` leads to, and so on: one address of each route, tab and query."""
        app = visitor.client.application
        adapter = app.url_map.bind("127.0.0.1")
        waiting, seen = [start], set()
        while waiting:
            url = waiting.pop(0).partition("#")[0]
            parts = urlsplit(url)
            if not adapter.test(unquote(parts.path), "GET"):
                continue
            route, values = adapter.match(unquote(parts.path), "GET")
            sort = (route, values.get("mode"), values.get("tab"), parts.query)
            if sort in seen or route in skip:
                continue
            seen.add(sort)
            answer = visitor.get(url, headers={"Accept": "text/html"}, follow_redirects=True)
            assert answer.status_code < 500, (url, html.unescape(answer.text))
            if answer.mimetype == "text/html":
                waiting += Page(answer.text).links
            elif answer.is_json and "html" in answer.json:
                waiting += Page(answer.json["html"]).links
