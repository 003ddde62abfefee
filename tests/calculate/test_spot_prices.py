"""Terms that average a JEPX file, in which a slot's price is its number plus the day of the month."""

from decimal import Decimal as D
from pathlib import Path

import pytest

import made_up
import nencho
from made_up import FEBRUARY, MARKET, PROCUREMENT, TARIFF, tariff
from support import write

BANDS = {
    "kind": "bands",
    "id": "market",
    "window": "M/09..M/13",
    "morning": "8-13",
    "daytime": "13-16",
    "evening": "16-22",
    "days_off": ["02-13"],
    "base_price": 10,
    "coefficient": 0.25,
}
ONE_COLUMN = [{"tariffs": [TARIFF], "compare": False}]


@pytest.fixture
def spot():
    rows = ["受渡日,時刻コード,エリアプライス東京(円/kWh)"]
    rows += [f"2030/02/{day:02},{slot},{slot + day}" for day in range(7, 15) for slot in range(1, 49)]
    write("\n".join(rows), "spot.csv")
    return {"spot": ["spot.csv"], "sections": ONE_COLUMN}


def test_a_market_term_weighs_the_whole_day_and_the_daytime(spot):
    rows = made_up.exported(tariffs=tariff(MARKET | {"coefficient": 0.2}), **spot)
    # The 8th and 9th add 8.5 to the mean slot: 24.5 for the whole day, and 18.5 for slots 13 to 24.
    assert D(rows["market_price"]["value"]) == (33 + 27) / 2
    assert D(rows["market"]["value"]) == (30 - 10) * D("0.2")


def test_time_bands_take_saturday_as_a_working_day_and_other_days_off_as_night(spot):
    rows = made_up.exported(tariffs=tariff(made_up.FUEL, BANDS), **spot)
    # Saturday the 9th and Tuesday the 12th add 10.5 to the mean of slots 17-26, 27-32 and 33-44.
    # Night has their other 40 slots, which come to 1,064, and all of Sunday the 10th, of 建国記念の日 on
    # the 11th and of the day off on the 13th, which come to 5,160. 6,224 ÷ 184 is 33.826….
    means = {"morning": "32.00", "daytime": "40.00", "evening": "49.00", "night": "33.83"}
    # Each is (mean − 10) × 0.25.
    units = {"morning": "5.50", "daytime": "7.50", "evening": "9.75", "night": "5.96"}
    assert {band: rows[f"market_price.{band}"]["value"] for band in means} == means
    assert {band: rows[f"market.{band}"]["value"] for band in units} == units


def test_a_band_with_no_slot_in_the_window_has_to_be_stated(spot):
    sunday = BANDS | {"window": "M/10..M/10"}
    with pytest.raises(nencho.InputError, match="morning: …, daytime: …, evening: …, night: …"):
        made_up.unit(tariffs=tariff(made_up.FUEL, sunday), **spot)


def test_a_procurement_term_averages_its_own_slots(spot):
    rows = made_up.exported(tariffs=tariff(PROCUREMENT | {"slots": "29-46"}), **spot)
    # The mean slot is 37.5, and the 8th and 9th add 8.5.
    assert rows["procurement_price"]["value"] == "46.00"
    assert rows["procurement"]["value"] == "36.00"


@pytest.mark.parametrize(
    ("term", "days"), [(MARKET | {"coefficient": 0.2}, (8, 9)), (PROCUREMENT, (8, 9)), (BANDS, (9, 13))]
)
def test_the_derivation_keeps_the_file_and_the_days_that_were_averaged(spot, term, days):
    given = made_up.unit(tariffs=tariff(made_up.FUEL, term), **spot).terms[-1].given
    assert (given.evidence.grade, given.evidence.source) == ("computed", "JEPX spot.csv")
    assert (given.first_day.day, given.last_day.day) == days


def test_the_daytime_mean_alone_is_not_enough():
    with pytest.raises(nencho.InputError, match="all_day: …, daytime: …"):
        made_up.unit(
            tariffs=tariff(MARKET | {"coefficient": 0.2}),
            sections=ONE_COLUMN,
            term_values={FEBRUARY: {TARIFF: {"market": {"daytime": 12}}}},
        )


def test_a_procurement_mean_is_rounded_before_it_is_multiplied(spot):
    term = PROCUREMENT | {"mean_rounding": "up", "multiplier": 2}
    # 0.01 more on one of the 96 slots lifts the mean from 33 to 33.0001….
    prices = Path("spot.csv").read_text(encoding="utf-8")
    write(prices.replace("2030/02/08,1,9", "2030/02/08,1,9.01"), "spot.csv")
    assert made_up.unit(tariffs=tariff(term), **spot).unit == D("33.01") * 2 - 10
