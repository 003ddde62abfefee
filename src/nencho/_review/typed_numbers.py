"""Finding a constant where the user typed it, since the calculated tariff keeps no lines."""

from contextlib import suppress
from decimal import Decimal

from nencho._base.problems import Place
from nencho._read.scalars import read_number
from nencho._read.schemas.validation import Strict
from nencho._read.yaml.nodes import texts


def numbers_among(constants: dict[str, object]) -> dict[str, Decimal]:
    return {
        name: Decimal(value)
        for name, value in constants.items()
        if isinstance(value, int | Decimal) and not isinstance(value, bool)
    }


def place_of(dotted_name: str, value: Decimal, entry: Strict) -> Place:
    """Where the entry has that value: under the constant's own key if it can be, and else anywhere."""
    key = dotted_name.rpartition(".")[2]
    places = []
    for text in texts(entry.written):
        with suppress(ValueError):
            if read_number(str(text), "/kwh", "/kl", "kwh") == value:
                places.append(text.place)
    under_own_key = [place for place in places if (place.field or "").endswith(key)]
    if under_own_key:
        return under_own_key[0]
    return places[0] if places else entry.at(key)
