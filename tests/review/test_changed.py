"""Whatever the user changed since the last sealed month is one finding, and nothing else is."""

import json
import shutil
from decimal import Decimal
from pathlib import Path

import pytest

import nencho
from nencho._assemble.release import assemble
from nencho._base.i18n import speaking
from nencho._base.month import Month
from nencho._catalogue.catalogue import in_force, shipped_catalogue
from nencho._read.schemas.term_kinds import FuelEntry
from nencho._review.stored import SinceSealed
from nencho._store.record import read_record
from support import ROOT, cli, visible, write

TOKYO = "  - {tariffs: [tokyo/low], model_bill: tokyo/lighting-b}\n"
KANSAI = "  - {tariffs: [kansai/low], model_bill: kansai/lighting-a, notes: 関西の注}\n"
OWN = "  - {tariffs: [my/a, my/b]}\n"
PROFILE = f"""\
version: 2
issuer: 見本電力
documents: [press-release, customer-notice]
contact: {{name: 広報室, phone: 000-000-0000}}
customer_notice: {{trend_months: 3}}
tariffs:
  my/a:
    name: 見本A
    like: kyushu/low
    terms:
      - {{id: fuel, base_unit: 0.140}}
  my/b: {{name: 見本B, like: my/a}}
extra_terms:
  fee:
    name: 調達費
    inside: false
    rates: [{{first_month: 2025-01, last_month: 2026-12, rate: 0.5}}]
sections:
{TOKYO}{KANSAI}{OWN}"""
NEW_KINDS = {"changed", "month-skipped", "last-month-pending", "next-month-sealed"}


def month(name, more=""):
    """A spec with the catalogue's prices typed in, issued at the end of the month before last."""
    rows = ""
    for each in (Month(name).shift(-1), name):
        prices = shipped_catalogue().fuel_prices[each]
        rows += f"  {each}: {{crude: {prices.crude}, lng: {prices.lng}, coal: {prices.coal}}}\n"
    text = f"version: 2\nprofile: profile.yaml\nmonth: {name}\nissued: {Month(name).shift(-1)}-01\n"
    return write(f"{text}fuel_prices:\n{rows}{more}", f"{name}.yaml")


def seal(name, more="", **options):
    return nencho.build(month(name, more), seal=True, pdf=False, **options)


def raised(result, kinds=frozenset({*NEW_KINDS, "column-b"})):
    return [warning for warning in result.warnings if getattr(warning, "kind", None) in kinds]


def edit(old, new):
    text = Path("profile.yaml").read_text(encoding="utf-8")
    assert old in text
    write(text.replace(old, new), "profile.yaml")


def line_of(finding):
    return Path(finding.file).read_text(encoding="utf-8").splitlines()[finding.line - 1]


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    return tmp_path_factory.mktemp("sealed") / "output"


@pytest.fixture
def october(stored):
    """2025-10, sealed with `PROFILE`."""
    write(PROFILE, "profile.yaml")
    if stored.exists():
        month("2025-10")
        shutil.copytree(stored, "output")
    else:
        seal("2025-10")
        shutil.copytree("output", stored)


def added(line):
    return "sections:\n", f"{line}\nsections:\n"


def in_tokyo(keys):
    return "model_bill: tokyo/lighting-b}", f"model_bill: tokyo/lighting-b, {keys}}}"


def in_bill(keys):
    return "model_bill: tokyo/lighting-b", f"model_bill: {{plan: tokyo/lighting-b, {keys}}}"


OWN_PLAN = """plans:
  tokyo/lighting-b:
    name: 見本プラン
    tariff: tokyo/low
    versions:
      - {first_month: 2025-01, fixed_charge: 900, amperes: 30, model_kwh: 260, debit_discount: 0,
         tiers: [{up_to: 120, rate: 29}, {rate: 36}], source: 約款}"""
EDITS = {
    # What is replaced, and by what; what the finding says; and what stands on its line.
    "area dropped": (KANSAI, "", "関西エリア 低圧の単価の掲載（「掲載」→「なし」）", "sections"),
    "area added": (OWN, OWN + "  - {tariffs: [chubu/low, chubu/low-regulated]}\n", "中部エリア", "chubu/low"),
    "tariff swapped": ("[tokyo/low]", "[tokyo/low-regulated]", "「なし」→「掲載」", "sections"),
    "bill dropped": (
        ", model_bill: tokyo/lighting-b",
        "",
        "モデル料金の掲載（「掲載」→「なし」）",
        "sections",
    ),
    "order": (TOKYO + KANSAI, KANSAI + TOKYO, "掲載順", "sections"),
    "regrouped": (
        KANSAI + OWN,
        KANSAI.replace("low]", "low, my/a]") + "  - {tariffs: my/b}\n",
        "同じ節",
        "my/a",
    ),
    "merged": (
        TOKYO + KANSAI,
        "  - {tariffs: [tokyo/low, kansai/low], model_bill: [tokyo/lighting-b, kansai/lighting-a]}\n",
        "関西エリア 低圧の節（「関西エリア 低圧」→「ほかの節にまとめて掲載」）",
        "kansai/low",
    ),
    "split": (OWN, "  - {tariffs: my/a}\n  - {tariffs: my/b}\n", "（「ほかの節にまとめて掲載」→", "my/b"),
    "constant": ("0.140", "0.150", "基準単価（「0.140」→「0.150」）", "0.150"),
    "term dropped": ("    terms:", "    drop: [island]\n    terms:", "（「あり」→「なし」）", "drop"),
    "term scheduled": (
        "0.140}\n",
        "0.140}\n      - {kind: discount, name: 特別割引, amount: 1, first_month: 2025-11, source: 約款}\n",
        "特別割引（「なし」→「あり」）",
        "特別割引",
    ),
    "relief scheduled": (
        "0.140}\n",
        "0.140}\n      - {kind: discount, position: relief, amount: 1, first_month: 2025-11, source: 県}\n",
        "「なし」→「1",
        "relief",
    ),
    "before tax": ("    terms:", "    before_tax: true\n    terms:", "「なし」→「あり」", "before_tax"),
    "pin": ("[tokyo/low]", "[tokyo/low@2023-01]", "「2023年7月」→「2019年11月」", "@2023-01"),
    "tariff renamed": ("見本A", "見本甲", "「見本A」→「見本甲」", "見本甲"),
    "subsidy month": (
        *added("subsidy_month: previous"),
        "「当月の検針分」→「前月の検針分」",
        "subsidy_month",
    ),
    "extra renamed": ("調達費", "調整費", "「調達費」→「調整費」", "調整費"),
    "extra dropped": (
        PROFILE[PROFILE.index("extra_terms") : PROFILE.index("sections")],
        "",
        "調達費",
        "version",
    ),
    "extra moved": ("inside: false", "inside: true", "調達費の単価への算入", "inside"),
    "extra's rate": ("rate: 0.5", "rate: 0.6", "「50銭」→「60銭」", "0.6"),
    "extra's next span": (
        "2026-12, rate: 0.5}",
        "2025-10, rate: 0.5}, {first_month: 2025-11, last_month: 2026-12, rate: 0.7}",
        "「50銭」→「70銭」",
        "0.7",
    ),
    "own plan": (*added(OWN_PLAN), "「935.25」→「900", "first_month"),
    "kwh": (*in_bill("kwh: 300"), "「260」→「300」", "kwh"),
    "debit discount": (*in_bill("debit_discount: 55"), "口座振替割引（「0」→「55」）", "debit_discount"),
    "usage": (*in_bill("usage: [100, 200]"), "「なし」→「100、200」", "usage"),
    "compare": (*in_tokyo("compare: false"), "前月欄の掲載（「あり」→「なし」）", "compare"),
    "applied for": (*in_tokyo("applied_for: true"), "申請中", "sections"),
    "heading": (*in_tokyo("heading: ご家庭"), "見出し（「なし」→「ご家庭」）", "ご家庭"),
    "note": ("関西の注", "関西の注記", "「関西の注」→「関西の注記」", "関西の注記"),
    "issuer": ("見本電力", "見本電気", "社名（「見本電力」→「見本電気」）", "見本電気"),
    "contact": ("contact: {name: 広報室, phone: 000-000-0000}\n", "", "「広報室」→「なし」", "version"),
    "sentence": (*added("wording: {press.bill: 料金の例}"), "→「料金の例」", "wording"),
    "sample": (*added("sample: true"), "「見本」の表示", "sample"),
    "colour": (*added("brand: {colour: '#003366'}"), "「#222222」→「#003366」", "brand"),
    "language": (*added("language: en"), "言語（「日本語」→「英語」）", "language"),
    "document": ("press-release, customer-notice", "press-release", "作成する文書", "documents"),
    "chart's months": ("trend_months: 3", "trend_months: 4", "「3」→「4」", "trend_months"),
    "charts": ("trend_months: 3", "trend_months: 3, trend_tariffs: my/b", "グラフ", "trend_tariffs"),
}


@pytest.mark.parametrize("case", EDITS)
def test_one_edit_is_one_finding_that_says_what_changed_and_where(october, case):
    old, new, says, on_line = EDITS[case]
    edit(old, new)
    with speaking("ja"):
        (finding,) = raised(nencho.check(month("2025-11")))
    assert finding.kind == "changed" and says in finding.message
    assert finding.file == "profile.yaml" and on_line in line_of(finding)


def test_a_dropped_term_is_no_longer_applied(october):
    edit("    terms:", "    drop: [island]\n    terms:")
    (finding,) = raised(nencho.check(month("2025-11")))
    assert 'from "Applied" to "Not applied"' in finding.message


def test_two_edits_are_two_findings_and_an_id_follows_its_values(october):
    edit("見本電力", "見本電気")
    (renamed,) = raised(nencho.check(month("2025-11")))
    edit(KANSAI, "")
    both = raised(nencho.check("2025-11.yaml"))
    assert len(both) == 2 and renamed.id in [finding.id for finding in both]
    edit("見本電気", "見本エナジー")
    assert renamed.id not in [finding.id for finding in raised(nencho.check("2025-11.yaml"))]


def test_an_edit_stops_a_strict_seal_until_it_is_accepted_and_is_raised_once(october):
    edit(KANSAI, "")
    november = month("2025-11")
    assert "changed." in cli("build", november, "--seal", "--strict", "--no-pdf").err
    nencho.accept(november, "changed", "関西の販売を終了")
    result = nencho.build(november, seal=True, pdf=False)
    assert not raised(result) and [finding.reason for finding in result.accepted] == ["関西の販売を終了"]
    assert not raised(nencho.check(month("2025-12")))


def own_version(span, base_price):
    constants = f"alpha: 0.2, beta: 0.4, gamma: 0.3, base_price: {base_price}, base_unit: 0.2, cap: none"
    return f"      - {{{span}, terms: [{{kind: fuel, {constants}, source: 約款}}]}}\n"


def test_a_version_of_the_users_own_is_one_finding_in_the_month_that_it_begins():
    versions = own_version("first_month: 2025-01, last_month: 2025-10", 44000)
    versions += own_version("first_month: 2025-11", 45000)
    tariffs = "".join(f"  my/{number}: {{like: tokyo/own}}\n" for number in range(9))
    tariffs += f"  tokyo/own:\n    voltage: low\n    versions:\n{versions}"
    ids = ", ".join(f"my/{number}" for number in range(9))
    write(f"issuer: 見本電力\ntariffs:\n{tariffs}sections: {{tariffs: [tokyo/own, {ids}]}}\n", "profile.yaml")
    seal("2025-10")
    (finding,) = raised(seal("2025-11"))
    assert '"44,000" to "45,000"' in finding.message and "45000" in line_of(finding)
    assert not raised(nencho.check(month("2025-12")))


def test_a_voltage_that_every_area_loses_is_one_finding():
    sections = "".join(f"  - tariffs: [{area}/low, {area}/high]\n" for area in ("shikoku", "okinawa"))
    write(f"issuer: 見本電力\nsections:\n{sections}", "profile.yaml")
    seal("2025-10")
    edit(", shikoku/high", "")
    edit(", okinawa/high", "")
    (finding,) = raised(nencho.check(month("2025-11")))
    assert "shikoku/high" in finding.message and "okinawa/high" in finding.message


def test_what_belongs_to_one_month_is_no_finding(october):
    trend = "fuel_trend: {name: 原油, months: [70, 71, 72]}\n"
    assert not raised(
        seal("2025-11", f"remarks: 今月限りのお知らせ\nextras: {{2025-11: {{fee: 0.9}}}}\n{trend}")
    )
    assert not raised(nencho.check(month("2025-12", "extras: {2025-11: {fee: 0.9}}\n")))


def test_an_edit_is_found_across_a_skipped_month_in_a_batch_and_under_another_folder(october):
    edit("見本電力", "見本電気")
    assert {finding.kind for finding in raised(nencho.check(month("2025-12")))} == {
        "changed",
        "month-skipped",
    }
    comparison = nencho.diff("2025-12.yaml").comparison
    assert comparison.changes_since == "2025-10" and [each.item for each in comparison.unexpected] == [
        "issuer"
    ]
    specs = [month("2025-11"), month("2025-12", "sample: true\n")]
    first, second = nencho.build_many(specs, out="elsewhere", seal=True, pdf=False)
    assert not raised(first) and [finding.field for finding in raised(second)] == ["sample"]


def test_a_draft_is_nothing_to_be_held_to():
    write(PROFILE, "profile.yaml")
    nencho.build(month("2025-10"), pdf=False)
    edit("見本電力", "見本電気")
    assert not raised(nencho.check(month("2025-11")))


def test_a_retyped_value_of_last_month_is_not_hidden_by_an_edit(october):
    edit("0.140", "0.150")
    findings = raised(nencho.check(month("2025-11", "subsidies: {2025-10: {low: 2.4}}\n")))
    assert any(each.kind == "column-b" and "my/a" in each.message for each in findings)


def test_an_accepted_column_b_settles_the_edit_that_moved_it():
    write(PROFILE, "profile.yaml")
    nencho.build(month("2025-10"), pdf=False)
    edit("0.140", "0.150")
    ids = [finding.id for finding in raised(nencho.check(month("2025-11")))]  # As earlier releases gave them.
    assert [name.partition(".")[0] for name in ids] == ["column-b", "column-b"]
    edit("0.150", "0.140")
    seal("2025-10")
    edit("0.140", "0.150")
    assert nencho.accept("2025-11.yaml", ids[0], "約款を改定").kind == "changed"
    result = nencho.check(month("2025-11", f"accept: {{2025-11: {{{ids[0]}: 改定, {ids[1]}: 改定}}}}\n"))
    assert not raised(result) and [finding.id for finding in result.accepted] == ids


def test_a_sealed_month_gains_no_finding_from_a_month_sealed_after_it():
    write(PROFILE, "profile.yaml")
    seal("2025-12", "sample: true\n")
    seal("2025-10")
    again = nencho.build("2025-12.yaml", pdf=False)
    assert again.status == "unchanged" and not raised(again)
    corrected = nencho.check(month("2025-12", "sample: true\nissuer: 見本電気\n"))
    assert [finding.field for finding in raised(corrected)] == ["issuer"]


def report(spec):
    nencho.diff(spec, report=".", pdf=False)
    return visible(Path("diff.html").read_text(encoding="utf-8"))


def test_the_diff_gives_the_reviews_verdict(october):
    text = report(month("2025-11"))  # The subsidy ends.
    assert "予定どおりの変更（確認は不要です）" in text and "確認が必要な変更" not in text
    edit(KANSAI, "")
    result = cli("diff", "2025-11.yaml", "--json").json
    unexpected = [change["item"] for change in result["changes"] if change not in result["expected"]]
    assert sorted(unexpected) == ["bill", "section", "tariff"]
    assert f"確認が必要な点が{len(result['findings'])}件あります。1" in report("2025-11.yaml").replace(
        "．", ""
    )


def catalogue_profile(months):
    """Every shipped tariff and plan that has all these months, and a tariff that is `like` each."""
    catalogue = shipped_catalogue()
    months = [Month(months[0]).shift(-1), *months]

    def lasts(versions):
        return all(in_force(versions, each) for each in months)

    tariffs = ""
    sections = ""
    for area in catalogue.areas:
        ids = [key for key in catalogue.tariffs if key.startswith(f"{area}/") and "low" in key]
        tariffs += f"  my/{area}: {{name: 見本, like: {area}/low}}\n"
        plans = [
            key for key, plan in catalogue.plans.items() if plan.tariff.id in ids and lasts(plan.versions)
        ]
        sections += f"  - {{tariffs: [{', '.join(ids)}, my/{area}], model_bill: [{', '.join(plans)}]}}\n"
    return f"version: 2\nissuer: 見本電力\ntariffs:\n{tariffs}sections:\n{sections}"


@pytest.mark.parametrize(
    "months", [("2023-06", "2023-07"), ("2024-06", "2024-07"), ("2026-10", "2026-11")], ids="..".join
)
def test_what_the_catalogue_schedules_is_expected_and_no_finding(months):
    write(catalogue_profile(months), "profile.yaml")
    seal(months[0])
    result = seal(months[1])
    assert not raised(result)
    for side in (result.spec, result.folder):
        comparison = nencho.diff(side).comparison
        assert comparison.changes and comparison.expected == comparison.changes


def test_a_pin_that_chooses_within_the_month_of_a_revision_is_no_edit():
    write("issuer: 見本電力\nsections: {tariffs: tokyo/low}\n", "profile.yaml")
    seal("2023-05")
    pins = "pins: {2023-06: {tokyo/low: 2023-07}}\n"
    assert not raised(seal("2023-06", pins)) and not raised(seal("2023-07", pins))


@pytest.mark.parametrize("fixture", ["format-1", "format-2"])
def test_a_record_of_an_earlier_release_differs_only_by_what_the_user_changed(fixture):
    shutil.copytree(ROOT / "tests/fixtures" / fixture, "old")
    record = read_record(Path("old/release.json"))
    spec = Path(f"old/{record.release.month}.yaml")
    since = SinceSealed.of(assemble(spec), record)
    assert since.changes == since.expected
    text = spec.read_text(encoding="utf-8") + "subsidy_month: previous\n"
    since = SinceSealed.of(assemble(spec, text=text), record)
    assert "subsidy_month" in {change.item for change in since.changes if change not in since.expected}


def test_a_file_added_to_a_sealed_month_is_no_edit():
    documents = "documents: [customer-notice, press-release]\n"
    write(f"issuer: 見本電力\n{documents}sections: {{tariffs: tokyo/low}}\n", "profile.yaml")
    seal("2025-10")
    seal("2025-10", exports=["csv"])
    assert not raised(nencho.check(month("2025-11")))


LIKE = "issuer: 見本電力\ntariffs: {my/a: {like: tokyo/low}}\nsections: {tariffs: [my/a, tokyo/low]}\n"


def test_an_upgrade_does_not_hide_that_a_tariff_is_like_another(monkeypatch):
    write(LIKE, "profile.yaml")
    seal("2025-10")
    monkeypatch.setattr("nencho._store.record.GENERATOR", "nencho 99")
    edit("like: tokyo/low", "like: tohoku/low, area: tokyo")
    comparison = nencho.diff(month("2025-11")).comparison
    assert "fuel.base_price" in [change.item for change in comparison.unexpected]


def test_a_constant_that_an_upgrade_mends_is_no_edit(monkeypatch):
    write(LIKE, "profile.yaml")
    constants = FuelEntry.constants
    wrong = {"base_price": Decimal(86_123)}
    with monkeypatch.context() as earlier:
        earlier.setattr(FuelEntry, "constants", lambda *given: constants(*given) | wrong)
        seal("2025-10")
    monkeypatch.setattr("nencho._store.record.GENERATOR", "nencho 99")
    comparison = nencho.diff(month("2025-11")).comparison
    assert not comparison.unexpected
    assert [change.item for change in comparison.expected].count("fuel.base_price") == 2


def test_a_record_keeps_the_finding_in_the_documents_language(october):
    edit("見本電力", "見本電気")
    record = json.loads((seal("2025-11").folder / "release.json").read_text(encoding="utf-8"))
    assert any("社名（「見本電力」→「見本電気」）" in finding["message"] for finding in record["findings"])
