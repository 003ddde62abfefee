"""When a new edition comes with お詫びと訂正, and how that notice is dated."""

import pytest

import nencho
from made_up import FUEL, NO_BILL, TARIFF, record, seal, spec, tariff, term_values
from support import VERIFIED_SMALLEST, snapshot, spec_for, write


def two_tariffs(hokuriku, chubu):
    sections = "sections: [{tariffs: [hokuriku/high, chubu/high], compare: false}]\n"
    values = f"term_values: {{2026-10: {{hokuriku: {{market: {hokuriku}}}, chubu: {{whole: {chubu}}}}}}}\n"
    return write(spec_for("2026-10", sections, values))


def test_filling_in_a_pending_term_while_another_figure_changes_is_a_correction():
    folder = nencho.build(two_tariffs("未定", "4.54"), pdf=False, seal=True).folder
    changed = two_tariffs("{unit: 0.10}", "4.45")
    with pytest.raises(nencho.InputError, match="to publish a correction"):
        nencho.build(changed, pdf=False)
    nencho.build(changed, pdf=False, revise=True)
    assert (folder / "correction.html").exists()


@pytest.mark.parametrize(("day", "warned"), [("2025-01-29", True), ("2025-01-30", False)])
def test_a_correction_may_bear_the_day_of_the_release_but_no_earlier_one(day, warned):
    nencho.build(write(VERIFIED_SMALLEST.replace("93855", "98355")), pdf=False, seal=True)
    corrected = write(VERIFIED_SMALLEST + f"correction: {{issued: {day}}}\n")
    result = nencho.build(corrected, pdf=False, revise=True)
    assert result.status == "revised"
    assert ("before the release that it corrects" in str(result.warnings)) == warned


CORRECTION = {"issued": "2030-02-03", "reason": "転記の誤り"}
DEARER = (80_000, 90_000)


def stated_term(january, february):
    return {
        "tariffs": tariff(FUEL, {"kind": "stated"}),
        "term_values": term_values("stated", january, february),
        "sections": NO_BILL,
    }


def revise(**keys):
    return nencho.build(spec(**keys), pdf=False, revise=True)


@pytest.mark.parametrize(
    ("also", "apology"),
    [({}, False), ({"subsidy": (0, 2)}, True), ({"remarks": "追記します。"}, True)],
)
def test_only_an_edition_that_fills_in_and_does_nothing_else_goes_without_apology(also, apology):
    folder = seal(**stated_term(1, "未定"))
    revise(correction=CORRECTION, **stated_term(1, 2), **also)
    assert (folder / "correction.html").exists() == apology
    assert record(folder)["correction"] == (CORRECTION if apology else None)


def test_a_term_filled_in_for_last_month_reaches_the_chart():
    folder = seal(documents=["customer-notice"], **stated_term("未定", 2))
    revise(documents=["customer-notice"], **stated_term(1, 2))
    trend = nencho.diff(folder, old=folder).new.units[TARIFF].trend
    assert [point.unit for point in trend[-2:]] == [1 + 1, 1 + 2]


def test_a_new_date_alone_is_a_correction_though_a_term_is_pending():
    folder = seal(**stated_term(1, "未定"))
    revise(issued="2030-01-31", **stated_term(1, "未定"))
    assert (folder / "correction.html").exists()


def test_a_month_that_was_never_corrected_keeps_no_correction():
    folder = seal(correction=CORRECTION)
    assert nencho.build("spec.yaml", pdf=False, force=True).status == "unchanged"
    assert record(folder)["correction"] is None


@pytest.mark.parametrize("change", [{"issued": "2030-02-04"}, {"reason": "計算の誤り"}])
def test_the_record_keeps_the_corrections_latest_date_and_reason(change):
    folder = seal()
    revise(crude=DEARER, correction=CORRECTION)
    later = CORRECTION | change
    with pytest.raises(nencho.InputError, match="published with another date or reason"):
        nencho.build(spec(crude=DEARER, correction=later), pdf=False)
    revise(crude=DEARER, correction=later)
    assert record(folder)["correction"] == later
    assert list(folder.rglob("*.pdf")) == []


def test_a_correction_stays_in_the_record_when_the_spec_no_longer_has_it():
    folder = seal()
    revise(crude=DEARER, correction=CORRECTION)
    nencho.build(spec(crude=DEARER), pdf=False, exports=["csv"])
    assert record(folder)["correction"] == CORRECTION


def test_a_document_that_the_correction_drops_is_kept_only_with_the_earlier_revision():
    folder = seal(documents=["press-release", "customer-notice"])
    revise(crude=DEARER, correction=CORRECTION)
    assert not (folder / "customer-notice.html").exists()
    assert (folder / "revisions/1/customer-notice.html").exists()
    assert record(folder)["release"]["sections"][0]["units"][0]["trend"] == []


def test_a_correction_overwrites_nothing_that_stands_where_the_earlier_revision_goes():
    folder = seal()
    write("残しておく", folder / "revisions/1/press-release.html")
    before = snapshot(folder)
    with pytest.raises(nencho.InputError, match="1: this folder is in the way"):
        revise(crude=DEARER, correction=CORRECTION)
    assert snapshot(folder) == before


def test_another_figure_of_the_tariff_that_was_waiting_is_still_a_correction():
    folder = seal(subsidy=(2, 2), **stated_term(1, "未定"))
    revise(subsidy=(2, 3), **stated_term(1, 2))
    assert (folder / "correction.html").exists()
