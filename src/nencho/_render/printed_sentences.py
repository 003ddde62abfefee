"""Which sentences a document prints, and in what order."""

import re
from dataclasses import fields

from nencho._compose.customer_notice import customer_notice
from nencho._compose.press_release import press_release
from nencho._compose.voice import Voice
from nencho._model.release import Release
from nencho._render.html import render_template

_COMPOSERS = {"press-release": press_release, "customer-notice": customer_notice}
_FIRST_MARK = 0xF0000
"""The marks are characters of a private-use plane, which no document can print."""
_MARK = re.compile("[\U000f0000-\U000ffffd]")
_UNSEEN = re.compile(r"<head>.*?</head>|<[^>]*>", re.DOTALL)


class _MarkingVoice(Voice):
    """It starts each sentence with a mark that stands for the sentence's key."""

    def _in_use(self, key: str) -> str:
        """The key of the special case whose sentence stands under `key` in this document, or else `key`."""
        cases = (case for case in self.wording if case.startswith(f"{key}_if_"))
        standing_in = (case for case in cases if self.wording[case] == self.wording[key])
        return key if key in self.reworded else next(standing_in, key)

    def say(self, key: str, /, **values: object) -> str:
        text = super().say(key, **values)
        return chr(_FIRST_MARK + list(self.wording).index(self._in_use(key))) + text if text else ""


def printed_keys(release: Release, document: str) -> list[str]:
    """The wording keys of what a reader sees in the document, each where it first stands."""
    plain = Voice.of(release)
    voice = _MarkingVoice(**{field.name: getattr(plain, field.name) for field in fields(plain)})
    page = render_template(f"{document}.html", release, voice, _COMPOSERS[document](release, voice))
    keys = list(voice.wording)
    marks = _MARK.findall(_UNSEEN.sub("", page))
    return list(dict.fromkeys(keys[ord(mark) - _FIRST_MARK] for mark in marks))
