"""Labels that are put together from parts read as Japanese."""

import re

from support import write


def opened(visit, url, name, edits=None):
    version = f"{{first_month: 2024-01, terms: [{{kind: stated, id: own, name: {name}, source: 約款}}]}}"
    tariff = f"{{name: 見本プラン, area: tokyo, voltage: low, versions: [{version}]}}"
    head = "version: 2\nissuer: 見本電力\nmonth: 2025-03\nissued: 2025-01-30\n"
    write(f"{head}sections: [{{tariffs: [my/low]}}]\ntariffs: {{my/low: {tariff}}}\n", "denki/2025-03.yaml")
    return visit().open(f"{url}/denki/2025-03.yaml?lang=ja", edits)


def test_a_terms_amount_does_not_say_its_last_word_twice(visit):
    assert (
        "見本プラン 調整単価" in (text := opened(visit, "/month", "調整単価").text)
        and "単価の単価" not in text
    )
    assert "容量拠出金の単価" in opened(visit, "/month", "容量拠出金").text


def test_a_link_to_an_error_has_a_full_width_colon(visit):
    page = opened(visit, "/month", "調整単価", {"issued": "あす"})
    links = re.findall(r'data-focus="f-issued">([^<]*)', page.html)
    assert links and all(link.endswith("：発表日") for link in links)
