import json
from decimal import Decimal as D
from pathlib import Path

import jsonschema
import pytest

import nencho
from nencho._base.plain import plain
from nencho._store.record import read_record
from support import LOW, ROOT, SMALLEST, cli, snapshot, spec_for, visible, write

FORMAT_1 = ROOT / "tests/fixtures/format-1"
FORMAT_2 = ROOT / "tests/fixtures/format-2"


def leaves(value, path=()):
    if isinstance(value, dict | list) and value:
        items = value.items() if isinstance(value, dict) else enumerate(value)
        return {place: leaf for key, item in items for place, leaf in leaves(item, (*path, key)).items()}
    return {path: value}


def test_a_record_of_format_1_opens_whole_and_renders():
    stored = json.loads((FORMAT_1 / "release.json").read_text(encoding="utf-8"))
    result = nencho.diff(FORMAT_1 / "release.json", old=FORMAT_1 / "release.json")
    assert (
        not result.comparison.differs
        and leaves(stored["release"]).items() <= leaves(plain(result.new)).items()
    )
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


@pytest.mark.parametrize("name", ["release.json", "2026-09.yaml"])
def test_the_files_of_format_2_give_every_kind_of_term(name):
    result = nencho.build(FORMAT_2 / name, pdf=False)
    release = nencho.diff(result.folder, old=result.folder).new
    units = [str(line.current.unit) for line in release.units.values()]
    # Two published units and 未定; then −0.46 + (11.37 − 8.22) × 0.5 − 0.30 + 0.25 − 2.30;
    # (15 − 11) ÷ 0.96 × 1.1 − 2.30; and (43,200 − 80,000) × 0.140 ÷ 1,000 − 3.50 ÷ 1.1.
    assert units == ["-0.40", "-0.71", "None", "-1.23", "2.28", "-8.34"]
    assert "以上、見本でした" in (result.folder / "customer-notice.html").read_text(encoding="utf-8")


def test_a_record_of_format_2_opens_whole():
    stored = json.loads((FORMAT_2 / "release.json").read_text(encoding="utf-8"))
    result = nencho.diff(FORMAT_2 / "2026-09.yaml", old=FORMAT_2 / "release.json")
    assert leaves(stored["release"]).items() <= leaves(plain(result.old)).items()
    (accepted,) = read_record(FORMAT_2 / "release.json").findings
    assert (accepted.id, accepted.reason) == ("unusual-value.d8bc81", "見本の値です。")


def test_a_record_follows_its_schema_and_names_its_sources(built):
    schema = json.loads((ROOT / "schemas/release.schema.json").read_text(encoding="utf-8"))
    text = (built("press-release/2025-03") / "release.json").read_text(encoding="utf-8")
    jsonschema.validate(json.loads(text), schema)
    assert json.loads(text)["format_version"] == 2 and "四国電力 release of 2026-01-29" in text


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
        ('"format_version": 2', '"format_version": 3', "update nencho"),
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
    ("old", "new", "said"),
    [
        ('"unit": "-8.51"', '"unit": "-8.15"', f"{LOW}.current.unit: this does not follow"),
        ('"unit": "-8.61"', '"unit": "-8.16"', f"{LOW}.previous.unit"),
        ('"difference": "0.10"', '"difference": "0.01"', f"{LOW}.difference"),
        ('"total": "7864"', '"total": "7846"', "shikoku/lighting-a.current.total"),
        ('"lng": "93855"', '"lng": "98355"', "prices.lng"),
        ('"lng": "1539"', '"lng": "1593"', "price_differences.lng"),
        ('"kwh": 260', '"kwh": 300', "shikoku/lighting-a.current"),
        ('"month": "2025-03"', '"month": "2025-04"', "month: this does not follow"),
        (f'"unit_key": "{LOW}"', '"unit_key": "none"', "does not follow"),
        ('"unit": "-8.51"', '"unit": "1e99"', "no release can hold this number"),
        ('"rate": "2.50"', '"rate": "1e-999"', "no release can hold this number"),
        ('"unit": "-8.51"', '"unit": "NaN"', "not a release record"),
    ],
)
def test_figures_must_follow_from_the_inputs_even_in_a_draft(old, new, said):
    text = (nencho.build(write(SMALLEST), pdf=False).folder / "release.json").read_text(encoding="utf-8")
    assert old in text
    edited = write(text.replace(old, new, 1), "release.json")
    for result in (cli("build", edited, "--out", "again", "--no-pdf"), cli("diff", edited)):
        assert result.status == 2 and said in result.err
    assert not Path("again").exists()


def test_a_sealed_record_may_be_laid_out_anew_but_not_edited():
    data = json.loads(
        (nencho.build(write(SMALLEST), pdf=False, seal=True).folder / "release.json").read_bytes()
    )
    write(json.dumps(data, indent=4, sort_keys=True).replace("\n", "\r\n"), "release.json", "utf-8-sig")
    assert cli("build", "release.json", "--out", "again", "--no-pdf").status == 0
    data["release"]["issuer"] = "別の電力"
    assert (
        "not as it was sealed" in cli("build", write(json.dumps(data), "release.json"), "--out", "third").err
    )


def test_the_record_keeps_the_findings_open_and_accepted():
    february = spec_for("2025-02", more="fuel_prices: {2025-02: {crude: 74604, lng: 99316, coal: 22686}}\n")
    nencho.build(write(february, "old.yaml"), pdf=False)
    first, *others = nencho.build(write(SMALLEST), pdf=False).warnings
    nencho.accept("spec.yaml", first.id, "約款で確認済み")
    result = nencho.build(Path("spec.yaml").absolute(), pdf=False, seal=True)
    kept = json.loads((result.folder / "release.json").read_bytes())["findings"]
    assert others and [finding.id for finding in result.accepted] == [first.id]
    assert {f["id"]: f["reason"] for f in kept} == {first.id: "約款で確認済み"} | {f.id: None for f in others}
    assert {finding["file"] for finding in kept} == {"spec.yaml"}
