"""What test_contributing.py checks of a nencho to which CONTRIBUTING.md's examples were added.

By hand, this month's index term is (3.514 × 150.25 − 450) × 0.002 = 0.155957, so 0.16.
Last month's is (3.120 × 149.50 − 450) × 0.002 = 0.03288, so 0.03.
四国電力 published ▲8.51 for 2025-03 and ▲8.61 for 2025-02, so the units are ▲8.35 and ▲8.58.
"""

import csv
import json
import re
from decimal import Decimal as D
from pathlib import Path

import jsonschema
import openpyxl
import pytest
import yaml
from app.conftest import Visitor
from write_schemas import schemas

import nencho
from nencho._app.server import Workspace
from support import ROOT, cli, squeezed, visible, write

SPEC, PROFILE = Path("2025-03.yaml"), Path("profile.yaml")
PRICE = "term_values.2025-03.my/low.lng_index.price"
UNIT = ("unit", "my/low", "--profile", PROFILE, "--month", "2025-03")


@pytest.fixture(autouse=True)
def the_guides_files(own_folder):
    guide = (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8")
    for path in (SPEC, PROFILE):
        write(re.search(rf"^```yaml\n(# {path.name}\n.*?)^```", guide, re.MULTILINE | re.DOTALL)[1], path)


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1
    write(text.replace(old, new), path)


def page(name):
    return visible((nencho.build(SPEC, pdf=False).folder / f"{name}.html").read_text(encoding="utf-8"))


def screen(url, edits=None):
    return Visitor(Workspace.at(Path())).open(f"{url}/{SPEC}?lang=ja", edits)


def test_the_unit_and_the_bill_take_the_term():
    release = nencho.calc(SPEC, strict=True).release
    line = release.units["my/low"]
    assert (line.current.unit, line.previous.unit, line.difference) == (D("-8.35"), D("-8.58"), D("0.23"))
    assert line.current.block.amount == D("-93.57") + 11 * D("0.16")
    # The published 7,864 yen is 7,012.98 rounded down, + 907 − 55. The term adds 260 × 0.16 = 41.60.
    assert release.bills["shikoku/lighting-a"].model.current.total == 7054 + 907 - 55


def test_the_tables_and_the_appendix_show_it_in_its_own_measures():
    press = page("press-release")
    assert "LNG指標調整" in press and "▲8円35銭※1▲8円58銭+23銭" in press
    for part in (
        "指標価格3.514ドル/MMBtu",
        "為替レート150.25円/ドル",
        "基準指標価格3.000ドル/MMBtu",
        "16銭/kWh",
    ):
        assert part in press
    notice = page("customer-notice")
    assert "LNG指標調整は、天然ガスの指標価格と為替レートの変動を" in notice
    assert "3.000ドル/MMBtu150.00円/ドル0.002" in notice


def test_the_english_documents_show_it():
    edit(PROFILE, "sample: true", "language: en")
    assert squeezed("Index price 3.514 USD/MMBtu") in page("press-release")


def test_the_exports_give_each_figure_with_its_measure():
    folder = nencho.build(SPEC, pdf=False).folder
    rows = list(csv.reader((folder / "figures.csv").read_text(encoding="utf-8-sig").splitlines()))
    this_month = {row[3]: row[4:] for row in rows if row[:2] == ["2025年3月分", "my/low"]}
    assert this_month["lng_index_price"] == ["指標価格", "3.514", "ドル/MMBtu"]
    assert this_month["lng_index_rate"] == ["為替レート", "150.25", "円/ドル"]
    assert this_month["lng_index"] == ["LNG指標調整", "0.16", "円/kWh"]
    titles, values, *_rest = openpyxl.load_workbook(folder / "figures.xlsx").worksheets[0].values
    assert dict(zip(titles, values, strict=True))["指標価格（ドル/MMBtu）"] == 3.514
    for export in ("figures.csv", "figures.xlsx"):
        assert nencho.check(SPEC, expect=folder / export).passed


def test_the_diff_gives_its_part_and_its_inputs():
    (reason,) = (each for each in nencho.diff(SPEC).comparison.reasons if each.field == "unit")
    assert reason.parts["lng_index"] == D("0.13")
    shown = squeezed(cli("--lang", "ja", "diff", SPEC).out)
    assert "うちLNG指標調整+13銭" in shown
    assert "指標価格3.120ドル/MMBtu3.514ドル/MMBtu+0.394ドル/MMBtu" in shown


def test_the_diff_names_a_changed_constant():
    before = nencho.build(SPEC, pdf=False).folder
    edit(PROFILE, "base_price: 3.000", "base_price: 3.100")
    shown = squeezed(cli("--lang", "ja", "diff", before, SPEC).out)
    assert "LNG指標調整の基準指標価格3.000ドル/MMBtu3.100ドル/MMBtu" in shown


@pytest.mark.parametrize(
    ("file", "right", "slip", "named"),
    [
        (SPEC, "3.514", "35.14", "Index price (my/low) for 2025-03 is 35.14, outside the usual 1 to 9"),
        (SPEC, "3.514", "0.3514", "Index price (my/low) for 2025-03 is 0.3514, outside the usual 1 to 9"),
        (SPEC, "3.514", "3.120", "Index price (my/low) for 2025-03 is the same as last month's"),
        (
            SPEC,
            "150.25",
            "250.25",
            "Exchange rate (my/low) for 2025-03 is 250.25, outside the usual 75 to 200",
        ),
        (PROFILE, "3.000", "30.00", "Base index price"),
    ],
)
def test_the_review_passes_the_right_value_and_flags_a_slip(file, right, slip, named):
    assert nencho.calc(SPEC).warnings == ()
    edit(file, right, slip)
    (finding,) = nencho.calc(SPEC).warnings
    assert named in finding.message and finding.file == str(file)


@pytest.mark.parametrize(("right", "slip"), [("3.514", "135.14"), ("150.25", "15.025")])
def test_an_impossible_value_is_an_error_at_its_line(right, slip):
    edit(SPEC, right, slip)
    result = cli("calc", SPEC)
    assert result.status == 2 and "2025-03.yaml:6:" in result.err and "possible range" in result.err


def test_a_value_may_be_typed_with_its_measure():
    edit(SPEC, "price: 3.514, rate: 150.25", "price: ３．５１４ドル/MMBtu, rate: 150円25銭/ドル")
    assert nencho.calc(SPEC).release.units["my/low"].current.unit == D("-8.35")


def test_the_market_terms_price_keeps_its_own_limits():
    prices = "market_prices: {2025-03: {tohoku/high: {price: 12.345}}, 2025-02: {tohoku/high: 12}}\n"
    write(SPEC.read_text(encoding="utf-8") + "sections: [{tariffs: [tohoku/high]}]\n" + prices, SPEC)
    assert "too many decimal places" in cli("calc", SPEC).err


def test_unit_asks_for_the_options_and_takes_them():
    assert "for this one, add --index-price, --usd-rate." in cli(*UNIT).err
    assert "for this one, add --usd-rate." in cli(*UNIT, "--index-price", "3.514").err
    result = cli(*UNIT, "--index-price", "3.514", "--usd-rate", "150.25", "--json", "--strict")
    assert (result.json["unit"], result.json["terms"]["lng_index"]) == ("-8.35", "0.16")
    assert "3.514 USD/MMBtu" in cli(*UNIT, "--index-price", "3.514", "--usd-rate", "150.25").out
    assert "outside the usual 1 to 9" in cli(*UNIT, "--index-price", "35.14", "--usd-rate", "150.25").err
    assert "has no term that takes this" in cli(*UNIT, "--market-price", "3.51").err
    assert "The index price in dollars per MMBtu." in cli("unit", "--help").out
    called = nencho.unit("my/low", "2025-03", profile=PROFILE, index_price="3.514", usd_rate="150.25")
    assert called.unit == D("-8.35")


def test_the_form_labels_each_input_with_its_measure():
    month = screen("/month")
    assert "LNG指標調整 指標価格 必須 ドル/MMBtu" in month.text
    assert "LNG指標調整 為替レート 必須 円/ドル" in month.text
    assert month.findings == [] and "JEPX" not in month.text
    (finding,) = screen("/month", {PRICE: "35.14"}).findings
    assert finding.startswith("unusual-value.")


def test_the_form_asks_for_missing_inputs():
    edit(SPEC, "  2025-03: {my/low: {lng_index: {price: 3.514, rate: 150.25}}}\n", "")
    assert screen("/month").asked == [PRICE, PRICE.replace("price", "rate")]


def test_the_table_of_constants_has_their_names_and_measures():
    assert "LNG指標調整 基準指標価格 3.000 ドル/MMBtu" in screen("/settings/checks").text


def test_the_term_can_be_added_and_its_constants_changed_in_the_app():
    asked = screen("/settings/terms", {"formula.added": "index"}).asked
    assert asked == [f"formula.index.{name}" for name in ("base_price", "base_rate", "coefficient")]
    screen("/settings/checks").do("save", {"constants.my/low.lng_index:index.coefficient": "0.004"})
    # (3.514 × 150.25 − 3 × 150) × 0.004 is 0.31, where it was 0.16.
    assert nencho.calc(SPEC).release.units["my/low"].current.unit == D("-8.20")


def test_next_leaves_a_blank_for_each_input():
    written = nencho.next_spec(SPEC, issued="2025-02-27").spec
    assert re.search(r"lng_index: \{price: ?, rate: ?\}", written.read_text(encoding="utf-8"))


def test_it_can_be_pending():
    edit(SPEC, "{price: 3.514, rate: 150.25}", "未定")
    edit(PROFILE, "    model_bill: shikoku/lighting-a\n", "")
    assert "2025年3月分のLNG指標調整は、まだ決まっていません" in page("press-release")


def test_a_sealed_month_is_read_back_and_drawn_again():
    folder = nencho.build(SPEC, pdf=False, seal=True, strict=True).folder
    sealed = (folder / "press-release.html").read_bytes()
    assert cli("verify").status == 0
    again = nencho.build(folder / "release.json", out="again", pdf=False).folder
    assert (again / "press-release.html").read_bytes() == sealed
    assert nencho.check(SPEC, against=folder / "press-release.html").passed


def test_the_schemas_know_it():
    written = {name: json.loads(text) for name, text in schemas().items()}
    for path in (SPEC, PROFILE):
        as_json = json.dumps(yaml.safe_load(path.read_text(encoding="utf-8")), default=str)
        jsonschema.validate(json.loads(as_json), written["spec.schema.json"])
    record = (nencho.build(SPEC, pdf=False).folder / "release.json").read_text(encoding="utf-8")
    jsonschema.validate(json.loads(record), written["release.schema.json"])


def test_the_guides_finding_is_shown_and_can_be_accepted():
    edit(SPEC, "2025-01-30", "2025-02-02")
    assert "the date of issue, 2025-02-02, is a Sunday" in cli("check", SPEC).err
    assert screen("/month").findings[0].startswith("issued-on-sunday.")
    nencho.accept(SPEC, "issued-on-sunday", "休日に発表")
    assert cli("check", SPEC, "--strict").status == 0


def test_the_guides_export_is_sealed_restored_and_offered():
    export = nencho.build(SPEC, pdf=False, seal=True, exports=["units"]).folder / "units.txt"
    assert export.read_bytes() == b"my/low -8.35\n"
    export.unlink()
    assert cli("verify").status == 1
    nencho.build(SPEC, pdf=False)
    assert export.read_bytes() == b"my/low -8.35\n"
    assert "単価の一覧" in screen("/settings/style").text
