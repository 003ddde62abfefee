"""The catalogue's approximate prices stay approximate, wherever they are typed."""

import pytest

import nencho
from support import errors_of, spec_for, write

APPROXIMATE = "{crude: 74680, lng: 97032, coal: 23355}"
LOW = "sections: [{tariffs: [shikoku/low]}]\n"


def april(prices):
    return write(spec_for("2025-04", LOW, f"fuel_prices: {{2025-04: {prices}}}\n"), "2025-04.yaml")


def found(path):
    return [finding for finding in nencho.calc(path).warnings if finding.kind == "approximate-prices"]


def test_the_error_shows_the_prices_and_leaves_the_line_to_add_blank():
    error = errors_of(spec_for("2025-04", LOW))
    assert "crude oil 74,680, LNG 97,032 and coal 23,355" in error and "stay approximate" in error
    assert "2025-04: {crude: …, lng: …, coal: …}" in error


def test_typed_back_they_are_a_finding_and_keep_their_grade():
    (finding,) = found(april(APPROXIMATE))
    assert finding.line == 4
    assert nencho.calc("2025-04.yaml").release.prices.evidence.grade == "approximate"
    look_up = nencho.unit("shikoku/low", "2025-04", crude=74680, lng=97032, coal=23355)
    assert "are approximate" in str(look_up.warnings)


def test_only_the_prices_that_were_typed_back_are_named():
    (finding,) = found(april("{crude: 74655, lng: 97010, coal: 23355}"))
    assert "23,355" in finding.message and "74,655" not in finding.message


@pytest.mark.parametrize("lng", [97010, 97032])
def test_other_prices_pass(lng):
    path = april(f"{{crude: 74655, lng: {lng}, coal: 23350}}")
    assert found(path) == [] and nencho.calc(path).release.prices.evidence.grade == "stated"


def test_they_are_still_approximate_in_the_next_months_column_b():
    may = nencho.next_spec(april(APPROXIMATE), issued="2025-05-01").spec
    (finding,) = found(may)
    assert "2025-04" in finding.message


def test_a_tariff_file_cannot_give_them_a_better_grade():
    write(f"fuel_prices: {{2025-04: {APPROXIMATE[:-1]}, grade: published, source: 控え}}}}", "own.yaml")
    (finding,) = found(write(spec_for("2025-04", LOW, "catalogue: own.yaml\n")))
    assert finding.file == "own.yaml"


def test_a_kept_customs_file_that_gives_them_clears_both_columns():
    rows = ["概況品コード,'30301',,'3050103',,'3010105',", ",数量,金額,数量,金額,数量,金額"]
    rows += [f"{month},1000,74680,1000,97032,1000,23355" for month in ("2024/11", "2024/12", "2025/01")]
    write("\n".join(rows), "downloads/customs-2025-04-001.csv")
    path = april(APPROXIMATE)
    assert found(path) == []
    assert found(nencho.next_spec(path, issued="2025-05-01").spec) == []
