from dataclasses import replace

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


def test_one_that_holds_a_mapping_can_be_a_key():
    class Prices(LightData):
        by_fuel: dict

    assert len({Prices({"lng": 1}), Prices({"lng": 1}), Prices({"lng": 2})}) == 2
