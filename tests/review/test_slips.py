"""A clerk's ordinary slips, each with the finding that it must give."""

import re
from pathlib import Path

import pytest

import nencho
from support import LOW, ROOT, cli, errors_of, spec_for, write

VERIFIED = "verified: {shikoku/low: 2027-01, shikoku/low-regulated: 2027-01, shikoku/high: 2027-01, " + (
    "shikoku/extra-high: 2027-01, shikoku/lighting-a: 2027-01}\n"
)
FUTURE = """\
fuel_prices:
  2029-09: {crude: 80000, lng: 100000, coal: 21000}
  2029-08: {crude: 81000, lng: 101000, coal: 21500}
subsidies: {2029-08: {low: 1.5, high: 0.8}}
surcharges: {2029-08: 4.18}
subsidy: {low: 2.0, high: 1.0}
surcharge: 4.18
"""
OWN = """\
sections: [{tariffs: [own/low]}]
tariffs:
  own/low:
    name: 自社低圧
    area: shikoku
    voltage: low
    versions:
      - first_month: 2024-01
        alpha: 0.0875
        beta: 0.0770
        gamma: 1.1770
        base_price: 80000
        base_unit: 15.4銭
        cap: none
        source: 約款
"""


def month(name, more="", **sections):
    return spec_for(name, more=VERIFIED + more, **sections)


def found(spec):
    return nencho.calc(spec if isinstance(spec, Path) else write(spec)).warnings


def only(spec, kind):
    (finding,) = found(spec)
    assert finding.kind == kind
    return finding


def typed_at(finding):
    return Path(finding.file).read_text(encoding="utf-8").split("\n")[finding.line - 1]


def following(spec):
    return nencho.next_spec(spec, issued=nencho.calc(spec).release.month.shift(1) + "-01").spec


def test_a_pin_that_outlives_its_version():
    june = write(month("2023-06", sections=f"sections: [{{tariffs: [{LOW}@2023-05]}}]"), "2023-06.yaml")
    assert found(june) == ()
    finding = only(following(june), "version-not-in-force")
    assert "ended with 2023-06" in finding.message and "9.16" in finding.message and "@" in typed_at(finding)


def test_a_pinned_plan_that_has_ended_or_not_begun():
    bill = "sections: [{tariffs: [shikoku/low], model_bill: shikoku/lighting-a@%s}]"
    assert "ended" in only(month("2025-03", sections=bill % "2023-08"), "version-not-in-force").message
    assert "begins" in only(month("2025-03", sections=bill % "2027-01"), "version-not-in-force").message
    assert found(month("2026-11", sections=bill % "2026-10")) == ()


@pytest.mark.parametrize(
    ("right", "typed", "kind"),
    [
        ("low: 2.0", "low: 15", "unusual-value"),
        ("surcharge: 4.18", "surcharge: 0.42", "unusual-value"),
        ("surcharge: 4.18", "surcharge: 4.81", "far-from-last-month"),
        ("{low: 2.0, high: 1.0}", "{low: 1.0, high: 2.0}", "swapped"),
    ],
)
def test_levies_that_the_catalogue_cannot_confirm(right, typed, kind):
    assert found(month("2029-09", FUTURE)) == ()
    assert typed in typed_at(only(month("2029-09", FUTURE.replace(right, typed)), kind))


def test_a_subsidy_that_differs_from_an_unconfirmed_one():
    entry = "{first_month: 2029-09, last_month: 2029-09, low: 2.5, high: 1.0, confirmed: false, source: 報道}"
    write(f"subsidies: [{entry}]", "own.yaml")
    assert (
        "2.50" in only(month("2029-09", FUTURE + "catalogue: own.yaml\n"), "differs-from-catalogue").message
    )


def test_a_slip_in_an_own_catalogue_file_is_found_there():
    write(
        "surcharges:\n  - {first_month: 2025-03, last_month: 2025-03, rate: 0.35, source: 告示}", "own.yaml"
    )
    finding = only(month("2025-03", "catalogue: own.yaml\n"), "differs-from-catalogue")
    assert (finding.file, finding.line) == ("own.yaml", 2)


@pytest.mark.parametrize(("typed", "kind"), [("35", "unusual-value"), ("3.5", "far-from-last-month")])
def test_an_extra_term_out_of_line(typed, kind):
    more = "extra_terms: {p: {name: 調達費, inside: true}}\nextras: {2026-03: {p: %s}, 2026-02: {p: 0.30}}\n"
    assert "調達費" in only(month("2026-03", more % typed), kind).message


@pytest.mark.parametrize(
    ("right", "typed", "kind"),
    [
        ("alpha: 0.0875", "alpha: 0.875", "unusual-value"),
        ("alpha: 0.0875", "alpha: 0.0088", "unusual-weights"),
        (
            "0.0875\n        beta: 0.0770\n        gamma: 1.1770",
            "0\n        beta: 0\n        gamma: 0",
            "unusual-weights",
        ),
        ("15.4銭", "0.0154", "unusual-value"),
        ("15.4銭", "0.154銭", "unusual-value"),
        ("80000", "800000", "unusual-value"),
    ],
)
def test_own_constants_unlike_any_in_the_catalogue(right, typed, kind):
    assert found(month("2025-03", sections=OWN)) == ()
    finding = only(month("2025-03", sections=OWN.replace(right, typed)), kind)
    assert typed.split("\n")[0] in typed_at(finding)


def test_a_negative_bill_is_an_error_and_a_huge_household_a_finding():
    bill = "sections: [{tariffs: [shikoku/low], model_bill: {plan: shikoku/lighting-a, %s}}]"
    error = errors_of(month("2025-03", sections=bill % "charge_before_adjustment: 95.22"))
    assert "spec.yaml:5" in error and "cannot be right" in error
    assert "26,000" in only(month("2025-03", sections=bill % "kwh: 26000"), "unusual-value").message


@pytest.mark.parametrize(
    "line", ["remarks: 今月限りのご案内", "fuel_trend: [{name: 原油, months: [70, 71, 72]}]"]
)
def test_a_monthly_value_in_a_profile(line):
    write(f"sample: true\n{line}\n", "profile.yaml")
    finding = only(following(write(month("2025-10", "profile: profile.yaml\n"))), "inherited")
    assert (finding.file, finding.line) == ("profile.yaml", 2)


def test_half_a_subsidy_from_another_month_but_not_from_the_same():
    write(month("2025-10", "subsidy: {low: 2.0, high: 1.0}\n"), "october.yaml")
    assert found("profile: october.yaml\nmonth: 2025-10\nlanguage: en\n") == ()
    findings = found("profile: october.yaml\nmonth: 2025-11\nissued: 2025-09-29\nsubsidy: {low: 0}\n")
    (finding,) = [each for each in findings if each.kind == "inherited"]
    assert finding.file == "october.yaml" and "(1.0) comes from the spec of 2025-10" in finding.message


def test_a_remark_copied_from_last_month():
    nencho.build(write(month("2025-02", "remarks: 窓口を休業します。\n")), pdf=False)
    assert "窓口" in typed_at(only(month("2025-03", "remarks: 窓口を休業します。\n"), "same-as-last-month"))


@pytest.mark.parametrize(
    "title",
    ["2025年10月分の単価", "令和７年１０月分の単価", "10月の燃料費調整について", "Rates for October 2025"],
)
def test_a_month_typed_into_a_title_goes_stale(title):
    october = write(month("2025-10", f"wording: {{press.title: {title}}}\n"))
    assert found(october) == ()
    assert title in typed_at(only(following(october), "other-month"))


@pytest.mark.parametrize(
    ("note", "count"),
    [
        ("9月分は値引きがあります", 1),
        ("2023年2月分（1月のご使用分）から実施", 0),
        ("12月分は改定の予定です", 0),
    ],
)
def test_a_month_in_a_standing_note(note, count):
    assert len(found(month("2025-10", sections=f"sections: [{{tariffs: [{LOW}], notes: {note}}}]"))) == count


@pytest.mark.parametrize(
    ("name", "count"),
    [("2026-03", 1), ("四国_202603", 1),
     ("２０２６年３月分", 1), ("2026-02-en", 0), ("2025-12-26", 0), ("20251226", 0)],
)  # fmt: skip
def test_the_month_against_the_name_of_its_file(name, count):
    assert [each.kind for each in found(write(month("2026-02"), f"{name}.yaml"))] == ["file-name"] * count


@pytest.mark.parametrize("language", ["ja", "en"])
def test_a_guessed_date_cannot_be_sealed_strictly_until_its_mark_is_gone(language):
    nencho.set_language(language)
    march = nencho.next_spec(write(month("2025-02"), "2025-02.yaml")).spec
    assert typed_at(only(march, "marked-to-check")).startswith("issued")
    assert cli("build", march, "--no-pdf", "--strict", "--seal").status == 2
    write(re.sub("#.*", "", march.read_text(encoding="utf-8")), march)
    assert cli("build", march, "--no-pdf", "--strict", "--seal").status == 0


def test_what_the_reader_finds_is_part_of_the_review():
    assert "#3" in typed_at(only(month("2025-03", "remarks: 受付は別館 #3です\n"), "text-cut"))


def test_japanese_findings_are_in_a_clerks_terms():
    nencho.set_language("ja")
    files = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "tariffs").glob("*.yaml"))
    tariffs = sorted(set(re.findall(r"^  (\w+/low[\w-]*):", files, re.MULTILINE)))
    nencho.build(
        write(spec_for("2026-12", more="fuel_prices: {2026-12: {crude: 90000, lng: 99000, coal: 20000}}\n")),
        pdf=False,
    )
    bill = "{plan: shikoku/lighting-a, debit_discount: 550}"
    sections = f"sections: [{{tariffs: [{', '.join(tariffs)}], model_bill: {bill}}}]"
    findings = found(spec_for("2027-01", sections))
    assert {each.kind for each in findings} == {"unverified", "unusual-value", "column-b"}
    for finding in findings:
        sentence = str(finding).partition("verified:")[0].removeprefix("spec.yaml").replace(finding.id, "")
        assert not re.search("[a-z]{3}", sentence), sentence


def test_a_single_months_price_is_not_called_a_billing_months():
    more = "one_month_prices: {2026-07: {crude: 161380, lng: 109326, coal: 24206}}\n" + VERIFIED
    result = cli("check", write(spec_for("2026-03", more=more)), "--lang", "ja")
    assert "2026-07の単月の原油価格" in result.err
