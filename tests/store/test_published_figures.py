"""A seal holds what its files printed, and nothing that only another file would print."""

import pytest
from filelock import FileLock

import made_up
import nencho
from made_up import FEBRUARY, FUEL, JANUARY, TARIFF, prices, record, seal, section, spec, tariff
from support import snapshot, write

NOTICE = {"documents": ["customer-notice"]}
HISTORY = {"exports": ["history"]}
OTHER = "own/other"
TWO_TARIFFS = {
    "tariffs": tariff(FUEL) | {OTHER: {"like": TARIFF}},
    "sections": [{"tariffs": [TARIFF, OTHER]}],
}


def is_refused(**keys):
    """Whether a build over the seal asks for a correction. Otherwise it may only add files."""
    try:
        result = nencho.build(spec(**keys), pdf=False, force=True)
    except nencho.InputError as error:
        assert "to publish a correction" in str(error)
        return True
    assert result.status in ("unchanged", "built")
    return False


def december(crude):
    """Values for the month before column B, which only a chart or the history shows."""
    fuel_prices = {"2029-12": prices(crude), JANUARY: prices(80_000), FEBRUARY: prices(80_000)}
    return {"fuel_prices": fuel_prices, "subsidies": dict.fromkeys(fuel_prices, "none")}


def charted_december(folder):
    return nencho.diff(folder, old=folder).new.units[TARIFF].trend[-3].unit


@pytest.mark.parametrize(("files", "printed"), [({}, False), ({"exports": ["csv"]}, True), (NOTICE, True)])
def test_a_table_by_usage_counts_only_where_it_was_printed(files, printed):
    def with_top_rate(rate):
        """The model household's 200 kWh do not reach that rate, but 400 kWh do."""
        plans = made_up.plan(tiers=[{"up_to": 300, "rate": 30}, {"rate": rate}])
        return {"plans": plans, "sections": [{"heading": "低圧", "sections": section(usage=[400])}]}

    seal(**with_top_rate(35), **files)
    assert is_refused(**with_top_rate(40), **files) == printed


@pytest.mark.parametrize(
    ("files", "printed"),
    [
        ({"exports": ["csv"]}, False),
        (HISTORY, True),
        (NOTICE, True),
    ],
)
def test_an_earlier_month_counts_only_where_it_was_printed(files, printed):
    seal(**december(80_000), **files)
    assert is_refused(**december(90_000), **files) == printed


@pytest.mark.parametrize(("sealed_exports", "printed"), [([], False), (["history"], True)])
def test_a_tariff_that_is_not_charted_counts_only_if_its_history_was_published(sealed_exports, printed):
    def with_other(base_price):
        earlier = made_up.version(FUEL | {"base_price": base_price}, last_month="2029-12")
        other = tariff(FUEL, first_month=JANUARY)[TARIFF]
        other["versions"].insert(0, earlier)
        tariffs = tariff(FUEL) | {OTHER: other}
        return {"tariffs": tariffs, "sections": [{"tariffs": [TARIFF, OTHER]}], **december(80_000), **NOTICE}

    seal(exports=sealed_exports, **with_other(70_000))
    assert is_refused(exports=["history"], **with_other(60_000)) == printed


def test_a_gap_in_a_sealed_chart_stays_a_gap_even_in_a_correction():
    folder = seal(**NOTICE)
    assert not is_refused(**december(90_000), **NOTICE)
    nencho.build(spec(remarks="追記します。", **december(90_000), **NOTICE), pdf=False, revise=True)
    assert charted_december(folder) is None


def test_a_sealed_chart_stands_when_an_earlier_month_is_sealed_with_another_figure():
    folder = seal(**december(80_000), **NOTICE)
    one_column = [{"tariffs": [TARIFF], "compare": False}]
    seal(month="2029-12", issued="2029-11-30", sections=one_column, **december(90_000))
    assert not is_refused(**december(80_000), **NOTICE)
    assert charted_december(folder) == 1


@pytest.mark.parametrize(
    ("sealed", "asked"), [(NOTICE, {}), (HISTORY, {}), (NOTICE | HISTORY, NOTICE), (NOTICE | HISTORY, {})]
)
def test_a_spec_may_stop_asking_for_a_file_that_has_earlier_months(sealed, asked):
    seal(**TWO_TARIFFS, **december(80_000), **sealed)
    assert not is_refused(**TWO_TARIFFS, **december(80_000), **asked)


def test_a_tariff_added_to_a_sealed_notice_needs_a_correction():
    seal(**NOTICE)
    assert is_refused(sections=[*section(), {"tariffs": [TARIFF]}], **NOTICE)


@pytest.mark.parametrize(("files", "printed"), [({}, False), (NOTICE, True)])
def test_a_sentence_counts_only_where_it_was_printed(files, printed):
    seal(sections=section(usage=[100]), **files)
    reworded = {"notice.usage": "使用量別の目安"}
    assert is_refused(sections=section(usage=[100]), wording=reworded, **files) == printed


def test_a_logo_counts_by_its_name_alone():
    logo = (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M0 0h9v9z" fill="#123456"/></svg>'
    )
    write(logo, "a.svg")
    seal(brand={"logo": "a.svg"})
    for name in ("a.svg", "b.svg"):
        write(logo.replace("#123456", "#654321"), name)
    assert not is_refused(brand={"logo": "a.svg"})
    assert is_refused(brand={"logo": "b.svg"})


@pytest.mark.parametrize("files", [NOTICE, HISTORY])
def test_a_file_with_further_figures_brings_them_into_the_record(files):
    folder = seal(**december(90_000))
    first_record = (folder / "release.json").read_bytes()
    assert nencho.build(spec(**december(90_000), **files), pdf=False).status == "built"
    assert charted_december(folder) == 2
    assert snapshot(folder / "superseded") == {"1/release.json": first_record}


def test_the_record_lists_every_file_that_was_published_whatever_the_spec_asks_for_now():
    folder = seal(exports=["csv"])
    nencho.build(spec(**NOTICE), pdf=False)
    look = record(folder)["release"]["presentation"]
    assert (look["documents"], look["exports"]) == (["press-release", "customer-notice"], ["csv"])


def test_a_table_of_the_same_figures_supersedes_nothing():
    folder = seal()
    nencho.build("spec.yaml", pdf=False, exports=["csv"])
    assert sorted(snapshot(folder)) == ["figures.csv", "press-release.html", "release.json"]


def test_a_document_that_is_added_brings_the_findings_that_have_arisen_since():
    folder = seal()
    nencho.build(spec(**december(40_000), **NOTICE), pdf=False)
    kinds = [finding["id"].partition(".")[0] for finding in record(folder)["findings"]]
    assert "far-from-last-month" in kinds


def test_the_text_of_a_notice_brings_its_own_sentences_into_the_record():
    folder = seal()
    own = {"notice.usage": "使用量別の目安"}
    nencho.build(spec(sections=section(usage=[100]), wording=own, exports=["text"]), pdf=False)
    assert "使用量別の目安" in (folder / "customer-notice.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize(("how", "refused"), [({}, False), ({"seal": True}, True)])
def test_a_spec_that_is_saved_while_the_build_waits_is_not_sealed(monkeypatch, how, refused):
    acquire = FileLock.acquire

    def save_then_acquire(lock, *arguments, **options):
        spec(crude=(80_000, 90_000))
        return acquire(lock, *arguments, **options)

    monkeypatch.setattr(FileLock, "acquire", save_then_acquire)
    (result,) = nencho.build_many([spec()], pdf=False, **how)
    assert ("this file was changed during the build" in str(result)) == refused
    assert nencho.verify().months == ()


def test_a_document_that_is_added_notes_its_own_nencho_and_names():
    def as_sealed_earlier(data):
        data.update(generator="nencho 0.0.1", own_values=[])

    folder = seal()
    today = record(folder)["generator"]
    made_up.rewrite_record(folder, as_sealed_earlier)
    nencho.build(spec(**NOTICE), pdf=False)
    assert record(folder)["generator"] == today
    assert "見本プラン" in record(folder)["own_values"]


@pytest.mark.parametrize(("address", "refused"), [("港区1-2-3", False), ("港区4-5-6", True)])
def test_a_comment_that_format_1_printed_does_not_hide_another_address(address, refused):
    def as_format_1_read_it(data):
        look = data["release"]["presentation"]
        look["contact"]["address"] = "港区1-2-3\u3000# 本館"
        look["named_by_terms"] = False

    made_up.rewrite_record(seal(contact={"address": "港区1-2-3"}, **NOTICE), as_format_1_read_it)
    assert is_refused(contact={"address": address}, **NOTICE) == refused


@pytest.mark.parametrize(
    ("change", "charted"),
    [({"remarks": "追記します。"}, TARIFF), ({"customer_notice": {"trend_tariffs": [OTHER]}}, OTHER)],
)
def test_a_corrected_notice_charts_only_what_its_spec_asks_for(change, charted):
    keys = TWO_TARIFFS | NOTICE | december(80_000)
    folder = seal(**keys, **HISTORY)
    nencho.build(spec(**keys, **change), pdf=False, revise=True)
    lines = nencho.diff(folder, old=folder).new.units.values()
    assert [line.key for line in lines if line.trend and line.charted] == [charted]


def test_a_history_that_was_never_published_adds_no_figure_to_what_must_be_corrected():
    keys = TWO_TARIFFS | NOTICE | december(80_000)
    seal(**keys)
    with pytest.raises(nencho.InputError, match="figures: 0, other: 1"):
        nencho.build(spec(remarks="追記します。", **keys, **HISTORY), pdf=False)


def test_a_total_that_format_1_named_otherwise_needs_no_correction_for_a_sentence_that_was_not_printed():
    def as_format_1_named_it(data):
        data["release"]["presentation"]["named_by_terms"] = False

    with_discount = tariff(FUEL, {"kind": "discount", "amount": 0.5})
    made_up.rewrite_record(seal(tariffs=with_discount), as_format_1_named_it)
    assert not is_refused(tariffs=with_discount, wording={"notice.usage": "使用量別の目安"})
