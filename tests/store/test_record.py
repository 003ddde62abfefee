import json
from decimal import Decimal as D
from pathlib import Path

import jsonschema
import pytest

import nencho
from nencho._base.plain import plain
from support import LOW, ROOT, SMALLEST, cli, pdf_text, snapshot, spec_for, visible, write

FORMAT_1 = ROOT / "tests/fixtures/format-1"
WRONG = SMALLEST.replace("93855", "98355")


def test_a_record_of_format_1_opens_whole_and_renders():
    stored = json.loads((FORMAT_1 / "release.json").read_text(encoding="utf-8"))
    result = nencho.diff(FORMAT_1 / "release.json", old=FORMAT_1 / "release.json")
    assert not result.comparison.differs and plain(result.new) == stored["release"]
    folder = nencho.build(FORMAT_1 / "release.json", pdf=False).folder
    shown = visible((folder / "press-release.html").read_text(encoding="utf-8"))
    assert (
        "△11円55銭△11円63銭+8銭" in shown and "7,201円7,180円+21円" in shown and "以上、見本でした" in shown
    )


def test_a_spec_profile_tariff_file_and_override_of_format_1_still_build():
    assert nencho.calc(FORMAT_1 / "2026-03.yaml").release.units[LOW].current.unit == D("-11.55")
    page = (nencho.build(FORMAT_1 / "2026-03.yaml", pdf=False).folder / "press-release.html").read_text(
        encoding="utf-8"
    )
    assert "以上、見本でした" in page


def test_a_record_follows_its_schema_and_names_its_sources(built):
    schema = json.loads((ROOT / "schemas/release.schema.json").read_text(encoding="utf-8"))
    text = (built("press-release/2025-03") / "release.json").read_text(encoding="utf-8")
    jsonschema.validate(json.loads(text), schema)
    assert json.loads(text)["format_version"] == 1 and "四国電力 release of 2026-01-29" in text


def test_a_record_renders_and_diffs_the_same_after_the_tariffs_change():
    own = "tariffs: {shikoku/high: {like: shikoku/extra-high, voltage: high}}"
    write(own, "terms.yaml")
    folder = nencho.build(write(SMALLEST + "catalogue: terms.yaml")).folder
    before = cli("diff", folder, "--json").out
    write(own.replace("extra-high", "low"), "terms.yaml")
    assert snapshot(nencho.build(folder / "release.json", out="again").folder) == snapshot(folder)
    assert cli("diff", folder, "--json").out == before != cli("diff", "spec.yaml", "--json").out


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('"format_version": 1', '"format_version": 2', "update nencho"),
        ('"sealed"', "sealed", "release.json:4: not a release record"),
        ('"#222222"', '"red}"', "not a colour"),
        ('"series": "series"', '"series": "../up"', "name of a folder"),
        ('"history_url": null', '"history_url": "javascript:1"', "not a link"),
    ],
)
def test_a_damaged_or_newer_record_is_refused(old, new, said):
    text = (nencho.build(write(SMALLEST), pdf=False).folder / "release.json").read_text(encoding="utf-8")
    result = cli("build", write(text.replace(old, new), "release.json"), "--out", "again")
    assert result.status == 2 and said in result.err


def test_column_b_is_checked_against_last_months_column_a():
    february = spec_for("2025-02", more="fuel_prices: {2025-02: {crude: 74604, lng: 99316, coal: 22686}}\n")
    nencho.build(write(february, "old.yaml"), pdf=False)
    # 7,000 more on LNG is 539 on the sum: 40,900 in place of 40,300, and ▲6.02 in place of ▲6.11.
    said = f"column B has -8.61 for {LOW} unit, but the release of 2025-02 has -8.52"
    assert said in cli("build", write(SMALLEST), "--no-pdf").err
    assert said in cli("build", "old.yaml", "spec.yaml", "--out", "fresh", "--no-pdf").err
    nencho.build(write(spec_for("2025-02"), "old.yaml"), pdf=False)
    assert "column B" not in cli("build", "spec.yaml", "--no-pdf").err


@pytest.mark.parametrize(
    "change",
    [WRONG, SMALLEST + "remarks: 追記", SMALLEST + "style: {minus: △}", SMALLEST.replace("01-30", "01-31")],
)
def test_a_sealed_release_refuses_any_change(change):
    nencho.build(write(SMALLEST), pdf=False)
    folder = nencho.build("spec.yaml", pdf=False, seal=True).folder
    before = snapshot(folder)
    result = cli("build", write(change), "--force", "--no-pdf")
    assert result.status == 2 and "--revise" in result.err and snapshot(folder) == before


def test_building_a_sealed_release_again_only_adds_what_is_missing():
    folder = nencho.build(write(SMALLEST), pdf=False, seal=True).folder
    before = snapshot(folder)
    assert nencho.build("spec.yaml", pdf=False, force=True, exports=["csv"]).status == "unchanged"
    after = snapshot(folder)
    assert after.pop("figures.csv") and after == before


def test_revising_keeps_the_old_release_and_adds_a_correction():
    folder = nencho.build(write(WRONG), pdf=False, seal=True).folder
    before = snapshot(folder)
    assert nencho.build(write(SMALLEST + "correction: {issued: 2025-02-03}"), revise=True).status == "revised"
    assert snapshot(folder / "revisions/1") == before
    text = pdf_text(folder / "correction.pdf")
    # 4,500 more on LNG makes the average 41,300, and the unit ▲5.96 − 2.50.
    for words in (
        "お詫びと訂正",
        "令和7年2月3日",
        "令和7年1月30日付",
        "正誤表",
        "燃料費調整単価▲8円46銭▲8円51銭",
    ):
        assert words in text
    assert cli("build", write(WRONG), "--no-pdf").status == 2
    nencho.build("spec.yaml", revise=True, pdf=False)
    assert sorted(path.name for path in Path(folder, "revisions").iterdir()) == ["1", "2"]


def test_only_a_sealed_release_can_be_revised():
    assert "no sealed release" in cli("build", write(SMALLEST), "--revise", "--no-pdf").err
