"""A typed input is held against the customs or JEPX files that also give it."""

import json

import pytest

import made_up
import nencho
from made_up import FEBRUARY, FUEL, MARKET, PROCUREMENT, TARIFF, tariff
from support import write

BANDS = {
    "kind": "bands",
    "window": "M/08..M/08",
    "morning": "8-13",
    "daytime": "13-16",
    "evening": "16-22",
    "days_off": [],
    "base_price": 10,
    "coefficient": 0.2,
}
FIXED_MARKET = MARKET | {"coefficient": 0.2}


def month(term, stated, **keys):
    """JEPX is at 10 yen until noon and 14 yen after, so a day's mean is 12."""
    rows = ["受渡日,時刻コード,エリアプライス東京(円/kWh)"]
    rows += [f"2030/02/{day:02},{slot},{10 if slot <= 24 else 14}" for day in (8, 9) for slot in range(1, 49)]
    write("\n".join(rows), "spot.csv")
    usual = {
        "tariffs": tariff(FUEL, term | {"id": "term", "name": "調整"}),
        "sections": [{"tariffs": [TARIFF], "compare": False}],
        "spot": ["spot.csv"],
        "term_values": {FEBRUARY: {TARIFF: {"term": stated}}},
    }
    return made_up.spec(**usual | keys)


def found(path, kind="differs-from-download"):
    return [finding.message for finding in nencho.check(path).warnings if finding.kind == kind]


# The daytime is 6 to 12 o'clock, so the market price is (12 + 10) ÷ 2, and its unit (11 − 10) × 0.2.
# The morning band has four hours at 10 and one at 14; the night has eight at 10 and two at 14.
BAND_MEANS = {"morning": 10.8, "daytime": 14, "evening": 14, "night": 10.8}
CASES = [
    (PROCUREMENT, 12, 21, "12.00"),
    (FIXED_MARKET, {"price": 11}, {"price": 11.01}, "11.00"),
    (FIXED_MARKET, {"all_day": 12, "daytime": 10}, {"all_day": 12, "daytime": 12}, "10.00"),
    (FIXED_MARKET, {"unit": 0.2}, {"unit": -0.2}, "0.20"),
    (MARKET, {"price": 11, "coefficient": 0.3}, {"price": 17, "coefficient": 0.3}, "11.00"),
    (BANDS, BAND_MEANS, BAND_MEANS | {"evening": 41}, "14.00"),
]


@pytest.mark.parametrize(("term", "right", "wrong", "from_files"), CASES)
def test_a_typed_input_that_the_jepx_files_contradict(term, right, wrong, from_files):
    assert found(month(term, right)) == []
    (message,) = found(month(term, wrong))
    assert f"the JEPX files give {from_files}" in message


def test_files_that_do_not_cover_the_window_say_nothing():
    assert found(month(PROCUREMENT | {"window": "M/10..M/11"}, 21)) == []
    assert found(month(PROCUREMENT, 21, spot=["lost.csv"])) == []


def test_the_files_confirm_a_price_but_not_a_coefficient():
    path = month(MARKET, {"price": 11, "coefficient": 0.3}, second_source=True)
    (about_term,) = [message for message in found(path, "unconfirmed") if "coefficient" in message]
    assert "0.3" in about_term and "11" not in about_term


def test_a_kept_customs_file_confirms_the_prices_and_is_their_origin():
    rows = ["概況品コード,'30301',,'3050103',,'3010105',", ",数量,金額,数量,金額,数量,金額"]
    rows += [f"2029/{number},1000,80000,1000,100000,1000,20000" for number in ("09", "10", "11")]
    name = f"customs-{FEBRUARY}-001.20291227T093000+0900.csv"
    write("\n".join(rows), f"downloads/{name}")
    keys = {"sections": [{"tariffs": [TARIFF], "compare": False}], "second_source": True}
    assert not [message for message in found(made_up.spec(**keys), "unconfirmed") if "Crude" in message]
    folder = nencho.build(made_up.spec(**keys), pdf=False).folder
    crude = json.loads((folder / "release.json").read_bytes())["inputs"][0]
    assert (crude["origin"], crude["files"]) == ("customs-file", [name])
    assert crude["downloaded"] == "2029-12-27T09:30:00+09:00"
