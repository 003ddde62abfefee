"""Which lines a section has, with which columns and which earlier months."""

from decimal import Decimal as D

import pytest

import made_up
import nencho
from made_up import FEBRUARY, FUEL, JANUARY, NO_BILL, PLAN, RELIEF, TARIFF, prices, section, tariff, version

(PLAIN,) = section()
OTHER = "own/other"
TWO_TARIFFS = {
    "tariffs": tariff(FUEL) | {OTHER: {"like": TARIFF}},
    "sections": [{"tariffs": [TARIFF, OTHER]}],
}


def test_a_line_that_stands_again_or_is_applied_for_has_a_key_of_its_own():
    (named,) = section(id="mine")
    applied_for = {"applied_for": True}
    release = made_up.release(sections=[PLAIN, PLAIN, PLAIN | applied_for, named | applied_for])
    assert list(release.units) == [TARIFF, f"{TARIFF}#2", f"{TARIFF}#applied", f"{TARIFF}#applied#2"]
    assert list(release.bills) == [PLAN, f"{PLAN}#2", f"{PLAN}#applied", "mine"]


@pytest.mark.parametrize(
    ("outer", "has_column_b"), [({}, True), ({"compare": False}, False), ({"applied_for": True}, False)]
)
def test_an_inner_section_has_column_b_only_if_the_outer_one_does(outer, has_column_b):
    (line,) = made_up.release(sections=[{"heading": "低圧", "sections": [PLAIN], **outer}]).units.values()
    assert (line.previous is not None) == has_column_b


@pytest.mark.parametrize("no_column_b", [{"compare": False}, {"applied_for": True}])
def test_a_bill_with_no_column_b_needs_no_surcharge_for_last_month(no_column_b):
    assert made_up.bill(sections=[PLAIN | no_column_b], surcharges={FEBRUARY: 3}).total == 7700


def test_a_tariff_that_begins_this_month_needs_no_surcharge_for_last_month():
    assert made_up.bill(tariffs=tariff(FUEL, first_month=FEBRUARY), surcharges={FEBRUARY: 3}).total == 7700


def test_a_version_that_lasted_one_month_is_still_column_b():
    tariffs = made_up.revised_tariff(version(FUEL, first_month=JANUARY), version(FUEL))
    assert made_up.release(tariffs=tariffs).units[TARIFF].previous.unit == 1


def test_a_section_keeps_its_words_in_the_language_of_the_release():
    def both(english):
        return {"ja": "日本語", "en": english}

    words = {
        "heading": both("Heading"),
        "subheading": both("Subheading"),
        "labels": {TARIFF: both("Label")},
        "notes": [both("Note")],
        "history_url": "https://example.com/",
    }
    (entry,) = section(name=both("Plan"))
    release = made_up.release(language="en", issuer=both("Seller"), sections=[entry | words])
    (found,) = release.sections
    assert (found.heading, found.subheading, found.notes) == ("Heading", "Subheading", ("Note",))
    assert (found.units[0].label, found.bills[0].model.current.inputs.name) == ("Label", "Plan")
    assert (release.issuer, found.history_url) == ("Seller", "https://example.com/")


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        (
            {"sections": [{"heading": "低圧", "tariffs": [TARIFF], "sections": NO_BILL}]},
            "give either tariffs or sections",
        ),
        ({"sections": [{"sections": NO_BILL}]}, '"heading" is missing'),
        (
            {"sections": [{"heading": "低圧", "notes": ["注"], "sections": NO_BILL}]},
            "notes: notes and history_url belong",
        ),
        (
            {"sections": [{"tariffs": [TARIFF], "labels": {"own/lwo": "低圧"}}]},
            'unknown key. Did you mean "own/low"',
        ),
        ({"sections": [{"tariffs": [TARIFF, TARIFF]}]}, "own/low stands twice"),
        ({"customer_notice": {"trend_tariffs": ["own/lwo"]}}, 'is not valid here. Did you mean "own/low"'),
        ({"issuer": None}, 'spec.yaml:1: "issuer" is missing'),
        ({"issued": None}, 'spec.yaml:1: "issued" is missing'),
    ],
)
def test_a_spec_of_the_wrong_shape_is_refused(keys, said):
    with pytest.raises(nencho.InputError, match=said):
        made_up.release(**keys)


def test_a_chart_has_the_unit_and_block_of_each_month_that_is_known():
    fuel_prices = {"2029-12": prices(100_000), JANUARY: prices(90_000), FEBRUARY: prices(80_000)}
    release = made_up.release(
        documents=["customer-notice"],
        customer_notice={"trend_months": 4},
        tariffs=tariff(FUEL | {"block_unit": 1.2}, RELIEF, block_kwh=10),
        fuel_prices=fuel_prices,
        subsidies=dict.fromkeys(fuel_prices, "none"),
        # A term beside the unit is no part of the chart, so December does without its amount.
        extra_terms={"fee": {"name": "手数料", "inside": False}},
        extras={JANUARY: {"fee": 1}, FEBRUARY: {"fee": 1}},
    )
    trend = release.units[TARIFF].trend
    assert [(point.month, point.before_subsidy, point.unit, point.block) for point in trend] == [
        ("2029-11", None, None, None),
        ("2029-12", 3, D("1.50"), 36 - 15),
        (JANUARY, 2, D("0.50"), 24 - 15),
        (FEBRUARY, 1, D("-0.50"), 12 - 15),
    ]
    assert [point.approximate for point in trend] == [False] * 4


@pytest.mark.parametrize(
    ("keys", "listed", "charted"),
    [
        ({}, [], []),
        ({"documents": ["customer-notice"]}, [TARIFF], [TARIFF]),
        ({"documents": ["customer-notice"], "customer_notice": {"trend_tariffs": [OTHER]}}, [OTHER], [OTHER]),
        ({"documents": ["customer-notice"], "exports": ["history"]}, [TARIFF, OTHER], [TARIFF]),
        ({"exports": ["history"], "sections": [PLAIN | {"applied_for": True}]}, [], []),
    ],
)
def test_a_chart_has_an_areas_first_tariff_or_those_chosen_and_a_history_has_all(keys, listed, charted):
    lines = [line for line in made_up.release(**TWO_TARIFFS | keys).units.values() if line.trend]
    assert [line.key for line in lines] == listed
    assert [line.key for line in lines if line.charted] == charted


def test_a_diff_has_no_earlier_months_unless_a_file_prints_them():
    assert nencho.diff(made_up.spec()).new.units[TARIFF].trend == ()


def test_a_line_with_no_column_b_keeps_its_label():
    sections = [{"tariffs": [TARIFF], "labels": {TARIFF: "低圧"}, "compare": False}]
    assert made_up.release(sections=sections).units[TARIFF].label == "低圧"


def test_a_spec_of_version_1_goes_without_a_column_b_that_needs_an_amount_stated():
    january = version(FUEL, {"kind": "stated"}, first_month=JANUARY)
    release = made_up.release(version=None, tariffs=made_up.revised_tariff(january, version(FUEL)))
    assert release.units[TARIFF].previous is None


def test_a_spec_of_version_1_is_asked_for_that_amount_where_there_was_no_revision():
    with pytest.raises(nencho.InputError, match="of own/low for 2030-01 is not known"):
        made_up.release(version=None, tariffs=tariff(FUEL, {"kind": "stated", "last_month": JANUARY}))
