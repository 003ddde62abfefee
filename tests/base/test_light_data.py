from dataclasses import FrozenInstanceError, replace

import pytest

from nencho._base.light_data import LightData


class Price(LightData):
    fuel: str
    yen: int = 0


class OtherPrice(Price):
    pass


def test_it_is_compared_hashed_and_replaced_by_its_class_and_fields():
    assert replace(Price("lng"), yen=5) == Price("lng", 5) != OtherPrice("lng", 5)
    assert len({Price("lng", 5), Price(yen=5, fuel="lng"), Price("coal", 5)}) == 2
    assert repr(Price("lng")) == "Price(fuel='lng', yen=0)"


def test_a_field_cannot_be_changed():
    with pytest.raises(FrozenInstanceError):
        Price("lng").yen = 1
