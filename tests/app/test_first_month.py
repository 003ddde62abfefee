"""Going back in the set-up, and changing a brand's first month."""

import re
from datetime import date
from pathlib import Path

import pytest
from clerk_files import CUSTOMS, LOGO

import nencho
from support import snapshot, write

ANSWERS = {"issuer": "見本電力", "areas": "shikoku", "month": "2025-03"}
MARCH, PROFILE, PLAN = "denki/2025-03.yaml", Path("denki/profile.yaml"), "plans.shikoku/lighting-a."


def set_up(clerk, answers=ANSWERS):
    """Returns the visit that the page names."""
    visit = re.search(r'data-action="create" data-id="(\w+)"', clerk.get("/setup").text)[1]
    clerk.open("/setup").do("create", answers, id=visit)
    return visit


@pytest.fixture
def clerk(visit):
    clerk = visit()
    set_up(clerk)
    return clerk.open(f"/month/{MARCH}")


def specs():
    return sorted(path.as_posix() for path in Path().glob("[!.]*/20*.yaml"))


def change(clerk, month, name=MARCH, edits=None):
    body = {"action": "change", "first_month": month, "edits": edits or {}, **clerk.seen}
    return clerk.post(f"/first-month/{name}", json=body)


def note_after(clerk, answer):
    assert answer.status_code == 200, answer.json
    return clerk.get(answer.json["go"]).text


def test_the_same_visit_to_the_set_up_makes_one_brand(visit):
    token = set_up(visit())
    clerk = visit()  # As after a restart.
    assert clerk.get(f"/setup?visit={token}").location == f"/steps/basics/{MARCH}"
    clerk.open("/setup").do("create", ANSWERS, id=token)
    assert specs() == [MARCH] and clerk.url == f"/steps/look/{MARCH}"
    clerk.open("/setup").do("create", ANSWERS | {"issuer": "見本でんき", "month": "2025-02"}, id=token)
    assert specs() == ["denki/2025-02.yaml"] and nencho.calc(specs()[0]).release.issuer == "見本でんき"
    assert clerk.get(f"/steps/look/{MARCH}").location == "/steps/look/denki/2025-02.yaml"


def test_the_folder_is_chosen_silently_and_never_that_of_a_brand_in_the_trash(clerk):
    assert 'name="folder"' not in clerk.open("/setup").html and "denki" not in clerk.text
    assert clerk.post(f"/remove/{MARCH}?what=brand", json={"kind": "brand"}).status_code == 200
    assert clerk.act("create", ANSWERS | {"folder": "Denki"}).status_code == 422
    set_up(clerk)
    set_up(clerk, ANSWERS | {"folder": "gas"})
    assert specs() == ["denki-2/2025-03.yaml", "gas/2025-03.yaml"]


@pytest.mark.parametrize("month", ["2025-02", "2024-09", "2031-05"])
def test_an_untouched_first_month_becomes_what_the_set_up_would_have_made(clerk, month):
    assert "The month is now" in note_after(clerk, change(clerk, month))
    set_up(clerk, ANSWERS | {"month": month})
    moved, fresh = (
        Path(folder, f"{month}.yaml").read_text(encoding="utf-8") for folder in ("denki", "denki-2")
    )
    assert sorted(moved.splitlines()) == sorted(fresh.splitlines())
    assert len(specs()) == 2 and not Path(".nencho-trash").exists()


def test_a_high_voltage_month_asks_for_what_the_set_up_would_have_asked_for(visit):
    clerk = visit()
    answers = ANSWERS | {"areas": "tokyo", "voltages": "high"}
    set_up(clerk, answers | {"month": "2026-11"})
    set_up(clerk, answers | {"month": "2026-09"})
    assert change(clerk, "2026-09", "denki/2026-11.yaml").status_code == 200
    moved, fresh = (clerk.open(f"/month/{folder}/2026-09.yaml").asked for folder in ("denki", "denki-2"))
    assert moved == fresh != [] and not Path(".nencho-trash").exists()


def test_values_stay_with_their_month_and_the_rest_is_in_the_trash(clerk):
    clerk.drop("download", CUSTOMS.encode())
    typed = {"subsidy.low": "2.6", "remarks": "補足", "fuel_prices.2025-02.lng": "92000"}
    page = note_after(clerk, change(clerk, "2025-04", edits=typed))
    assert "What was not carried over is in the trash" in page
    april = Path("denki/2025-04.yaml").read_text(encoding="utf-8")
    assert (
        re.search(r"subsidies:\s+2025-03: \{low: 2.6\}", april) and "補足" in april and "92000" not in april
    )
    assert specs() == ["denki/2025-04.yaml"] and not snapshot(Path("denki/downloads"))

    (item,) = re.findall(r'id="item-(\w+)"', clerk.open("/trash").html)
    clerk.do("restore", id=item)
    assert "92000" in Path(MARCH).read_text(encoding="utf-8") and snapshot(Path("denki/downloads"))


@pytest.mark.parametrize(
    ("typed", "issued"), [("2025-01-09", date(2025, 1, 9)), ("2025-01-31", date(2024, 12, 26))]
)
def test_a_typed_date_stays_only_if_it_suits_the_new_month(clerk, typed, issued):
    page = note_after(clerk, change(clerk, "2025-02", edits={"issued": typed}))
    assert nencho.calc("denki/2025-02.yaml").release.issued == issued
    assert ("in the trash" in page) == (typed != str(issued))


def test_a_check_follows_only_where_the_constants_are_the_same(clerk):
    clerk.open(f"/steps/checks/{MARCH}").do("save", {"verified.shikoku/low": "true"})
    assert "check them again" not in note_after(clerk, change(clerk, "2025-02"))
    assert "shikoku/low: 2025-02" in PROFILE.read_text(encoding="utf-8")
    # 四国 revised its constants in 2023.
    assert "check them again" in note_after(clerk, change(clerk, "2022-10", "denki/2025-02.yaml"))
    assert "verified" not in PROFILE.read_text(encoding="utf-8")


def test_own_rates_still_cover_both_columns(clerk):
    rates = {PLAN + "fixed_charge": "566.89", PLAN + "first_month": "2025-02"}
    clerk.open(f"/steps/rates/{MARCH}").do("save", rates)
    assert "now begin early enough" in note_after(clerk, change(clerk, "2025-02"))
    bill = nencho.calc("denki/2025-02.yaml").release.bills["shikoku/lighting-a"].model
    assert bill.previous and "first_month: 2025-01" in PROFILE.read_text(encoding="utf-8")


def test_it_is_refused_for_a_month_that_is_there_and_once_a_month_is_sealed(clerk):
    write("profile: profile.yaml\nmonth: 2025-04\n", "denki/april.yaml")
    assert (
        'id="first-month"' in clerk.html
        and 'id="first-month"' not in clerk.open("/month/denki/april.yaml").html
    )
    assert "already has 2025-04" in change(clerk, "2025-04").json["message"]
    nencho.build(MARCH, seal=True, pdf=False)
    before = snapshot(Path("denki"))
    for name in (MARCH, "denki/april.yaml"):
        assert "only while no month is sealed" in change(clerk, "2025-02", name).json["message"]
    assert snapshot(Path("denki")) == before


def test_home_tells_one_companys_brands_apart(clerk):
    set_up(clerk)
    set_up(clerk, ANSWERS | {"areas": "tokyo"})
    set_up(clerk, ANSWERS | {"nickname": "法人向け"})
    clerk.get("/home?lang=ja")
    details = re.findall(r"<h2>見本電力 <small>(.*?)</small>", clerk.open("/home").html)
    assert (
        details == ["四国・低圧", "四国・低圧・その2", "東京・低圧", "法人向け"] and "denki" not in clerk.text
    )


def test_a_month_that_cannot_be_read_is_given_in_the_same_way(clerk):
    write("profile: profile.yaml\nmonth: 三月\nissued: 2025-01-30\n", MARCH)
    assert 'name="month"' not in clerk.open(f"/month/{MARCH}").html and 'id="first-month"' in clerk.html
    assert "Choose the month" in clerk.get(f"/first-month/{MARCH}").json["html"]
    assert change(clerk, "2025-03").status_code == 200 and nencho.calc(MARCH).release.month == "2025-03"


def test_a_logo_that_was_replaced_or_taken_off_can_be_chosen_again(clerk):
    clerk.open(f"/settings/look/{MARCH}")
    first = clerk.drop("logo", LOGO.read_bytes()).json["edits"]
    second = clerk.drop("logo", LOGO.read_bytes() + b"\n").json["edits"]
    offered = re.compile(r'data-set="brand.logo" data-value="([^"]+)"')
    assert offered.findall(clerk.do("save", second).html) == [first["brand.logo"]]
    assert clerk.get(re.search(r'src="(/logo/[^"]+)"', clerk.html)[1]).data == LOGO.read_bytes()
    assert len(offered.findall(clerk.do("save", {"brand.logo": ""}).html)) == 2
    assert clerk.get(f"/logo/{MARCH}?logo=profile.yaml").status_code == 404


def test_own_constants_that_held_from_before_the_first_month_still_do(clerk):
    weights = "alpha: 0.0875, beta: 0.0770, gamma: 1.1770"
    units = "base_unit: 0.154, block_unit: 1.694"
    fuel = f"{{kind: fuel, {weights}, base_price: 79000, {units}, cap: none, source: 見本}}"
    change_of_base = f"{{first_month: 2025-02, block_kwh: 11, terms: [{fuel}]}}"
    own = f"tariffs: {{shikoku/low: {{like: shikoku/low, versions: [{change_of_base}]}}}}\n"
    write(PROFILE.read_text(encoding="utf-8") + own, PROFILE)
    assert "now begin early enough" in note_after(clerk, change(clerk, "2025-02"))
    assert "first_month: 2025-01" in PROFILE.read_text(encoding="utf-8")
    # (40,300 − 79,000) × 0.154 ÷ 1,000 = ▲5.96, less the subsidy of 2.50.
    assert str(nencho.calc("denki/2025-02.yaml").release.units["shikoku/low"].current.unit) == "-8.46"
