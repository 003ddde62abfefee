"""A sealed month that no longer comes out the same: was it nencho that changed, or the user's files?"""

import json

import pytest

import nencho
from made_up import record, rewrite_record
from support import LOW, spec_for, write

PLAN = "shikoku/lighting-a"
SECTIONS = f"sections: [{{tariffs: {LOW}, model_bill: {{plan: {PLAN}, usage: [100]}}}}]\n"
MARCH = spec_for("2025-03", SECTIONS, "documents: [customer-notice]\n")
NENCHO, USER = "nencho or its catalogue has changed", "the build would change it"


def seal_with_other_subsidy(month, text=MARCH, generator="nencho 0.0.1"):
    """Seal as a nencho would have whose catalogue had 2.00 yen for that month."""
    source = nencho.unit(LOW, month).derivation.inputs.subsidy.evidence.source
    subsidy = {"first_month": month, "last_month": month, "low": 2, "high": 1, "source": source}
    write(json.dumps({"subsidies": [subsidy]}), "earlier.yaml")
    folder = nencho.build(write(text + "catalogue: earlier.yaml\n"), pdf=False, seal=True).folder
    if generator:
        rewrite_record(folder, lambda data: data.update(generator=generator))


def refusal(text):
    with pytest.raises(nencho.InputError) as caught:
        nencho.build(write(text), pdf=False)
    return str(caught.value)


@pytest.mark.parametrize(
    ("text", "blamed"),
    [
        pytest.param(MARCH, NENCHO, id="nothing"),
        pytest.param(MARCH.replace("03-01", "03-02"), USER, id="the date"),
        pytest.param(MARCH.replace("[100]", "[150]"), USER, id="a usage"),
        pytest.param(MARCH.replace("usage:", "name: おうちプラン, usage:"), USER, id="a name"),
        pytest.param(MARCH + f"pins: {{2025-03: {{{LOW}: 2025-03}}}}", USER, id="a pin for the month"),
        pytest.param(MARCH.replace(LOW, f"{LOW}@2025-03"), USER, id="a pin in the section"),
        pytest.param(
            MARCH + "extra_terms: {a: {name: 甲, inside: false}}\nextras: {2025-03: {a: 1}, 2025-02: {a: 1}}",
            USER,
            id="an extra term",
        ),
        pytest.param(
            MARCH + "extra_terms: {a: {name: 甲, inside: true}}\nextras: {2025-03: {a: 1}, 2025-02: {a: 1}}",
            USER,
            id="an extra term inside the unit",
        ),
    ],
)
def test_nencho_is_blamed_only_if_the_user_changed_nothing(text, blamed):
    seal_with_other_subsidy("2025-03")
    assert blamed in refusal(text)


def test_nencho_is_not_blamed_for_a_month_that_this_version_sealed():
    seal_with_other_subsidy("2025-03", generator=None)
    assert USER in refusal(MARCH)


def test_a_change_in_a_tariff_of_the_users_own_is_the_users():
    own = MARCH + "tariffs: {own/low: {like: shikoku/low}}\n"
    own = own.replace(LOW, "own/low")
    seal_with_other_subsidy("2025-03", own)
    assert USER in refusal(own.replace("like: shikoku/low", f"like: {LOW}"))


JANUARY_PRICES = "fuel_prices: {2025-01: {crude: 77000, lng: 92000, coal: 22000}}\n"
FEBRUARY_PRICES = "fuel_prices: {2025-02: {crude: 74604, lng: 92316, coal: 22686}}\n"


@pytest.mark.parametrize(
    ("moved", "stated", "blamed"),
    [
        ("2025-01", "", NENCHO),
        ("2025-01", FEBRUARY_PRICES, NENCHO),
        ("2025-01", JANUARY_PRICES, USER),
        ("2025-01", "extra_terms: {a: {name: 甲, inside: true, applies_to: tokyo}}\n", USER),
        ("2025-01", f"tariffs: {{{LOW}: {{like: shikoku/high, voltage: low}}}}\n", USER),
        ("2025-02", JANUARY_PRICES, NENCHO),
    ],
)
def test_nencho_is_not_blamed_for_the_chart_alone_if_the_spec_bears_on_earlier_months(moved, stated, blamed):
    sections = f"sections: [{{tariffs: {LOW}, compare: false}}]\n"
    text = spec_for("2025-03", sections, "documents: [customer-notice]\n" + stated)
    seal_with_other_subsidy(moved, text)
    assert blamed in refusal(text)


def test_nor_if_the_spec_has_a_catalogue_of_its_own():
    seal_with_other_subsidy("2025-01")
    write("version: 2\n", "own.yaml")
    assert USER in refusal(MARCH + "catalogue: own.yaml\n")


def rename_bills(data):
    for line in data["release"]["sections"][0]["bills"]:
        for column in ("current", "previous"):
            line["model"][column]["inputs"]["name"] = "旧称"


def rename_tariffs(data):
    for section in data["release"]["sections"]:
        for column in ("current", "previous"):
            section["units"][0][column]["inputs"]["tariff"]["name"] = "旧称"


@pytest.mark.parametrize("rename", [rename_bills, rename_tariffs])
def test_a_name_that_the_catalogue_has_since_changed_needs_no_correction(rename):
    sections = f"sections: [{{tariffs: {LOW}, model_bill: {{plan: {PLAN}, id: mine}}}}, {{tariffs: {LOW}}}]"
    folder = nencho.build(write(spec_for("2025-03", sections)), pdf=False, seal=True).folder
    rewrite_record(folder, rename)
    assert nencho.build("spec.yaml", pdf=False).status == "unchanged"


def reword_the_closing(data):
    data["release"]["presentation"]["wording"]["common.closing"] = "了"


@pytest.mark.parametrize("upgrade", [reword_the_closing, rename_bills])
def test_nenchos_new_words_beside_a_change_that_no_reader_sees_need_no_correction(upgrade):
    press_release = spec_for("2025-03", SECTIONS)
    rewrite_record(nencho.build(write(press_release), pdf=False, seal=True).folder, upgrade)
    unprinted = "wording: {notice.usage: 使用量別の目安}\n"
    assert nencho.build(write(press_release + unprinted), pdf=False).status == "unchanged"


def test_the_name_of_another_plan_is_the_users_own_change():
    nencho.build(write(MARCH), pdf=False, seal=True)
    assert USER in refusal(MARCH.replace("usage:", "name: 従量電灯B, usage:"))


def test_the_record_notes_which_names_prices_and_sentences_were_the_users():
    own = """\
wording: {press.bill: ご家庭の料金}
tariffs:
  shikoku/low:
    name: わが社の低圧
    like: shikoku/low-regulated
    terms: [{id: fuel, reference: {year: 2023, crude: 81111, lng: 132509, coal: 53189, source: 自社調べ}}]
"""
    sections = f"sections: [{{tariffs: shikoku/low, model_bill: {{plan: {PLAN}, name: おうちプラン}}}}]"
    sealed = record(nencho.build(write(spec_for("2025-03", sections, own)), pdf=False, seal=True).folder)
    assert sealed["own_values"] == ["おうちプラン", "わが社の低圧", "81111"]
    assert sealed["release"]["presentation"]["reworded"] == ["press.bill"]
