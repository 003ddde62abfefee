"""The constants that a tariff or plan has in force in a month, as tables for a clerk to read."""

from collections.abc import Iterator

from nencho._app.constant_fields import in_words
from nencho._app.fields import ConstantRow, ConstantTable, grouped_digits
from nencho._app.formula_form import term_title
from nencho._app.words import measure_label, month_name, say
from nencho._base.month import Month
from nencho._model.measures import YEN_PER_KWH
from nencho._workspace.checklist import PlanToCheck
from nencho._workspace.formulas import Formula, FormulaTerm
from nencho._workspace.term_keys import BLOCK_UNIT, ConstantKey, constant_keys, monthly_keys

_PLAN_UNITS = {
    "fixed_charge": "unit.yen",
    "covers_kwh": "unit.usage",
    "amperes": "unit.amperes",
    "debit_discount": "unit.yen",
}


def _row(key: ConstantKey, term: FormulaTerm, name: str, text: str) -> ConstantRow:
    shown = in_words(key, text)
    is_number = key.shape in ("number", "cap", "by_month") and shown == text
    unit = measure_label(key.measure) if is_number else ""
    return ConstantRow(name, grouped_digits(shown), unit, inferred=key.top in term.inferred)


def _listed_months(key: ConstantKey, term: FormulaTerm, month: Month) -> Iterator[ConstantRow]:
    """A constant that is listed by month, from last month on."""
    for dotted, text in sorted(term.values.items()):
        top, _dot, listed = dotted.partition(".")
        if top == key.dotted and listed >= month.shift(-1):
            yield _row(key, term, say("terms.of_month", month=month_name(listed)), text)


def _term_rows(formula: Formula, term: FormulaTerm, month: Month) -> Iterator[ConstantRow]:
    for key in constant_keys(term.kind):
        if key.shape == "by_month":
            yield from _listed_months(key, term, month)
        elif key.dotted in term.values and (formula.block_kwh or key.dotted != BLOCK_UNIT):
            yield _row(key, term, key.name, term.values[key.dotted])
    for key in monthly_keys(term.kind, term.values, month):
        yield ConstantRow(key.name, say("checks.typed_monthly"))
    if term.position == "beside":
        yield ConstantRow(say("terms.position"), say("position.beside"))


def _whole_rows(formula: Formula) -> Iterator[ConstantRow]:
    if formula.block_kwh:
        yield ConstantRow(say("terms.block_kwh"), formula.block_kwh, say("unit.usage"))
    if formula.round_once:
        yield ConstantRow(say("terms.round_once"), say("terms.round_once_true"))


def term_tables(formula: Formula, terms: tuple[FormulaTerm, ...], month: Month) -> list[ConstantTable]:
    """What holds for the formula as a whole is listed with its first term."""
    tables = []
    for term in terms:
        assert term.entry
        rows = list(_term_rows(formula, term, month))
        if formula.terms and term is formula.terms[0]:
            rows += _whole_rows(formula)
        tables.append(ConstantTable(term_title(term), rows, term.entry.source, formula.start_of(term)))
    return tables


def plan_table(plan: PlanToCheck) -> ConstantTable:
    rates = plan.rates

    def row(key: str, name: str, value: object, unit: str) -> ConstantRow:
        inferred = not {key, "all"}.isdisjoint(rates.inferred)
        return ConstantRow(name, grouped_digits(str(value)), unit, inferred)

    rows = [
        row(key, say(f"rates.{key}"), rates.constants[key], say(unit))
        for key, unit in _PLAN_UNITS.items()
        if key in rates.constants
    ]
    for number, tier in enumerate(rates.constants["tiers"], 1):
        for key, unit in (("up_to", say("unit.usage")), ("rate", measure_label(YEN_PER_KWH))):
            if key in tier:
                rows.append(row("tiers", say(f"rates.{key}", number=number), tier[key], unit))
    return ConstantTable("", rows, rates.source, rates.first_month)
