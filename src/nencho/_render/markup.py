"""Jinja filters for Japanese typesetting, and the extension that strips a template's own newlines."""

import re
from collections.abc import Iterator
from itertools import pairwise

from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream
from markupsafe import Markup, escape

_UNBREAKABLE = re.compile(
    r"((?:令和|平成)?(?:[0-9]{1,4}|元)年(?:[0-9]{1,2}月(?:[0-9]{1,2}日|分)?)?"
    r"|[0-9]{1,2}月[0-9]{1,2}日|[0-9]{1,2}時"
    r"|[A-Z][a-z]{2,8} (?:[0-9]{1,2}, )?[0-9]{4}"
    r"|[0-9]{2,4}(?:[-‑][0-9]{2,4}){1,2}"
    r"|[▲△−+±]?¥[0-9,.]{0,15}[0-9](?:/kWh|/kl|/t)?"
    r"|[▲△−+±]?[0-9][0-9,.]{0,15}(?:円(?:[0-9.]{1,8}銭)?|銭|月分?|か月| ?kWh| A\b)"
    r"(?:[0-9]厘)?(?:/kWh|/kl|/t)?)"
)
_ONE_LINE, _LAST_LINE = 20, 5
"""In characters: what fits a line even on a phone, and the least for a paragraph's last line."""
_LAST_WORD = re.compile(r"(?:[A-Za-z0-9]{1,20}|.)[）)」]*$", re.DOTALL)
_NEWLINE = re.compile(r"[ \t]*\n\s*")


def _paragraph(text: str) -> str:
    spans = [match.span() for match in _UNBREAKABLE.finditer(text)]
    if len(text) > _ONE_LINE and text.endswith(("。", "。）")):
        start = len(text) - _LAST_LINE
        start = min([start, *(first for first, end in spans if end > start)])
        spans = [*(span for span in spans if span[1] <= start), (start, len(text))]
    edges = [0, *(edge for span in spans for edge in span), len(text)]
    parts = [str(escape(text[first:end])) for first, end in pairwise(edges)]
    parts[1::2] = [f'<span class="nb">{part}</span>' for part in parts[1::2]]
    return "".join(parts)


def prose(text: str) -> Markup:
    """Escaped, with no line break inside an amount or a date, and no last line of a character or two."""
    return Markup("<br>".join(map(_paragraph, text.split("\n"))))


def marked(text: str, marks: str, wraps: bool = False) -> Markup:
    """The text and its ※ marks, with no line break before them."""
    if not marks:
        return prose(text) if wraps else escape(text)
    last = _LAST_WORD.search(text)
    head, tail = text[: last.start() if last else 0], last[0] if last else ""
    return (prose(head) if wraps else escape(head)) + Markup(
        '<span class="nb">{}<sup>{}</sup></span>'
    ).format(tail, marks)


def css_string(text: str) -> str:
    return '"' + re.sub(r'["\\<>\n]', lambda match: f"\\{ord(match[0]):x} ", text) + '"'


def _joint(match: re.Match[str]) -> str:
    """A newline between Latin words or attributes is a space; anywhere else it is nothing."""
    before, after = (
        match.string[match.start() - 1 : match.start()],
        match.string[match.end() : match.end() + 1],
    )
    return " " if before and after and (before + after).isascii() and before != ">" and after != "<" else ""


class StripNewlines(Extension):
    """A newline in a template would become a stray space in Japanese."""

    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        html = (stream.name or "").endswith(".html")
        for token in stream:
            yield (
                token._replace(value=_NEWLINE.sub(_joint, token.value))
                if html and token.type == "data"
                else token
            )
