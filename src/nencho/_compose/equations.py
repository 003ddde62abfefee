"""One unit's derivation: the weighted sum and the formulas, with their numbers."""

from decimal import Decimal

from nencho._base.light_data import LightData
from nencho._calculate.rounding import TAX
from nencho._calculate.unit import with_tax
from nencho._compose.fuel_tables import price_cell
from nencho._compose.parts import Cell, Notes
from nencho._compose.voice import Voice
from nencho._model.figures import Block, Unit
from nencho._model.measures import FUEL_MEASURES
from nencho._model.rule import Term
from nencho._model.steps import Basis, Expression, Operand, Step
from nencho._model.values import FUELS


class Token(LightData):
    """A number under its label, over a denominator if it is a fraction; or an operator."""

    text: str
    label: str = ""
    over: str = ""
    marks: str = ""


class Equation(LightData):
    name: str
    lines: list[list[Token]]
    """Each follows an equals sign; the last is the result."""


class Addend(LightData):
    """One fuel's price times its weight."""

    label: str
    price: Cell
    weight: str
    symbol: str
    marks: str


class WeightedSum(LightData):
    """平均燃料価格 as a sum: `total` is cut to the yen, and `average` is rounded to the hundred."""

    addends: list[Addend]
    total: Cell
    average: Cell


PLUS, MINUS, TIMES, DIVIDED = map(Token, "＋－×÷")


def weighted_sum(voice: Voice, basis: Basis, notes: Notes | None) -> WeightedSum:
    """With `notes`, each of α, β and γ has a note that explains it."""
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
    """The addends with a plus sign between them; 0 if there are none."""
    line: list[Token] = []
    for addend in addends:
        if line:
            line.append(PLUS)
        line += addend
    return line or [Token("0")]


class Derivation:
    """The steps of whatever terms a unit has, then their sum.

    Notes are numbered in the order in which the tokens are made.
    """

    def __init__(self, voice: Voice, unit: Unit, notes: Notes) -> None:
        self.voice = voice
        self.unit = unit
        self.notes = notes
        self.tariff = unit.inputs.tariff
        self.inside = unit.at("inside")

    def equations(self) -> list[Equation]:
        """The unit, the unit with tax, and the terms outside it."""
        unit = self.unit
        equations = self._as_its_only_term() if self._is_one_term() else self._as_a_sum()
        equations += self._with_tax(unit.before_subsidy, unit.unit_with_tax)
        return equations + self._term_equations(unit.at("beside", "apart"))

    def block_equations(self) -> list[Equation]:
        """The adjustment for a minimum charge's block, if the tariff has one."""
        block = self.unit.block
        if block is None:
            return []
        say = self.voice.say
        deductions = self._deductions(block.kwh)
        formula = _sum([self._line(term.rule.block_expression(term, block.kwh)) for term in self.inside])
        if deductions:
            formula += [MINUS, Token(say("unit.discounts" if self.unit.at("relief") else "field.subsidy"))]
        amounts = self._block_amounts(block) + deductions
        lines = [formula, amounts]
        if len(amounts) > 1:
            lines.append([self._amount(block.amount)])
        equation = Equation(say("appendix.block", kwh=block.kwh), lines)
        return [equation, *self._with_tax(block.before_subsidy, block.with_tax, block.kwh)]

    def _is_one_term(self) -> bool:
        if len(self.inside) != 1 or self.unit.at("relief") or self.tariff.round_once:
            return False
        return self.inside[0].rule.standing

    def _as_its_only_term(self) -> list[Equation]:
        """A unit of one term is that term's last step, less the subsidy."""
        say = self.voice.say
        *earlier, last = self._term_equations(self.inside)
        earlier += self._subsidy_before_tax()
        lines = last.lines
        if self.unit.subsidy:
            has_formula = len(lines) > 1
            if has_formula:
                lines[0] += [MINUS, Token(say("field.subsidy"))]
            lines[-1] += self._deductions()
            lines.append([self._amount(self.unit.unit, per_kwh=True)])
        name = say("field.unit")
        if self.unit.basis and name == say("name.several"):
            # In a notice of 燃料費等調整単価, fuel alone is still 燃料費調整単価.
            name = say("name.fuel")
        return [*earlier, Equation(name, lines)]

    def _as_a_sum(self) -> list[Equation]:
        """Each term's steps, then the terms added up, less the subsidy."""
        say = self.voice.say
        equations = self._term_equations(self.inside) + self._subsidy_before_tax()
        line = _sum([[self._amount(term.amount, self.voice.show(term.rule.title))] for term in self.inside])
        line += self._deductions()
        note = say("term.round_once") if self.tariff.round_once else ""
        result = self._amount(self.unit.unit, note=note, per_kwh=True)
        return [*equations, Equation(say("field.unit"), [line, [result]])]

    def _block_amounts(self, block: Block) -> list[Token]:
        """Each term's part of the block; or their sum, where only that is rounded."""
        say = self.voice.say
        if self.tariff.round_once:
            return [self._amount(block.before_subsidy, note=say("term.round_once"))]
        addends = []
        for term in self.inside:
            note = "" if term.result.block is None else say("appendix.rounding")
            addends.append([self._amount(term.share(block.kwh), note=note)])
        return _sum(addends)

    def _deductions(self, kwh: int = 0) -> list[Token]:
        """Any relief, then the subsidy, each after a minus sign: for 1 kWh, or times a block's `kwh`."""
        voice = self.voice
        line = []
        for term in self.unit.at("relief"):
            amount = None if term.amount is None else -term.amount
            line += [MINUS, self._amount(amount, voice.show(term.rule.title)), *self._times(kwh)]
        if self.unit.subsidy:
            label = voice.say("field.subsidy_before_tax" if self.tariff.before_tax else "field.subsidy")
            note = ""
            if not kwh and not self.tariff.before_tax:
                note = voice.say("appendix.subsidy", amount=voice.rate(voice.discount(self.unit.subsidy)))
            line += [MINUS, self._amount(self.unit.deducted, label, note, per_kwh=not kwh), *self._times(kwh)]
        return line

    def _subsidy_before_tax(self) -> list[Equation]:
        if not self.unit.subsidy_before_tax:
            return []
        say = self.voice.say
        line = [self._amount(self.unit.subsidy, say("field.subsidy")), DIVIDED, self._tax()]
        result = self._amount(self.unit.deducted, note=say("appendix.rounding_up"), per_kwh=True)
        return [Equation(say("field.subsidy_before_tax"), [line, [result]])]

    def _with_tax(self, before_tax: Decimal | None, taxed: Decimal | None, kwh: int = 0) -> list[Equation]:
        """From the amount before tax and subsidy to the one that is billed: for 1 kWh, or for a block."""
        if before_tax is None or taxed is None:
            return []
        say = self.voice.say
        subsidy = self.unit.subsidy
        label = say("field.before_subsidy" if subsidy else "appendix.before_tax")
        lines = [
            [self._amount(before_tax, label), TIMES, self._tax()],
            [self._amount(with_tax(before_tax), note=say("appendix.rounding_floor"))],
        ]
        if subsidy:
            deduction = [MINUS, self._amount(subsidy, say("field.subsidy")), *self._times(kwh)]
            lines = [line + deduction for line in lines]
            lines.append([self._amount(taxed)])
        return [Equation(say("appendix.with_tax"), lines)]

    def _term_equations(self, terms: list[Term]) -> list[Equation]:
        """An equation for each step. The seller's extra terms are amounts with nothing to derive."""
        return [self._equation(step) for term in terms if not term.rule.extra for step in term.steps]

    def _equation(self, step: Step) -> Equation:
        lines = [self._line(step.expression)] if step.expression else []
        lines.append([self._operand(step.result)])
        return Equation(self.voice.show(step.name), lines)

    def _line(self, expression: Expression) -> list[Token]:
        return [Token(part) if isinstance(part, str) else self._operand(part) for part in expression]

    def _operand(self, operand: Operand) -> Token:
        show = self.voice.show
        return Token(
            text=show(operand.value),
            label=show(operand.label or ""),
            over=show(operand.over or ""),
            marks=self.notes.mark(*map(show, operand.notes)),
        )

    def _amount(
        self, value: Decimal | None, label: str = "", note: str = "", *, per_kwh: bool = False
    ) -> Token:
        """An amount in yen and sen, or 未定."""
        if value is None:
            text = self.voice.say("term.pending")
        elif per_kwh:
            text = self.voice.say("common.per_kwh", amount=self.voice.rate(value))
        else:
            text = self.voice.rate(value)
        return Token(text, label, marks=self.notes.mark(note))

    def _times(self, kwh: int) -> list[Token]:
        """`× 15kWh` for a block, and nothing for a unit."""
        return [TIMES, Token(self.voice.say("common.kwh", kwh=kwh))] if kwh else []

    def _tax(self) -> Token:
        return Token(str(TAX), self.voice.say("constant.tax"))
