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
_ONE_FILE_OPTIONS = ("--spot", "--trade")
"""These are repeated before each file that a wildcard matches."""
_NO_WEASYPRINT = {"--no-pdf", "browser", "--renderer=browser"}


def _lookalike(error: UnicodeError) -> tuple[str, int]:
    """A codec's error handler: what to print for characters that the console lacks."""
    assert isinstance(error, UnicodeEncodeError)
    lacking = error.object[error.start : error.end]
    return "".join(_LOOKALIKES.get(character, "?") for character in lacking), error.end


def _take_language(arguments: list[str]) -> list[str]:
    """Set the language, and return the other arguments.

    `--lang` may stand anywhere, and is read first because the help is built in that language.
    """
    rest = []
    words = iter(arguments)
    for word in words:
        option, equals, value = word.partition("=")
        if option != "--lang":
            rest.append(word)
            continue
        language = value if equals else next(words, "")
        if language not in LANGUAGES:
            raise Place(field="--lang").error(_("Choose from: {choices}.", choices=", ".join(LANGUAGES)))
        set_language(language)
    return rest


def _matches(word: str) -> list[str]:
    """The files that the word matches, or else the word itself.

    Only `*` and `?` are wild: brackets are common in the names of folders.
    """
    if not {"*", "?"} & set(word) or os.path.lexists(word):
        return [word]
    return sorted(glob.glob(word.replace("[", "[[]"))) or [word]  # noqa: PTH207


def _expand_wildcards(arguments: list[str]) -> list[str]:
    """Expand wildcards as a Unix shell would have. Windows leaves that to the program."""
    words: list[str] = []
    for word in arguments:
        option, equals, value = word.partition("=")
        if equals and option.startswith("--") and _matches(value) != [value]:
            words.append(option)
            word = value
        first, *more = _matches(word)
        previous = words[-1] if words else ""
        words.append(first)
        for name in more:
            if previous in _ONE_FILE_OPTIONS:
                words.append(previous)
            words.append(name)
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
    """Start loading WeasyPrint while the spec is read, if the command builds a single spec's PDFs."""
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
