"""The command line: a thin shell over the public API."""

import codecs
import gc
import glob
import io
import os
import sys

from nencho._base.i18n import LANGUAGES, _, set_language
from nencho._base.problems import InputError, MismatchError, Place

_LOOKALIKES = {"—": "-", "–": "-", "−": "-", "‑": "-", "¥": "\\", "’": "'", "“": '"', "”": '"'}
_REPEATED = ("--spot", "--trade")
_NO_WEASYPRINT = {"--no-pdf", "browser", "--renderer=browser"}


def _lookalike(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(
        _LOOKALIKES.get(character, "?") for character in error.object[error.start : error.end]
    ), error.end


def _take_language(arguments: list[str]) -> list[str]:
    """`--lang` may stand anywhere, and is read first because the help is built in that language."""
    rest, words = [], iter(arguments)
    for word in words:
        name, equals, value = word.partition("=")
        if name != "--lang":
            rest.append(word)
        elif (chosen := value if equals else next(words, "")) in LANGUAGES:
            set_language(chosen)
        else:
            raise Place(field="--lang").error(_("Choose from: {choices}.", choices=", ".join(LANGUAGES)))
    return rest


def _matches(word: str) -> list[str]:
    """Only `*` and `?` are wild: brackets are common in the names of folders."""
    if not {"*", "?"} & set(word) or os.path.lexists(word):
        return [word]
    return sorted(glob.glob(word.replace("[", "[[]"))) or [word]  # noqa: PTH207


def _expand_wildcards(arguments: list[str]) -> list[str]:
    """As a Unix shell would have; Windows leaves it to the program."""
    words: list[str] = []
    for word in arguments:
        option, equals, value = word.partition("=")
        if equals and option.startswith("--") and _matches(value) != [value]:
            words.append(option)
            word = value
        first, *more = _matches(word)
        repeated = [previous for previous in words[-1:] if previous in _REPEATED]
        words += [first, *(each for name in more for each in (*repeated, name))]
    return words


def exit_status(error: InputError) -> int:
    return 1 if isinstance(error, MismatchError) else 2


def run(arguments: list[str]) -> int:
    """The exit status: 0 done, 1 a check found a mismatch, 2 bad input or a refusal."""
    try:
        rest = _take_language(arguments)
        from nencho._cli.shell import dispatch

        return dispatch(_expand_wildcards(rest))
    except InputError as error:
        print(error, file=sys.stderr)
        return exit_status(error)
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        if os.environ.get("NENCHO_DEBUG"):
            raise
        print(_("internal error: {cause}", cause=repr(error)), file=sys.stderr)
        return 2


def _prepare_for_one_pdf(arguments: list[str]) -> None:
    specs = [word for word in arguments if word.lower().endswith((".yaml", ".yml", ".json"))]
    if "build" in arguments[:3] and len(specs) == 1 and not _NO_WEASYPRINT & set(arguments):
        from nencho._render import preload, weasy

        preload.start(weasy.load_weasyprint)


def main() -> None:
    # A cp932 console lacks some characters; a look-alike is better than a crash.
    codecs.register_error("lookalike", _lookalike)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="lookalike")
    # Imports and layout allocate much and free little, so frequent collection only costs time.
    gc.set_threshold(200_000, 10, 10)
    # Otherwise pydantic reads the metadata of every installed package, looking for plug-ins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    _prepare_for_one_pdf(_expand_wildcards(sys.argv[1:]))
    status = run(sys.argv[1:])
    gc.freeze()
    sys.exit(status)
