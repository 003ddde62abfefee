"""What differs between two presentations: the settings, the contact and the reworded sentences.

Every field of `Presentation` is compared as a setting, unless one of the tables here says otherwise.
"""

from collections.abc import Callable, Iterator
from typing import Any

from nencho._base.trees import Route, children, dotted, leaves
from nencho._compare.changes import Change, Digest, TopicValues, changed_values
from nencho._compare.topics import PresentationSetting, RewordedSentence, TemplateOverride, Topic, TypedText
from nencho._model.presentation import Asset, Presentation
from nencho._read.wording import shipped_wording

NOT_COMPARED = {
    "exports": "An export repeats the figures, so asking for one changes nothing that was published.",
    "pdf_tags": "It changes the structure of a PDF, and nothing on its pages.",
    "pdf_archive": "It changes the format of a PDF, and nothing on its pages.",
    "renderer": "It depends on the machine, and either renderer prints the same words and figures.",
    "named_by_terms": "It follows from the format of the record, and the user cannot set it.",
    "reworded": "It only says which sentences of the wording are to be compared.",
}
"""Why a change in a field is not reported. A field of the style or the brand goes by its dotted name."""

COMPARED_AS_WORDING = {
    "contact": "Readers see it, so a change belongs in the 正誤表. See `changed_contact`.",
    "wording": "Only the sentences that the user set count. See `changed_sentences`.",
}
"""By field, why a change in it is reported as one of wording and not of a setting."""


def _font_name(font: Asset) -> str:
    """A stored font is cut down to its own release's characters, so only its name can be compared."""
    return font.name


def _digest(text: str) -> Digest:
    """A stylesheet or a template is too long to quote. An empty one has an empty digest."""
    return Digest.of(text) if text else Digest()


_COMPARED_BY: dict[str, Callable[[Any], object]] = {
    "brand.font": _font_name,
    "brand.bold_font": _font_name,
    "brand.stylesheet": _digest,
    "templates": _digest,
}
"""By field, what is compared in place of the value itself. Each function says why."""


def _is_one_value(value: object) -> bool:
    return isinstance(value, tuple | Asset)


def _setting(route: Route, value: Any) -> tuple[Topic, Any]:
    topic: Topic
    match route:
        case ("templates" as field, file):
            topic = TemplateOverride(file)
        case _:
            field = dotted(route)
            topic = PresentationSetting(field)
    if value is not None and field in _COMPARED_BY:
        return topic, _COMPARED_BY[field](value)
    return topic, value


def _settings(presentation: Presentation) -> TopicValues:
    """The presentation's own fields in their order, and then those of its style, brand and so on."""
    left_out = NOT_COMPARED | COMPARED_AS_WORDING
    compared = {name: value for name, value in vars(presentation).items() if name not in left_out}
    settings = [
        (route, value)
        for route, value in leaves(compared, keep_whole=_is_one_value)
        if dotted(route) not in left_out
    ]
    settings.sort(key=lambda setting: len(setting[0]))
    return [_setting(route, value) for route, value in settings]


def changed_settings(old: Presentation, new: Presentation) -> Iterator[Change]:
    return changed_values("setting", "", _settings(old), _settings(new))


def _contact(presentation: Presentation) -> TopicValues:
    for name, value in (children(presentation.contact) or {}).items():
        yield TypedText(f"contact.{name}"), value


def changed_contact(old: Presentation, new: Presentation) -> Iterator[Change]:
    return changed_values("wording", "", _contact(old), _contact(new))


def reworded(presentation: Presentation) -> tuple[str, ...]:
    """The keys of the sentences that are the user's own."""
    if presentation.reworded is not None:
        return presentation.reworded
    shipped = shipped_wording(presentation.language)
    return tuple(key for key, text in presentation.wording.items() if text != shipped.get(key))


def changed_sentences(old: Presentation, new: Presentation) -> Iterator[Change]:
    """The sentences that either side reworded. Those of two languages are not compared.

    A sentence that both sides left to nencho is not the user's change, whatever an upgrade did to it.
    """
    if old.language != new.language:
        return
    keys = (*reworded(old), *reworded(new))
    shipped = shipped_wording(new.language)

    def sentences(presentation: Presentation) -> TopicValues:
        return [(RewordedSentence(key), presentation.wording.get(key, shipped.get(key))) for key in keys]

    yield from changed_values("wording", "", sentences(old), sentences(new))
