"""Findings as a clerk reads them."""

import nencho
from nencho._app.messages import plain_message
from support import VERIFIED_SMALLEST, write


def test_a_findings_dates_are_written_in_japanese():
    (finding,) = nencho.calc(write(VERIFIED_SMALLEST.replace("2025-01-30", "2025-01-10"))).warnings
    nencho.set_language("ja")
    text = plain_message(finding)
    assert "（2025年1月10日）" in text and "2024年12月31日まで" in text and "-" not in text
