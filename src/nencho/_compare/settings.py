"""What differs between two presentations: the settings, the contact and the reworded sentences."""

from collections.abc import Iterator
from typing import Any

from nencho._base.trees import children
from nencho._compare.changes import Change, Digest, TopicValues, changed_values
from nencho._compare.topics import PresentationSetting, RewordedSentence, TemplateOverride, TypedText
from nencho._model.presentation import Presentation
from nencho._read.wording import shipped_wording


def _digest(text: str | None) -> Digest | None:
    """What stands for a stylesheet or a template. An empty file has an empty digest."""
    if text is None:
        return None
    return Digest.of(text) if text else Digest()


def _settings(presentation: Presentation) -> TopicValues:
    names = ("language", "sample", "documents", "notice_blocks", "minimum_charge_rows", "notice_charge_rows")
    settings: dict[str, Any] = {name: getattr(presentation, name) for name in names}
    brand = presentation.brand
    settings |= {f"style.{name}": value for name, value in vars(presentation.style).items()}
    settings |= {f"brand.{name}": value for name, value in vars(brand).items()}
    # A stored font is cut down to its own release's characters, so only its name can be compared.
    settings["brand.font"] = brand.font.name if brand.font else None
    settings["brand.bold_font"] = brand.bold_font.name if brand.bold_font else None
    settings["brand.stylesheet"] = _digest(brand.stylesheet)
    for name, value in settings.items():
        yield PresentationSetting(name), value
    for file, text in presentation.templates.items():
        yield TemplateOverride(file), _digest(text)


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
