"""When a new edition comes with お詫びと訂正, and how that notice is dated."""

import pytest

import nencho
from support import VERIFIED_SMALLEST, spec_for, write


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
