"""What a Japanese keyboard or Explorer does to YAML: named as an error, or read as it was meant."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress

import yaml

from nencho._base.i18n import _
from nencho._base.problems import Place, Problem
from nencho._read.yaml.cut_text import continues

_KEY = r"(?:[A-Za-z0-9_./\-Ａ-Ｚａ-ｚ０-９年月分令和]+|原油|石炭|低圧|高圧)"
_SLIPS = re.compile(
    rf"^ *(?P<indent>[\t\u3000\xa0])\s*(?=[^\s#])"
    rf"|^ *-(?P<dash>[\u3000\xa0])"
    rf"|^ *(?:- +(?=[a-z_]+[:：]))?{_KEY}(?:(?P<colon>：)|:(?P<space>[\u3000\xa0]))"
)
_SUSPECT = re.compile(r"[|>\t\u3000\xa0：]|: +#")
"""What a line must have to be a slip or to open a block. Most have none of it."""
_BARE_COLOUR = re.compile(r"[^#]{0,200}\b(?:colou?r|accent): +(#[0-9A-Fa-f]{3,6})\b")
_BLOCK_SCALAR = re.compile(r"^( *(?:- +(?=\S+:))?).*[:-] +[|>][-+0-9]*\s*(?:#.*)?$")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_TIGHT_COLON = re.compile(rf" *(?:- +)?(?P<pair>(?![0-9]{{1,2}}:|[A-Za-z]:[\\/]){_KEY}:(?!//)\S+)")
_LATER_VERSION = re.compile(r"""^["']?version["']? *: *["']?[2-9２-９]""", re.MULTILINE | re.IGNORECASE)
_BEFORE_VALUE = re.compile(r": |^ *- |[\[{]|, ")
_WIDE_COMMENT = re.compile(r"[\u3000\xa0][\u3000\xa0 ]*(?=#)")
_QUOTED = re.compile(r'"(?:[^"\\\n]|\\.)*"')
_ESCAPE = re.compile(r'\\(?:[0abtnvfre "/\\N_LP\t]|x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U00[01][0-9A-Fa-f]{5})')
BACKSLASH = "\ufdd0"
"""A non-character that takes a backslash's place while YAML reads the text."""
LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def describe(character: str) -> str:
    names = {"\t": _("a tab"), "\u3000": _("a full-width space"), "：": _("a full-width colon “：”")}
    name = names.get(character) or unicodedata.name(character, "")
    return f"{name} (U+{ord(character):04X})".strip()


def _slips_in_line(line: str) -> Iterator[str]:
    """The message for each slip in a line that is outside any block."""
    if colour := _BARE_COLOUR.match(line):
        yield _('"{text}" is not a colour; write it in quotes like "#1f4e79"', text=colour[1])
    if slip := _SLIPS.match(line):
        character = describe(slip["indent"] or slip["dash"] or slip["colon"] or slip["space"])
        if slip["colon"]:
            yield _('found {character}; write ": " (half-width) instead', character=character)
        else:
            yield _("found {character}; use half-width spaces instead", character=character)


def _indent_of_block_key(line: str) -> int | None:
    """If the line opens a `|` or `>` block, the indent of its key. The block's lines stand deeper."""
    block = _BLOCK_SCALAR.match(line) if len(line) < 500 else None
    return len(block[1]) if block else None


def _is_in_block(line: str, key_indent: int) -> bool:
    indent = len(line) - len(line.lstrip(" "))
    return not line.strip() or indent > key_indent


def slips(text: str, name: str) -> Iterator[Problem]:
    """Characters that look like YAML's own. Inside a `|` block they are prose, and left alone."""
    key_indent = None
    for number, line in enumerate(text.split("\n"), 1):
        if control := _CONTROL.search(line):
            message = _("remove the control character {character}", character=describe(control[0]))
            yield Place(name, number).problem(message)
        if key_indent is not None and _is_in_block(line, key_indent):
            continue
        key_indent = None
        if _SUSPECT.search(line):
            key_indent = _indent_of_block_key(line)
            for message in _slips_in_line(line):
                yield Place(name, number).problem(message)


def needs_space(pair: str) -> str:
    return _('"{text}" needs a half-width space after the colon', text=pair)


def tight_colon(line: str) -> str | None:
    """The complaint about a line like `crude:73953`, which YAML takes for text."""
    match = _TIGHT_COLON.match(line)
    return needs_space(match["pair"]) if match else None


def _literal_backslashes(quoted: re.Match[str]) -> str:
    """If any backslash in the quotes is no escape, as in a Windows path, none of them is."""
    has_other_backslash = "\\" in _ESCAPE.sub("", quoted[0])
    return quoted[0].replace("\\", BACKSLASH) if has_other_backslash else quoted[0]


def _is_text(space: re.Match[str]) -> bool:
    """Whether the `#` that follows goes on with an unquoted text, as a room number does with an address."""
    before = space.string[max(0, space.start() - 500) : space.start()].rpartition("\n")[2]
    after = space.string[space.end() + 1 : space.end() + 100].partition("\n")[0]
    value = _BEFORE_VALUE.split(before)[-1]
    ended = value.endswith((*"'\"]}:", " "))
    return len(space[0]) == 1 and not ended and continues(value, after)


def _quoted_spans(text: str) -> Iterator[tuple[int, int]]:
    """Where each quoted text starts and ends, and each block without the line that opens it."""
    line_starts = [0, *(match.end() for match in re.finditer("\n", text)), len(text)]
    with suppress(yaml.YAMLError):  # The parser meets it again, and reports it.
        for token in yaml.scan(text, Loader=LOADER):
            if isinstance(token, yaml.ScalarToken) and token.style:
                start = line_starts[token.start_mark.line] + token.start_mark.column
                end = line_starts[token.end_mark.line] + token.end_mark.column
                if token.style in "|>":
                    start = min(line_starts[token.start_mark.line + 1], end)
                yield start, end


def _with_plain_comments(text: str) -> str:
    """A `#` after a full-width space starts a comment too, except in quotes and blocks.

    Version 1 had no such comments, so there a `#` that reads as part of the text stays in it.
    """
    version_1 = not _LATER_VERSION.search(text)

    def half_width(space: re.Match[str]) -> str:
        return space[0] if version_1 and _is_text(space) else " " * len(space[0])

    spaced = _WIDE_COMMENT.sub(half_width, text)
    if spaced == text or _CONTROL.search(text):
        return text
    parts = []
    done = 0
    for start, end in _quoted_spans(spaced):
        parts += [spaced[done:start], text[start:end]]
        done = end
    return "".join(parts) + spaced[done:]


def as_meant(text: str) -> str:
    """The text for the parser. Every character keeps its line and column."""
    if "\\" in text:
        text = _QUOTED.sub(_literal_backslashes, text)
    return _with_plain_comments(text)
