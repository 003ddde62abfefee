"""A past month's working as the rows of a table, in the language of the moment."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from nencho._base.i18n import language
from nencho._compare.figures import unit_values
from nencho._compose.voice import Voice
from nencho._model.figure_fields import FIXED_FIELDS
from nencho._model.figures import Unit
from nencho._model.measures import Measure
from nencho._model.rule import Term
from nencho._model.steps import Operand, Step


@dataclass(frozen=True)
class WorkingRow:
    field: str
    name: str
    """Empty for a figure that is no term's. The app has its own words for those."""
    value: Decimal | None
    measure: Measure
    working: tuple[str, ...] = ()
    is_announced: bool = False
    """Whether a notice may give it as the amount to pay."""


def _operand(voice: Voice, operand: Operand | str) -> str:
    if isinstance(operand, str):
        return operand
    value = voice.show(operand.value)
    return value if operand.over is None else f"{value} ÷ {voice.show(operand.over)}"


def _expression(voice: Voice, step: Step) -> str:
    text = " ".join(_operand(voice, operand) for operand in step.expression)
    return text.replace("（ ", "（").replace(" ）", "）")


def _working(voice: Voice, term: Term) -> tuple[str, ...]:
    """A line for each figure on the way, and then the expression that gives the amount."""
    *earlier, last = term.steps
    lines = [f"{voice.show(step.name)} {_operand(voice, step.result)}" for step in earlier]
    if basis := term.rule.basis(term):
        lines.append(f"{voice.say('field.average_fuel_price')} {voice.yen(basis.average)}")
    return tuple(filter(None, [*lines, _expression(voice, last)]))


def _term_rows(voice: Voice, terms: list[Term], *, announced: bool = False) -> Iterator[WorkingRow]:
    """A term with several amounts, such as time bands, has a step for each."""
    for term in terms:
        amounts = {field: figure for field, figure in term.published.items() if figure.charged}
        steps = term.steps
        for index, (field, figure) in enumerate(amounts.items()):
            has_own_step = 1 < len(amounts) == len(steps)
            working = (_expression(voice, steps[index]),) if has_own_step else _working(voice, term)
            yield WorkingRow(field, voice.show(figure.name), figure.value, figure.measure, working, announced)


def _totals(unit: Unit, *fields: str) -> list[WorkingRow]:
    values = unit_values(unit)
    return [
        WorkingRow(field, "", values[field], FIXED_FIELDS[field].measure, is_announced=True)
        for field in fields
    ]


def working_rows(unit: Unit) -> list[WorkingRow]:
    """Each term, the subsidy and the unit; then the block, and whatever stands beside the unit."""
    voice = Voice.shipped(language())
    tariff = unit.inputs.tariff
    is_reduced = bool(unit.subsidy or unit.at("relief"))
    rows = list(_term_rows(voice, unit.at("inside")))
    if is_reduced:
        rows += _totals(unit, "before_subsidy")
    rows.append(WorkingRow("subsidy", "", 0 - unit.deducted, FIXED_FIELDS["subsidy"].measure))
    rows += _term_rows(voice, unit.at("relief"))
    rows += _totals(unit, "unit")
    if tariff.before_tax:
        rows += _totals(unit, "unit_with_tax")
    if tariff.block_kwh:
        rows += _totals(unit, "block_before_subsidy", "block") if is_reduced else _totals(unit, "block")
    if tariff.block_kwh and tariff.before_tax:
        rows += _totals(unit, "block_with_tax")
    return [*rows, *_term_rows(voice, unit.at("beside", "apart"), announced=True)]
