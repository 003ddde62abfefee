"""Two years of the monthly routine, with the catalogue's prices hidden. `pytest -s` prints the findings.

The prices are the catalogue's real ones, but they reach nencho only as a download or as typed text.
"""

from collections import Counter
from datetime import datetime, time, timedelta, timezone

import pytest
from customs_site import reply, series

import nencho
from nencho._base.month import Month
from nencho._catalogue.catalogue import shipped_catalogue
from nencho._catalogue.files import shipped_file
from nencho._model.values import FUELS
from support import spot_files, write

MONTHS = [Month("2024-09").shift(number) for number in range(24)]
JAPAN = timezone(timedelta(hours=9))
LOW = [f"{area}/low" for area in shipped_catalogue().areas]
HIGH = ["hokkaido/high", "tohoku/high", "shikoku/high", "kyushu/high-legacy", "okinawa/high"]
"""The catalogue has these for all of the months, and they need nothing typed."""


@pytest.fixture
def hidden_prices(monkeypatch):
    """The real prices by month, which the catalogue then lacks from the first of the months on."""
    real = dict(shipped_catalogue().fuel_prices)
    for prices in (shipped_catalogue().fuel_prices, shipped_file("fuel-prices").fuel_prices):
        for month in [month for month in real if month >= MONTHS[0]]:
            monkeypatch.delitem(prices, month)
    return real


def utilities_day(month):
    """The last weekday before the 31st, or before offices close for New Year."""
    announced = month.shift(-2)
    day = announced.day(28 if announced.number == 12 else 30)
    return day - timedelta(max(0, day.weekday() - 4))


def first_month(tariffs, spot=()):
    """It is sealed from the catalogue, whatever it finds."""
    month = MONTHS[0].shift(-1)
    profile = f"""\
version: 2
issuer: 見本電力
second_source: true
sections: [{", ".join(f"{{tariffs: [{tariff}]}}" for tariff in tariffs)}]
verified: {{{", ".join(f"{tariff}: {MONTHS[-1]}" for tariff in tariffs)}}}
spot: [{", ".join(repr(path.as_posix()) for path in spot)}]
"""
    write(profile, "profile.yaml")
    spec = write(f"profile: profile.yaml\nmonth: {month}\nissued: {utilities_day(month)}\n", f"{month}.yaml")
    nencho.build(spec, pdf=False, seal=True)
    return spec


def customs_series(month, prices):
    """A series that ends with the month's period, and has the averages in each of its three months."""
    header = series({})
    row = "".join(f",1000,{getattr(prices, fuel)}" for fuel in FUELS)
    return header + "".join(f"{each.replace('-', '/')}{row}\r\n" for each in month.averaging_period).encode()


def findings_of(spec, start_month):
    """How often each kind of finding was raised. `start_month` writes a month's spec from the last one."""
    found = Counter()
    for month in MONTHS:
        spec = start_month(spec, month)
        warnings = nencho.build(spec, pdf=False, seal=True).warnings
        found.update((month, getattr(warning, "kind", warning.message)) for warning in warnings)
    return found


@pytest.mark.parametrize("voltage", ["low", "high"])
def test_a_fetched_month_has_no_finding(voltage, hidden_prices, customs, monkeypatch):
    def fetched(spec, month):
        day = utilities_day(month)
        monkeypatch.setattr("nencho._routine.fetching.now", lambda: datetime.combine(day, time(10), JAPAN))
        customs.replies = [reply(customs_series(month, hidden_prices[month]))]
        return nencho.next_spec(spec, fetch=True, issued=day).spec

    first = first_month(LOW) if voltage == "low" else first_month(HIGH, spot_files())
    found = findings_of(first, fetched)
    print(f"{voltage} voltage, {len(MONTHS)} months:", dict(found))
    assert len(customs.requests) == len(MONTHS)
    assert not found
