"""A figure is shown by its own measure, however its field is spelt."""

import csv
from decimal import Decimal as D
from pathlib import Path

import pytest
from openpyxl import load_workbook

import nencho
from nencho._calculate.terms.stated import Stated
from nencho._compare.figures import figures
from nencho._model.figure_fields import FIXED_CAUSES, FIXED_FIELD_NAMES
from nencho._model.measures import FACTOR, YEN_PER_KWH, Measure
from nencho._model.rule import Published
from nencho._read.wording import shipped_wording
from support import cli, release_of, spec_for, squeezed, write

TARIFF = "mihon/low"
USD = Measure("USD/MMBtu")
TARIFFS = """\
version: 2
tariffs:
  mihon/low:
    name: 見本
    like: shikoku/low
    terms: [{kind: stated, id: fee, name: 調達費, position: beside, source: made up}]
"""
MORE = """\
catalogue: tariffs.yaml
exports: [csv, xlsx]
term_values: {2025-03: {mihon/low: {fee: 0.25}}, 2025-02: {mihon/low: {fee: 0.20}}}
"""
SPEC = spec_for("2025-03", f"sections: {{tariffs: {TARIFF}}}", MORE)
# By field: its name, its measure, what it adds to the fee, and how the two months are printed.
FIGURES = {
    "lng_index": ("指標", USD, "3.264", "3.464ドル/MMBtu 3.514ドル/MMBtu +0.050ドル/MMBtu"),
    "average_share": ("比率", FACTOR, "0.5270", "0.7270 0.7770 +0.0500"),
    "total_x": ("甲", YEN_PER_KWH, "1", "1円20銭 1円25銭 +5銭"),
    "block_fee": ("乙", YEN_PER_KWH, "2", "2円20銭 2円25銭 +5銭"),
    "fee_difference": ("丙", YEN_PER_KWH, "3", "3円20銭 3円25銭 +5銭"),
    "subsidy_x": ("丁", YEN_PER_KWH, "4", "4円20銭 4円25銭 +5銭"),
}


@pytest.fixture(autouse=True)
def a_term_with_odd_fields(monkeypatch):
    def published(_rule, term):
        return {
            field: Published(name, term.amount + D(more), measure)
            for field, (name, measure, more, _printed) in FIGURES.items()
        }

    monkeypatch.setattr(Stated, "published", published)
    monkeypatch.setitem(shipped_wording("ja"), USD.wording_key, "ドル/MMBtu")
    monkeypatch.setitem(shipped_wording("en"), USD.wording_key, "USD/MMBtu")
    write(TARIFFS, "tariffs.yaml")


def test_a_terms_figures_are_of_the_unit_and_no_differences():
    meanings = {figure.field: figure.meaning for figure in figures(release_of(SPEC))}
    for field, (_name, measure, _more, _printed) in FIGURES.items():
        meaning = meanings[field]
        assert (meaning.subject, meaning.measure) == ("unit", measure)
        assert not (meaning.is_difference or meaning.is_subsidy)


def test_the_diff_prints_each_in_its_measure():
    out = squeezed(cli("diff", write(SPEC), "--lang", "ja").out)
    for name, _measure, _more, printed in FIGURES.values():
        assert squeezed(name + printed) in out


def test_the_exports_name_each_measure_and_check_reads_them_back():
    folder = nencho.build(write(SPEC), pdf=False).folder
    with (folder / "figures.csv").open(encoding="utf-8-sig") as file:
        measures = {row[3]: row[6] for row in csv.reader(file)}
    assert [measures[field] for field in FIGURES] == ["ドル/MMBtu", "", *["円/kWh"] * 4]
    units = load_workbook(folder / "figures.xlsx").worksheets[0]
    titles = {"指標（ドル/MMBtu）", "比率", "甲（円/kWh）", "乙（円/kWh）", "丙（円/kWh）", "丁（円/kWh）"}
    assert titles <= {cell.value for cell in units[1]}
    for name in ("figures.csv", "figures.xlsx"):
        result = nencho.check("spec.yaml", expect=folder / name)
        assert result.passed and result.checked == len(figures(release_of(SPEC)))


def test_the_proofreader_reads_a_figure_that_is_not_in_yen():
    def proofread(text):
        unit = release_of(SPEC).units[TARIFF].current.unit
        Path("notice.txt").write_text(f"単価は{unit}円です。\n{text}", encoding="utf-8")
        return nencho.check("spec.yaml", against="notice.txt").against

    right = proofread("指標は3.514ドル/MMBtu、比率は0.7770、丙は3円25銭です。")
    unprinted = {figure.value for figure in right.unprinted}
    assert not right.faults and unprinted.isdisjoint({D("3.514"), D("0.7770"), D("3.25")})
    wrong = proofread("指標は3.541ドル/MMBtu、比率は0.7790、甲は1円52銭です。")
    assert [fault.figure.text for fault in wrong.faults] == ["3.514 USD/MMBtu", "0.7770", "¥1.25"]


def test_the_json_leaves_the_meaning_out():
    spec = write(SPEC + "\nexpect: {2025-03: {mihon/low: {lng_index: 3.5}}}\n")
    (mismatch,) = cli("check", spec, "--json").json["mismatches"]
    assert mismatch["computed"] == "3.514" and "meaning" not in mismatch
    assert list(cli("diff", spec, "--json").json["figures"][0]) == [
        "month", "id", "field", "old", "new", "difference",
    ]  # fmt: skip


def test_every_fixed_field_and_cause_has_a_name():
    keys = {f"field.{field}" for field in FIXED_FIELD_NAMES - {"with_outside", "with_outside_difference"}}
    keys |= {f"cause.{cause}" for cause in FIXED_CAUSES}
    assert keys <= shipped_wording("ja").keys()
