"""One unit's derivation: the weighted sum and the formulas, with their numbers."""

from dataclasses import dataclass
from decimal import Decimal

from nencho._compose.fuel_tables import per_kl, price_cell
from nencho._compose.parts import Cell, Notes
from nencho._compose.unit_tables import cap_note
from nencho._compose.voice import Voice
from nencho._model.figures import FuelAdjustment, Unit
from nencho._model.terms import FUELS, FuelTerms


@dataclass(frozen=True)
class Term:
    """A number under its label, over a denominator if it is a fraction; or an operator."""

    text: str
    label: str = ""
    over: str = ""
    marks: str = ""


@dataclass(frozen=True)
class Equation:
    name: str
    lines: list[list[Term]]
    """Each follows an equals sign; the last is the result."""


@dataclass(frozen=True)
class Addend:
    label: str
    price: Cell
    weight: str
    symbol: str
    marks: str


@dataclass(frozen=True)
class WeightedSum:
    addends: list[Addend]
    total: Cell
    average: Cell


PLUS, MINUS, TIMES, OPEN, CLOSE = map(Term, "＋－×（）")


def weighted_sum(voice: Voice, unit: Unit, notes: Notes) -> WeightedSum:
    weights = unit.inputs.tariff.fuel.weights
    addends = [
        Addend(
            voice.say(f"field.{fuel}"),
            price_cell(voice, getattr(unit.inputs.prices, fuel), fuel),
            f"{getattr(weights, name):f}",
            symbol,
            notes.mark(voice.say(f"appendix.{name}")),
        )
        for fuel, name, symbol in zip(FUELS, ("alpha", "beta", "gamma"), "αβγ", strict=True)
    ]
    return WeightedSum(addends, price_cell(voice, unit.fuel.truncated), price_cell(voice, unit.fuel.average))


class Derivation:
    def __init__(self, voice: Voice, unit: Unit, notes: Notes) -> None:
        self.voice, self.unit, self.notes, self.tariff = voice, unit, notes, unit.inputs.tariff

    def _per_kwh(self, value: Decimal, label: str = "", *notes: str) -> Term:
        text = self.voice.say("common.per_kwh", amount=self.voice.rate(value))
        return Term(text, label, marks=self.notes.mark(*notes))

    def _term(self, value: Decimal) -> Term:
        key = "appendix.unrounded" if self.tariff.round_once else "appendix.rounding"
        return self._per_kwh(value, "", self.voice.say(key))

    def _formula(
        self, terms: FuelTerms, term: FuelAdjustment, *, island: bool = False, block: bool = False
    ) -> list[Term]:
        """(average − base price) × base unit ÷ 1,000"""
        voice, say = self.voice, self.voice.say
        note = cap_note(voice, "unit.island_cap" if island else "unit.cap", self.unit, term)
        rounded = (
            say("appendix.island_average", crude=per_kl(voice, self.unit.inputs.prices.crude))
            if island
            else ""
        )
        label = (
            "constant.cap"
            if term.capped
            else "field.island_average_price"
            if island
            else "field.average_fuel_price"
        )
        average = Term(voice.yen(term.applied), say(label), marks=self.notes.mark(rounded, note))
        base_unit = voice.base_unit(terms.block_unit if block and terms.block_unit else terms.base_unit)
        numerator = base_unit if block else say("common.per_kwh", amount=base_unit)
        fraction = Term(numerator, say("constant.base_unit"), "1,000")
        return [
            OPEN,
            average,
            MINUS,
            Term(voice.yen(terms.base_price), say("constant.base_price")),
            CLOSE,
            TIMES,
            fraction,
        ]

    def _less_subsidy(self) -> list[Term]:
        if not self.unit.subsidy:
            return []
        note = self.voice.say(
            "appendix.subsidy", amount=self.voice.rate(self.voice.discount(self.unit.subsidy))
        )
        return [MINUS, self._per_kwh(self.unit.subsidy, self.voice.say("field.subsidy"), note)]

    def _market(self) -> list[Equation]:
        market, terms, inputs = self.unit.market, self.tariff.market, self.unit.inputs.market
        if not (market and terms and inputs):
            return []
        voice, say, equations = self.voice, self.voice.say, []
        days = say("common.range", first=voice.day(inputs.first_day), last=voice.day(inputs.last_day))
        window = say("appendix.market_window", area=self.tariff.area_name, days=days)
        if inputs.all_day is not None and inputs.daytime is not None:
            daytime = say("appendix.daytime", start=terms.daytime_hours[0], end=terms.daytime_hours[1])
            line = [Term(voice.rate(inputs.all_day), say("appendix.all_day"), marks=self.notes.mark(window))]
            line += [
                TIMES,
                Term(f"{terms.all_day_weight:f}"),
                PLUS,
                Term(voice.rate(inputs.daytime), daytime),
            ]
            line += [TIMES, Term(f"{terms.daytime_weight:f}")]
            result = self._per_kwh(market.price, "", say("appendix.rounding"))
            equations.append(Equation(say("field.market_price"), [line, [result]]))
        edges = {"low": voice.rate(terms.lower_edge), "high": voice.rate(terms.upper_edge)}
        band = say("appendix.dead_band", **edges) if terms.lower_edge != terms.upper_edge else ""
        price = Term(
            voice.rate(market.price),
            say("field.market_price"),
            marks="" if equations else self.notes.mark(window),
        )
        base = Term(voice.rate(market.base), say("constant.market_base"), marks=self.notes.mark(band))
        line = [
            OPEN,
            price,
            MINUS,
            base,
            CLOSE,
            TIMES,
            Term(f"{inputs.coefficient:f}", say("constant.coefficient")),
        ]
        return [*equations, Equation(say("term.market"), [line, [self._term(market.unit)]])]

    def _others(self) -> list[tuple[str, Decimal]]:
        """The terms that have no base unit of their own for a block."""
        market = [(self.voice.say("term.market"), self.unit.market.unit)] if self.unit.market else []
        return market + [(extra.name, extra.rate) for extra in self.unit.inputs.extras if extra.inside]

    def equations(self) -> list[Equation]:
        unit, say = self.unit, self.voice.say
        formula = self._formula(self.tariff.fuel, unit.fuel)
        if not (unit.island or self._others()):
            lines = [
                [self._per_kwh(unit.before_subsidy, "", say("appendix.rounding")), *self._less_subsidy()]
            ]
            if unit.subsidy:
                formula += [MINUS, Term(say("field.subsidy"))]
                lines.append([self._per_kwh(unit.unit)])
            return [Equation(say("field.unit"), [formula, *lines])]

        equations = [Equation(say("term.fuel"), [formula, [self._term(unit.fuel.unit)]])]
        addends = [(say("term.fuel"), unit.fuel.unit)]
        if unit.island and self.tariff.island:
            formula = self._formula(self.tariff.island, unit.island, island=True)
            equations.append(Equation(say("term.island"), [formula, [self._term(unit.island.unit)]]))
            addends.append((say("term.island"), unit.island.unit))
        equations += self._market()
        line = [
            term
            for label, value in addends + self._others()
            for term in (PLUS, Term(self.voice.rate(value), label))
        ]
        line += self._less_subsidy()
        result = self._per_kwh(unit.unit, "", say("term.round_once") if self.tariff.round_once else "")
        return [*equations, Equation(say("field.unit"), [line[1:], [result]])]

    def block_equation(self) -> list[Equation]:
        unit, voice, block = self.unit, self.voice, self.unit.block
        if block is None:
            return []
        kwh = Term(voice.say("common.kwh", kwh=block.kwh))
        line = self._formula(self.tariff.fuel, unit.fuel, block=True)
        if unit.island and self.tariff.island:
            line += [PLUS, *self._formula(self.tariff.island, unit.island, island=True, block=True)]
        for label, value in self._others():
            line += [PLUS, Term(voice.rate(value), label), TIMES, kwh]
        lines = [
            line,
            [Term(voice.rate(block.before_subsidy), marks=self.notes.mark(voice.say("appendix.rounding")))],
        ]
        if block.subsidy:
            line += [MINUS, Term(voice.say("field.subsidy"))]
            lines[1] += [MINUS, Term(voice.rate(unit.subsidy), voice.say("field.subsidy")), TIMES, kwh]
            lines.append([Term(voice.rate(block.amount))])
        return [Equation(voice.say("appendix.block", kwh=block.kwh), lines)]
