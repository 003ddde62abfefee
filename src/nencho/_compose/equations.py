"""One unit's derivation: the weighted sum and the formulas, with their numbers."""

from dataclasses import dataclass
from decimal import Decimal

from nencho._calculate.rounding import TAX
from nencho._calculate.unit import with_tax
from nencho._compose.fuel_tables import price_cell
from nencho._compose.parts import Cell, Notes
from nencho._compose.voice import Voice
from nencho._model.figures import Unit
from nencho._model.measures import FUEL_MEASURES
from nencho._model.rule import Term
from nencho._model.steps import Basis, Expression, Operand, Step
from nencho._model.values import FUELS


@dataclass(frozen=True)
class Token:
    """A number under its label, over a denominator if it is a fraction; or an operator."""

    text: str
    label: str = ""
    over: str = ""
    marks: str = ""


@dataclass(frozen=True)
class Equation:
    name: str
    lines: list[list[Token]]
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


PLUS, MINUS, TIMES, DIVIDED = map(Token, "＋－×÷")


def weighted_sum(voice: Voice, basis: Basis, notes: Notes | None) -> WeightedSum:
    addends = [
        Addend(
            voice.say(f"field.{fuel}"),
            price_cell(voice, getattr(basis.prices, fuel), FUEL_MEASURES[fuel]),
            f"{getattr(basis.weights, name):f}",
            symbol,
            notes.mark(voice.say(f"appendix.{name}")) if notes else "",
        )
        for fuel, name, symbol in zip(FUELS, ("alpha", "beta", "gamma"), "αβγ", strict=True)
    ]
    return WeightedSum(addends, price_cell(voice, basis.truncated), price_cell(voice, basis.average))


def _sum(addends: list[list[Token]]) -> list[Token]:
    return [term for addend in addends for term in (PLUS, *addend)][1:] or [Token("0")]


class Derivation:
    """The steps of whatever terms a unit has, then their sum."""

    def __init__(self, voice: Voice, unit: Unit, notes: Notes) -> None:
        self.voice, self.unit, self.notes, self.tariff = voice, unit, notes, unit.inputs.tariff
        self.inside = unit.at("inside")

    def _operand(self, part: Operand) -> Token:
        text, label, over = (self.voice.show(each or "") for each in (part.value, part.label, part.over))
        return Token(text, label, over, self.notes.mark(*map(self.voice.show, part.notes)))

    def _line(self, expression: Expression) -> list[Token]:
        return [Token(part) if isinstance(part, str) else self._operand(part) for part in expression]

    def _equation(self, step: Step) -> Equation:
        lines = filter(None, (self._line(step.expression), [self._operand(step.result)]))
        return Equation(self.voice.show(step.name), list(lines))

    def _steps(self, terms: list[Term]) -> list[Equation]:
        """The seller's extra terms are amounts with nothing to derive."""
        return [self._equation(step) for term in terms if not term.rule.extra for step in term.steps]

    def _amount(
        self, value: Decimal | None, label: str = "", note: str = "", *, per_kwh: bool = False
    ) -> Token:
        text = self.voice.say("term.pending") if value is None else self.voice.rate(value)
        text = self.voice.say("common.per_kwh", amount=text) if per_kwh and value is not None else text
        return Token(text, label, marks=self.notes.mark(note))

    def _less(self, kwh: list[Token]) -> list[Token]:
        """Any relief, then the subsidy: for 1 kWh, or times the block's kWh."""
        voice, unit, line = self.voice, self.unit, []
        for term in unit.at("relief"):
            line += [MINUS, self._amount(term.amount and -term.amount, voice.show(term.rule.title)), *kwh]
        if unit.subsidy:
            plain = not (kwh or self.tariff.before_tax)
            note = voice.say("appendix.subsidy", amount=voice.rate(voice.discount(unit.subsidy))) * plain
            label = voice.say("field.subsidy_before_tax" if self.tariff.before_tax else "field.subsidy")
            line += [MINUS, self._amount(unit.deducted, label, note, per_kwh=not kwh), *kwh]
        return line

    def _subsidy_before_tax(self) -> list[Equation]:
        unit, say = self.unit, self.voice.say
        if not unit.subsidy_before_tax:
            return []
        line = [
            self._amount(unit.subsidy, say("field.subsidy")),
            DIVIDED,
            Token(str(TAX), say("constant.tax")),
        ]
        result = self._amount(unit.deducted, note=say("appendix.rounding_up"), per_kwh=True)
        return [Equation(say("field.subsidy_before_tax"), [line, [result]])]

    def _with_tax(self, before: Decimal | None, taxed: Decimal | None, kwh: int = 0) -> list[Equation]:
        if before is None or taxed is None:
            return []
        say, subsidy = self.voice.say, self.unit.subsidy
        times = [TIMES, Token(say("common.kwh", kwh=kwh))] * bool(kwh)
        less = [MINUS, self._amount(subsidy, say("field.subsidy")), *times] * bool(subsidy)
        lines = [
            [
                self._amount(before, say("field.before_subsidy" if subsidy else "appendix.before_tax")),
                TIMES,
                Token(str(TAX), say("constant.tax")),
                *less,
            ],
            [self._amount(with_tax(before), note=say("appendix.rounding_floor")), *less],
            *[[self._amount(taxed)]] * bool(subsidy),
        ]
        return [Equation(say("appendix.with_tax"), lines)]

    def _in_one(self) -> list[Equation]:
        """A unit of one term is that term's last step, less the subsidy."""
        say, (*earlier, last) = self.voice.say, self._steps(self.inside)
        earlier += self._subsidy_before_tax()
        if self.unit.subsidy:
            last.lines[0].extend([MINUS, Token(self.voice.say("field.subsidy"))] * (len(last.lines) > 1))
            last.lines[-1].extend(self._less([]))
            last.lines.append([self._amount(self.unit.unit, per_kwh=True)])
        # In a notice of 燃料費等調整単価, fuel alone is still 燃料費調整単価.
        name = say("field.unit")
        name = say("name.fuel") if self.unit.basis and name == say("name.several") else name
        return [*earlier, Equation(name, last.lines)]

    def _added_up(self) -> list[Equation]:
        unit, say = self.unit, self.voice.say
        equations = self._steps(self.inside) + self._subsidy_before_tax()
        line = _sum([[self._amount(term.amount, self.voice.show(term.rule.title))] for term in self.inside])
        line += self._less([])
        result = self._amount(unit.unit, note=say("term.round_once") * self.tariff.round_once, per_kwh=True)
        return [*equations, Equation(say("field.unit"), [line, [result]])]

    def equations(self) -> list[Equation]:
        unit = self.unit
        alone = len(self.inside) == 1 and self.inside[0].rule.standing and not unit.at("relief")
        total = self._in_one() if alone and not self.tariff.round_once else self._added_up()
        taxed = self._with_tax(unit.before_subsidy, unit.unit_with_tax)
        return total + taxed + self._steps(unit.at("beside", "apart"))

    def block_equation(self) -> list[Equation]:
        voice, block = self.voice, self.unit.block
        if block is None:
            return []
        less = self._less([TIMES, Token(voice.say("common.kwh", kwh=block.kwh))])
        formula = _sum([self._line(term.rule.block_expression(term, block.kwh)) for term in self.inside])
        if self.tariff.round_once:
            amounts = [self._amount(block.before_subsidy, note=voice.say("term.round_once"))]
        else:
            rounded = voice.say("appendix.rounding")
            amounts = _sum(
                [
                    [self._amount(t.share(block.kwh), note=rounded * (t.result.block is not None))]
                    for t in self.inside
                ]
            )
        name = voice.say("unit.discounts" if self.unit.at("relief") else "field.subsidy")
        lines = [formula + [MINUS, Token(name)] * bool(less), amounts + less]
        lines += [[self._amount(block.amount)]] * (len(lines[-1]) > 1)
        equation = Equation(voice.say("appendix.block", kwh=block.kwh), lines)
        return [equation, *self._with_tax(block.before_subsidy, block.with_tax, block.kwh)]
