"""No customer reads a tariff's id. Where a name is needed and missing, it is asked for."""

import pytest

import made_up
import nencho
from support import spec_for, visible, write

TWO = "tariffs:\n  own/first: {like: shikoku/high, subsidy_month: previous}\n"
TWO += "  own/usual: {like: shikoku/high}\n"
TOGETHER = "sections: [{tariffs: [own/first, own/usual]}]\n"
APART = "sections: [{tariffs: [own/first], heading: 1日検針}, {tariffs: [own/usual], heading: その他}]\n"
EVERYTHING = "documents: [press-release, customer-notice]\nexports: [text, history]\n"


def spec(month="2025-03", tariffs=TWO, sections=TOGETHER, more=EVERYTHING):
    return write(spec_for(month, sections, tariffs + more))


def asked_for(result):
    return [finding for finding in result.warnings if finding.kind == "unnamed"]


def printed(folder):
    pages = [visible(path.read_text(encoding="utf-8")) for path in folder.glob("*.html")]
    return "".join(pages + [path.read_text(encoding="utf-8") for path in folder.glob("*.txt")])


@pytest.mark.parametrize(("language", "label"), [("ja", "高圧（その2）"), ("en", "High voltage (no. 2)")])
def test_a_name_is_asked_for_and_the_documents_number_the_tariffs(language, label):
    result = nencho.build(spec(more=f"{EVERYTHING}language: {language}\n"), pdf=False)
    first, second = asked_for(result)
    assert (first.line, second.line) == (5, 6) and "own/usual" in second.message and label in second.message
    assert "own/" not in printed(result.folder) and label in printed(result.folder)


@pytest.mark.parametrize(
    "keys",
    [
        {"sections": "sections: [{tariffs: [own/first, shikoku/low]}]\n"},
        {"sections": TOGETHER.replace("]}", "], labels: {own/first: 甲, own/usual: 乙}}")},
        {"tariffs": TWO.replace("previous}", "previous, name: 甲}").replace("high}", "high, name: 乙}")},
        {"sections": APART, "more": "documents: [press-release]\n"},
    ],
)
def test_nothing_is_asked_where_no_label_has_to_be_made_up(keys):
    result = nencho.build(spec(**keys), pdf=False)
    assert not asked_for(result)
    assert "own/" not in printed(result.folder) and "（その" not in printed(result.folder)


def test_a_press_release_that_says_who_gets_which_subsidy_needs_the_names():
    result = nencho.build(spec("2025-10", sections=APART, more="documents: [press-release]\n"), pdf=False)
    assert len(asked_for(result)) == 2 and "own/" not in printed(result.folder)


def test_a_correction_that_names_a_tariff_does_not_quote_its_id():
    nencho.build(spec(), pdf=False, seal=True)
    named = TWO.replace("previous}", "previous, name: 1日検針}")
    corrected = spec(tariffs=named, more=EVERYTHING + "correction: {issued: 2025-03-02}\n")
    folder = nencho.build(corrected, pdf=False, revise=True).folder
    page = visible((folder / "correction.html").read_text(encoding="utf-8"))
    assert "1日検針" in page and "own/" not in page


def test_a_month_that_was_sealed_with_its_ids_stays_so():
    folder = nencho.build(spec(), pdf=False, seal=True).folder
    made_up.rewrite_record(
        folder, lambda data: data["release"]["presentation"]["wording"].pop("label.unnamed")
    )
    result = nencho.build(spec(), pdf=False)
    assert result.status == "unchanged" and not asked_for(result)
    (folder / "customer-notice.txt").unlink()
    nencho.build(folder, pdf=False, redraw=True)
    assert "own/first" in (folder / "customer-notice.txt").read_text(encoding="utf-8")
