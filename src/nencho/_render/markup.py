"""Jinja filters for Japanese typesetting, and the extension that strips a template's own newlines."""

import re
from collections.abc import Iterator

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
_ONE_LINE = 20
"""The characters that fit a line even on a phone."""
_LAST_LINE = 5
"""The fewest characters on a paragraph's last line."""
_LAST_WORD = re.compile(r"(?:[A-Za-z0-9]{1,20}|.)[）)」]*$", re.DOTALL)
_NEWLINE = re.compile(r"[ \t]*\n\s*")


def _unbreakable_spans(text: str) -> list[tuple[int, int]]:
    """Where each amount and date starts and ends, and the last few characters of a long sentence."""
    spans = [match.span() for match in _UNBREAKABLE.finditer(text)]
    if len(text) > _ONE_LINE and text.endswith(("。", "。）")):
        start = len(text) - _LAST_LINE
        start = min([start, *(first for first, end in spans if end > start)])
        spans = [(first, end) for first, end in spans if end <= start]
        spans.append((start, len(text)))
    return spans


def _paragraph(text: str) -> str:
    parts = []
    done = 0
    for first, end in _unbreakable_spans(text):
        parts.append(str(escape(text[done:first])))
        parts.append(f'<span class="nb">{escape(text[first:end])}</span>')
        done = end
    parts.append(str(escape(text[done:])))
    return "".join(parts)


def prose(text: str) -> Markup:
    """Escaped, with no line break inside an amount or a date, and no last line of a character or two."""
    return Markup("<br>".join(map(_paragraph, text.split("\n"))))


def marked(text: str, marks: str, wraps: bool = False) -> Markup:
    """The text and its ※ marks, with no line break before them."""
    typeset = prose if wraps else escape
    if not marks:
        return typeset(text)
    head = tail = ""
    if last_word := _LAST_WORD.search(text):
        head = text[: last_word.start()]
        tail = last_word[0]
    return typeset(head) + Markup('<span class="nb">{}<sup>{}</sup></span>').format(tail, marks)


def css_string(text: str) -> str:
    return '"' + re.sub(r'["\\<>\n]', lambda match: f"\\{ord(match[0]):x} ", text) + '"'


def _joint(match: re.Match[str]) -> str:
    """A newline between Latin words or attributes is a space; anywhere else it is nothing."""
    before = match.string[match.start() - 1 : match.start()]
    after = match.string[match.end() : match.end() + 1]
    if not before or not after or before == ">" or after == "<":
        return ""
    return " " if (before + after).isascii() else ""


class StripNewlines(Extension):
    """A newline in a template would become a stray space in Japanese."""

    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        is_html = (stream.name or "").endswith(".html")
        for token in stream:
            if is_html and token.type == "data":
                yield token._replace(value=_NEWLINE.sub(_joint, token.value))
            else:
                yield token
