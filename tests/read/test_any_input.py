"""Any input gives a value or a located error, never a traceback."""

from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

import nencho
from nencho._base.problems import Report
from nencho._read.scalars import read_cell_month, read_date, read_month, read_number
from nencho._read.text import decode
from nencho._read.yaml.parser import parse
from support import BOTH, EXAMPLES, write

WIDE = str.maketrans("0123456789,.-/", "０１２３４５６７８９，．－／")
NEAR_MISSES = st.text("0123456789０９,，.-/▲+円銭厘年月日分令和元RH :eT²", max_size=14) | st.text(max_size=20)
YAMLISH = st.lists(
    st.sampled_from([*"ab1 \n\t:-[]{},&*!|>#'\"?%\u3000：", ": ", "\n  ", "- ", "*a", "&a ", "\\ud800"])
)


@settings(max_examples=500)
@given(NEAR_MISSES)
def test_scalar_readers_give_a_value_or_quote_the_text(text):
    for read in (read_number, read_month, read_date, read_cell_month):
        try:
            assert read(text) is not None
        except ValueError as error:
            assert str(error).startswith('"')


@given(st.integers(-(10**9), 10**9))
def test_every_spelling_of_an_amount_reads_back(sen):
    value, sign = Decimal(sen).scaleb(-2), "▲" if sen < 0 else ""
    spellings = (
        f"{value:f}",
        f"{value:,f}円".translate(WIDE),
        f"{sign}{abs(sen) // 100:,}円{abs(sen) % 100}銭",
    )
    assert {read_number(text) for text in spellings} == {value}


@given(st.integers(2019, 2098), st.integers(1, 12))
def test_every_spelling_of_a_month_reads_back(year, month):
    spellings = (
        f"{year}/{month}".translate(WIDE),
        f"{year}{month:02d}",
        f"{year}.{month}",
        f"R{year - 2018}.{month}",
    )
    assert {read_month(text) for text in spellings} == {f"{year}-{month:02d}"}


@settings(max_examples=600)
@given(YAMLISH.map(lambda parts: "".join(parts).encode()) | st.binary(max_size=60))
def test_the_yaml_reader_gives_a_mapping_or_a_located_error(data):
    report = Report()
    try:
        assert isinstance(parse(decode(data, "f.yaml"), "f.yaml", report), dict)
    except nencho.InputError as error:
        report.errors += error.problems
    assert all(problem.file == "f.yaml" and problem.line >= 1 for problem in report.errors)


def example(name):
    return (EXAMPLES / name).read_text(encoding="utf-8")


SPECS = [
    BOTH,
    example("press-release/2023-06.yaml").replace("profile: profile.yaml", "issuer: 甲"),
    example("high-voltage/2026-03.yaml").replace(
        "profile: profile.yaml", example("high-voltage/tariffs.yaml")
    )
    + example("high-voltage/profile.yaml").replace("catalogue: [tariffs.yaml]", "").replace("version: 1", ""),
]
JUNK = [
    "",
    "0",
    "-1",
    "x",
    "[]",
    "{}",
    "[[a]]",
    "{a: b}",
    "[{}]",
    "none",
    "true",
    "2019-11",
    '""',
    '"\\0"',
    "999999999999",
]


@settings(max_examples=400)
@given(st.sampled_from(SPECS), st.data())
def test_a_damaged_spec_builds_or_gives_located_errors(text, data):
    lines = text.split("\n")
    for _ in range(data.draw(st.integers(1, 2))):
        index = data.draw(st.integers(0, len(lines) - 1))
        key, colon, _value = lines[index].partition(":")
        lines[index] = data.draw(st.sampled_from(["", *(f"{key}{colon} {junk}" for junk in JUNK)]))
    try:
        assert nencho.build(write("\n".join(lines)), pdf=False, force=True).files
    except nencho.InputError as error:
        assert all(problem.file and problem.line for problem in error.problems), error
