"""A kind of term that the documents have never met comes out right in them."""

from dataclasses import dataclass, replace
from decimal import Decimal as D
from typing import ClassVar

import pytest

from nencho._calculate.columns import unit_line
from nencho._calculate.rounding import settle
from nencho._calculate.terms.shared import settled
from nencho._calculate.unit import unit_price
from nencho._model.measures import FACTOR, Measure
from nencho._model.release import with_sections
from nencho._model.rule import Given, Published, Result, Rule
from nencho._model.steps import Explanation, Number, Operand, Step, say
from nencho._render.outputs import document_pages
from support import release_of, spec_for, visible

USD_PER_MMBTU = Measure("usd/MMBtu")
YEN_PER_USD = Measure("exchange_rate", "yen", per="/USD")
WORDING = {
    "term.lng_index": "LNG指標調整",
    "measure.usd/mmbtu": "ドル/MMBtu",
    "lng_index.price": "指標価格",
    "lng_index.rate": "為替レート",
    "lng_index.base": "基準指標価格",
    "lng_index.mechanism": "{term}は、ガスの指標価格と為替を反映するものです。",
}
PRICES = ({"price": D("3.514"), "rate": D("150.25")}, {"price": D("3.000"), "rate": D("150.00")})
"""This month's and last month's."""


@dataclass(frozen=True, kw_only=True)
class LngIndex(Rule):
    kind: str = "lng_index"
    base: D = D("2.500")

    def work(self, given, rounding):
        return Result(settle((given.values["price"] - self.base) * given.values["rate"] / 100, rounding))

    def steps(self, term):
        price = Operand(Number(term.given.values["price"], USD_PER_MMBTU), say("lng_index.price"))
        base = Operand(Number(self.base, USD_PER_MMBTU), say("lng_index.base"))
        rate = Operand(Number(term.given.values["rate"], YEN_PER_USD), say("lng_index.rate"))
        share = Operand(Number(D("0.01"), FACTOR))
        return [Step(self.title, ("（", price, "－", base, "）", "×", rate, "×", share), settled(term))]

    def explanation(self, term):
        constants = {say("lng_index.base"): Number(self.base, USD_PER_MMBTU)}
        return Explanation(say("lng_index.mechanism", term=self.title), constants)

    def published(self, term):
        price = term.given.values.get("price")
        return {"lng_index_price": Published(say("lng_index.price"), price, USD_PER_MMBTU)}


@dataclass(frozen=True, kw_only=True)
class CappedOnCustomsPrices(LngIndex):
    follows_fuel: ClassVar = True
    cap: D | None = D(9)

    def uncapped(self):
        return replace(self, cap=None)


def pages(*, alone, pending=False, kind=LngIndex, **constants):
    """The text of the press release and the notice, for a tariff with the new term."""
    sections = "sections: [{tariffs: [tokyo/low]}]\n"
    more = "documents: [press-release, customer-notice]\n"
    release = release_of(spec_for("2025-06", sections, more))
    evidence = next(iter(release.units.values())).tariff.terms[0].evidence
    rule = kind(id="lng_index", evidence=evidence, **constants)

    def with_the_term(unit, values, pending=False):
        inputs = unit.inputs
        tariff = replace(inputs.tariff, terms=(rule,) if alone else (*inputs.tariff.terms, rule))
        given = Given({} if pending else values, evidence, pending=pending)
        return unit_price(replace(inputs, tariff=tariff, given=inputs.given | {rule.key: given}))

    def changed(section):
        (line,) = section.units
        current = with_the_term(line.current, PRICES[0], pending)
        previous = with_the_term(line.previous, PRICES[1])
        return replace(section, units=(unit_line(line.key, None, current, previous),))

    presentation = replace(release.presentation, wording=release.presentation.wording | WORDING)
    release = replace(with_sections(release, changed), presentation=presentation)
    return [visible(page) for page in document_pages(release).values()]


@pytest.mark.parametrize("alone", [True, False])
def test_its_working_its_constants_and_its_part_in_the_change_are_shown(alone):
    press_release, notice = pages(alone=alone)
    working = (
        "（指標価格3.514ドル/MMBtu－基準指標価格2.500ドル/MMBtu）×為替レート150.25円/USD×0.01＝1円52銭/kWh"
    )
    assert working in press_release
    assert "為替を反映するものです。LNG指標調整基準指標価格東京エリア2.500ドル/MMBtu" in notice
    assert "LNG指標調整の変動（77銭）" in notice


def test_alone_it_is_the_whole_unit_and_fuel_prices_are_not_mentioned():
    for page in pages(alone=True):
        assert "1円52銭75銭+77銭" in page
        assert "燃料価格" not in page and "貿易統計" not in page


def test_beside_fuel_it_has_a_column_in_the_breakdown():
    press_release, _notice = pages(alone=False)
    assert "燃料費調整単価LNG指標調整燃料費等調整単価低圧供給▲6円39銭1円52銭▲4円87銭" in press_release


def test_outside_the_unit_it_has_a_row_of_its_own():
    for page in pages(alone=False, position="beside"):
        assert "LNG指標調整（別建て）1円52銭75銭+77銭別建て分を含む合計▲4円87銭" in page


@pytest.mark.parametrize("kind", [LngIndex, CappedOnCustomsPrices])
@pytest.mark.parametrize("alone", [True, False])
def test_while_it_is_pending_the_unit_is_too(alone, kind):
    press_release, notice = pages(alone=alone, pending=True, kind=kind)
    assert "燃料費等調整単価＝" in press_release and "＝未定" in press_release
    assert "未定※1" in notice and "LNG指標調整は、まだ決まっていません" in notice


def test_its_cap_on_customs_prices_needs_no_sentence_of_its_own():
    _press_release, notice = pages(alone=False, kind=CappedOnCustomsPrices)
    assert "平均燃料価格に上限は設けていません。" in notice and "その全額" not in notice
