"""A few words for some of a document's tariffs or bills: 東京・中部エリア, 高圧, 沖縄エリアを除くご契約."""

from collections.abc import Callable, Collection, Iterator, Mapping
from typing import NamedTuple

from nencho._compose.labels import Labels
from nencho._model.release import UnitLine

_MOST_NAMES = 5
"""Of areas and voltages, whose names are short."""
_FEW_NAMES = 3
"""So few that it is never plainer to name the others."""
_MOST_LABELS = 2
_MOST_EXCEPTIONS = 2

Lines = Mapping[str, UnitLine]
"""Each tariff's line by its key, or each bill's line by the bill's key."""


class _Naming(NamedTuple):
    names: int
    text: str


def _is_whole(some: Lines, every: Lines, trait: Callable[[UnitLine], object]) -> bool:
    """Whether `some` has every line that is like one of its own."""
    traits = set(map(trait, some.values()))
    return all(key in some for key, line in every.items() if trait(line) in traits)


def _areas(labels: Labels, lines: Collection[UnitLine]) -> _Naming:
    voice = labels.voice
    names = list(dict.fromkeys(line.tariff.area_name for line in lines))
    return _Naming(len(names), voice.say("label.area", area=voice.listed(names, "reason.dot", "common.and")))


def _by_voltage(labels: Labels, some: Lines, every: Lines) -> Iterator[_Naming]:
    """`低圧と東京エリアの高圧`. A voltage of all areas comes first, so that no area seems to qualify it.

    There is none where several voltages need their areas, unless they are two with an area each.
    """
    voice = labels.voice
    whole = []
    in_areas = []
    area_names = 0
    for voltage in dict.fromkeys(line.tariff.voltage for line in some.values()):
        peers = {key: line for key, line in every.items() if line.tariff.voltage == voltage}
        name = voice.say(f"voltage.{voltage}")
        name = name[:1].lower() + name[1:]
        if peers.keys() <= some.keys():
            whole.append(name)
        else:
            areas = _areas(labels, [line for key, line in peers.items() if key in some])
            in_areas.append(voice.say("reason.in_areas", areas=areas.text, voltage=name))
            area_names += areas.names
    if len(in_areas) <= 1 or area_names <= _MOST_LABELS:
        voltages = whole + in_areas
        yield _Naming(len(voltages) + area_names, voice.listed(voltages, last="reason.with"))


def _namings(labels: Labels, some: Lines, every: Lines) -> Iterator[_Naming]:
    """Each way to name exactly these. Of two that are as short, the first is the plainer."""
    if _is_whole(some, every, lambda line: line.tariff.area):
        yield _areas(labels, some.values())
    if _is_whole(some, every, lambda line: (line.tariff.area, line.tariff.voltage)):
        yield from _by_voltage(labels, some, every)
    if len(some) <= _MOST_LABELS and _is_whole(some, every, labels.in_release):
        names = list(dict.fromkeys(map(labels.in_release, some.values())))
        # A label has both an area and a name.
        yield _Naming(2 * len(names), labels.voice.listed(names, last="reason.with"))


def _shortest(labels: Labels, some: Lines, every: Lines, most: int) -> _Naming | None:
    namings = [naming for naming in _namings(labels, some, every) if naming.names <= most]
    return min(namings, key=lambda naming: naming.names, default=None)


def whom(labels: Labels, keys: Collection[str], every: Lines, *, by_voltage: bool = False) -> str | None:
    """Words that mean those of `every` with these keys and no other. None if no few words do.

    `by_voltage` is for what goes by voltage, and so must not seem to go by area where either would do.
    """
    some = {key: line for key, line in every.items() if key in keys}
    if by_voltage and _is_whole(some, every, lambda line: line.tariff.voltage):
        return next(_by_voltage(labels, some, every)).text
    others = {key: line for key, line in every.items() if key not in keys}
    named = _shortest(labels, some, every, _MOST_NAMES)
    if named and named.names <= _FEW_NAMES:
        return named.text
    if left_out := _shortest(labels, others, every, _MOST_EXCEPTIONS if named else _MOST_NAMES):
        voice = labels.voice
        return voice.say("reason.all_but", exception=voice.say("reason.except", names=left_out.text))
    return named.text if named else None
