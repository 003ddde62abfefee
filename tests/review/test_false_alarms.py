"""An ordinary month of a verified profile has no finding. `pytest -s` prints the count."""

from collections import Counter

import nencho
from nencho._base.month import Month
from nencho._catalogue.catalogue import in_force, shipped_catalogue
from support import spec_for, write

PLANS = {
    "hokkaido": "lighting-b", "tokyo": "lighting-b", "kansai": "lighting-a", "shikoku": "lighting-a",
    "kyushu": "lighting-b", "okinawa": "lighting",
}  # fmt: skip
MONTHS = [Month("2023-01").shift(n) for n in range(49)]


def stated(month):
    """The month's values, typed as a clerk would."""
    prices = {each: shipped_catalogue().fuel_prices[each] for each in (month.shift(-1), month)}
    subsidy, levy = (
        in_force(shipped_catalogue().subsidies, month),
        in_force(shipped_catalogue().surcharges, month),
    )
    rows = ""
    for each, known in prices.items():
        off = 20 if known.grade == "approximate" else 0  # The prices that were published are not those.
        rows += (
            f"  {each}: {{crude: {known.crude - off}, lng: {known.lng - off}, coal: {known.coal - off}}}\n"
        )
    return (
        f"fuel_prices:\n{rows}subsidy: {{low: {subsidy.low}, high: {subsidy.high}}}\nsurcharge: {levy.rate}\n"
    )


def test_every_month_since_2023_in_six_areas():
    alarms = Counter()
    for area, plan in PLANS.items():
        ids = [f"{area}/low-regulated", f"{area}/low", f"{area}/{plan}"]
        # Any own definition has the constants reviewed too, so the shipped ones pass that review here.
        profile = f"tariffs: {{own/low: {{name: 見本, like: {ids[1]}}}}}\ndocuments: customer-notice\n"
        write(profile + f"verified: {{{': 2027-01, '.join([*ids, 'own/low'])}: 2027-01}}\n", "profile.yaml")
        for month in MONTHS:
            billed = in_force(shipped_catalogue().plans[ids[2]].versions, month.shift(-1))
            bill = f", model_bill: {ids[2]}" if billed else ""
            sections = f"sections: [{{tariffs: [{ids[0]}, own/low]{bill}}}]"
            spec = write(
                spec_for(month, sections, "profile: profile.yaml\n" + stated(month)), f"{month}.yaml"
            )
            alarms.update((month, finding.kind) for finding in nencho.calc(spec).warnings)
    print(f"{len(PLANS) * len(MONTHS)} months:", dict(alarms))
    # The bill of 2023-06 was published under both versions, so the seller has to choose.
    assert set(alarms) == {("2023-06", "straddle"), ("2023-07", "straddle")}
