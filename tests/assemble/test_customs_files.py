"""Fuel prices from customs files, named as arguments or kept in `downloads` beside the spec."""

from pathlib import Path

import pytest

import made_up
import nencho
from made_up import FEBRUARY, FUEL, JANUARY, prices, tariff, version
from nencho._assemble.kept_downloads import kept_prices
from nencho._assemble.release import assemble
from support import write

AUTUMN = {"2029/09": 70_000, "2029/10": 80_000, "2029/11": 93_000}
"""Crude in the three months that February averages, which come to 81,000."""


def customs_file(crude_by_month, name="customs.csv"):
    """Each month imports 1,000 of each fuel, so a value in thousands of yen is also its price."""
    rows = ["概況品コード,'30301',,'3050103',,'3010105',", ",数量,金額,数量,金額,数量,金額"]
    rows += [f"{month},1000,{crude},1000,100000,1000,20000" for month, crude in crude_by_month.items()]
    return write("\n".join(rows), name)


def keep(number, crude_by_month):
    customs_file(crude_by_month, f"downloads/customs-{FEBRUARY}-{number:03}.csv")


def differences(**keys):
    """The findings that a typed price is not the kept file's."""
    warnings = nencho.calc(made_up.spec(**keys)).warnings
    return [each.message for each in warnings if each.kind == "differs-from-download"]


def test_the_working_has_each_month_and_the_whole_period():
    result = nencho.prices([customs_file(AUTUMN)], FEBRUARY)
    assert [(row.month, row.quantity, row.thousand_yen, row.price) for row in result.working[:4]] == [
        ("2029-09", 1000, 70_000, 70_000),
        ("2029-10", 1000, 80_000, 80_000),
        ("2029-11", 1000, 93_000, 93_000),
        (None, 3000, 243_000, 81_000),
    ]
    assert result.one_month is None


def test_a_window_of_one_month_takes_that_month_alone():
    result = nencho.prices([customs_file(AUTUMN)], FEBRUARY, window="M-4")
    assert (result.one_month, result.crude) == ("2029-10", 80_000)


def test_a_file_that_gives_an_impossible_price_is_refused():
    with pytest.raises(nencho.InputError, match=r"customs\.csv: crude: "):
        nencho.prices([customs_file(dict.fromkeys(AUTUMN, 80))], FEBRUARY)


@pytest.mark.parametrize(
    "files",
    [
        pytest.param([AUTUMN], id="one file"),
        pytest.param([dict.fromkeys(AUTUMN, 60_000), AUTUMN], id="the latest of two"),
        pytest.param([{"2029/09": 70_000}, {"2029/10": 80_000, "2029/11": 93_000}], id="two together"),
        pytest.param(
            [{"2029/09": 70_000}, {"2029/01": 60_000}, {"2029/10": 80_000, "2029/11": 93_000}],
            id="two together, past one of no use",
        ),
        pytest.param([AUTUMN, {"2029/11": 60_000}], id="the latest that gives the period"),
    ],
)
def test_typed_prices_are_compared_with_the_kept_files(files):
    for number, months in enumerate(files, 1):
        keep(number, months)
    (message,) = differences()
    assert message.endswith("is 80,000, but the customs file kept for this month gives 81,000")


def test_only_the_single_month_that_is_new_is_taken_from_the_kept_file():
    # January took November's first print as its M-2. February takes it again as M-3, beside December.
    keep(1, {"2029/11": 93_000, "2029/12": 95_000})
    earlier = FUEL | {"id": "earlier", "name": "前月分", "window": "M-3"}
    (message,) = differences(
        tariffs=tariff(FUEL | {"window": "M-2"}, earlier),
        one_month_prices={month: prices(90_000) for month in ("2029-10", "2029-11", "2029-12")},
    )
    assert message.endswith("is 90,000, but the customs file kept for this month gives 95,000")


def test_a_single_month_that_last_months_version_took_is_not_taken_again():
    keep(1, {"2029/11": 93_000})
    january = version(FUEL | {"window": "M-2"}, first_month=JANUARY)
    tariffs = made_up.revised_tariff(january, version(FUEL | {"window": "M-3"}))
    assert differences(tariffs=tariffs, one_month_prices={"2029-11": prices(90_000)}) == []


def test_a_new_tariff_takes_the_averages_and_a_single_month_each_from_the_file_that_has_it():
    keep(1, {"2029/12": 95_000})
    keep(2, AUTUMN)
    single = FUEL | {"id": "single", "name": "単月", "window": "M-2"}
    found = differences(
        tariffs=tariff(FUEL, single, first_month=FEBRUARY), one_month_prices={"2029-12": prices(90_000)}
    )
    assert [message.rpartition(" ")[2] for message in found] == ["81,000", "95,000"]


def sources(**keys):
    """For each of the month's prices: its crude, and the name and the time of each file that it came from."""
    spec = made_up.spec(**keys)
    return [
        (
            kept.prices.crude,
            [(file.path.name, file.downloaded and str(file.downloaded)) for file in kept.files],
        )
        for kept in kept_prices(Path(spec), assemble(spec).facts)
    ]


def test_the_prices_name_their_files_and_the_time_of_each_download():
    fetched = "customs-2030-02-003.20291227T101500+0900.csv"
    keep(1, {"2029/09": 70_000})
    keep(2, {"2029/01": 60_000})
    customs_file({"2029/10": 80_000, "2029/11": 93_000}, f"downloads/{fetched}")
    write("not a customs file", "downloads/customs-2030-02-004.csv")
    assert sources() == [
        (81_000, [("customs-2030-02-001.csv", None), (fetched, "2029-12-27 10:15:00+09:00")])
    ]


def test_averages_beside_a_later_single_month_come_from_the_file_of_their_own_day():
    customs_file(AUTUMN, "downloads/customs-2030-01-001.csv")
    keep(1, AUTUMN | {"2029/11": 96_000, "2029/12": 95_000})
    single = FUEL | {"id": "single", "name": "単月", "window": "M-2"}
    stated = {month: prices(90_000) for month in ("2029-11", "2029-12")}
    assert sources(tariffs=tariff(FUEL, single), one_month_prices=stated) == [
        (81_000, [("customs-2030-01-001.csv", None)]),
        (95_000, [("customs-2030-02-001.csv", None)]),
    ]
    assert sources() == [(82_000, [("customs-2030-02-001.csv", None)])]
