"""Figures that the user states, against the calculation."""

import dataclasses
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal

from nencho._assemble.gaps import Unknown
from nencho._assemble.release import Assembled
from nencho._base.i18n import _, language
from nencho._base.month import Month
from nencho._base.plain import NOT_IN_JSON
from nencho._base.problems import Problem, Report, suggestion
from nencho._calculate.bill import monthly_bill
from nencho._calculate.columns import bill_pair, unit_line
from nencho._catalogue.catalogue import version_before
from nencho._catalogue.terms import plan_rates
from nencho._compare import figures as flat
from nencho._compare.slips import slips
from nencho._model.figure_fields import Meaning
from nencho._model.figures import Bill, Unit
from nencho._read.sheets.expected import Expected
from nencho._read.wording import shipped_wording

_Guess = tuple[str, str, flat.FieldValues]


@dataclass(frozen=True)
class Mismatch:
    """`difference` is expected − computed. `slip` is the code of a known slip that explains it."""

    month: Month
    id: str
    field: str
    expected: Decimal
    computed: Decimal
    difference: Decimal
    slip: str | None
    explanation: str | None
    file: str | None
    line: int | None
    sheet: str | None = None
    certain: bool = False
    """Whether several figures agree on the slip. One figure can match by chance."""
    meaning: Meaning = dataclasses.field(kw_only=True, repr=False, metadata=NOT_IN_JSON)

    def problem(self) -> Problem:
        amounts = {"expected": self.expected, "computed": self.computed, "difference": self.difference}
        message = _("expected {expected:,f}, computed {computed:,f}, difference {difference:+,f}", **amounts)
        message += f" ({self.explanation})" if self.explanation else ""
        field = (
            shipped_wording("ja").get(f"field.{self.field}", self.field) if language() == "ja" else self.field
        )
        sheet = f"[{self.sheet}] " if self.sheet else ""
        return Problem(message, self.file, self.line, f"{sheet}{self.month} {self.id} {field}")


def _price_guesses(made: Assembled, month: Month) -> Iterator[_Guess]:
    for other in (month.shift(-1), month.shift(1)):
        with suppress(Unknown):
            explanation = _("the fuel prices of {month} were used", month=other)
            yield "neighbouring-prices", explanation, flat.price_values(made.facts.prices(other))


def _unit_guesses(made: Assembled, key: str, month: Month) -> Iterator[_Guess]:
    line = made.release.units[key]
    for unit in filter(None, (line.current, line.previous)):
        if unit.inputs.month == month:
            after = {
                "before_subsidy": unit.unit,
                "block_before_subsidy": unit.block.amount if unit.block else None,
            }
            yield (
                "after-subsidy",
                _("this is the figure after the subsidy, given as the one before it"),
                after,
            )
        for slip in slips(unit, made.facts, made.references[key]):
            a, b = (slip.unit, line.previous) if unit is line.current else (line.current, slip.unit)
            own = flat.unit_values(slip.unit) if unit.inputs.month == month else {}
            yield slip.code, slip.explanation, own | flat.unit_differences(unit_line(key, None, a, b))


def _wrong_bills(made: Assembled, bill: Bill, unit: Unit, unit_key: str) -> Iterator[tuple[str, str, Bill]]:
    for slip in slips(unit, made.facts, made.references[unit_key]):
        yield slip.code, slip.explanation, monthly_bill(bill.inputs, slip.unit)
    rates, plans = bill.inputs.rates, made.facts.catalogue.plans
    if rates and (version := version_before(plans[rates.plan].versions, rates.version)):
        older = monthly_bill(replace(bill.inputs, rates=plan_rates(rates.plan, version)), unit)
        explanation = _("the previous version ({version}) was used", version=version.first_month)
        yield "previous-version", explanation, older


def _bill_guesses(made: Assembled, key: str, month: Month) -> Iterator[_Guess]:
    for line, pair in ((line, pair) for name, line, pair in flat.bill_pairs(made.release) if name == key):
        for bill, unit in ((pair.current, line.current), (pair.previous, line.previous)):
            for code, explanation, wrong in _wrong_bills(made, bill, unit, line.key) if bill and unit else ():
                a, b = (wrong, pair.previous) if bill is pair.current else (pair.current, wrong)
                own = flat.bill_values(wrong) if unit and unit.inputs.month == month else {}
                yield code, explanation, own | flat.bill_differences(bill_pair(a, b))


def guesses(made: Assembled, name: str, month: Month) -> list[_Guess]:
    """Each known slip's code and explanation, and the figures that it would give this id."""
    found = list(_bill_guesses(made, name, month))
    if name in made.release.units:
        found += _unit_guesses(made, name, month)
    if name == flat.PRICES:
        found += _price_guesses(made, month)
    return found


def _explain(made: Assembled, stated: Expected, value: Decimal) -> tuple[str | None, str | None]:
    fitting = [
        (code, explanation)
        for code, explanation, values in guesses(made, stated.id, stated.month)
        if values.get(stated.field) == value
    ]
    if not fitting:
        return None, None
    # A one-sen slip can have two explanations; the clerk needs both.
    return fitting[0][0], " / ".join(dict.fromkeys(explanation for _code, explanation in fitting))


def _weighed(mismatch: Mismatch, everything: list[Mismatch]) -> Mismatch:
    """A slip is a fact if it explains several figures, and most of those that are wrong in the month."""
    if mismatch.slip is None:
        return mismatch
    peers = [each for each in everything if each.month == mismatch.month and not each.meaning.is_difference]
    agreeing = [each for each in peers if each.slip == mismatch.slip]
    # The terms of one unit follow from each other, so they count once.
    several = len({(each.id, each.meaning.measure) for each in agreeing}) > 1
    if several and 2 * len(agreeing) > len(peers):
        return replace(mismatch, certain=True)
    return replace(mismatch, explanation=_("it may be that {slip}", slip=mismatch.explanation))


def mismatches(made: Assembled, expected: list[Expected]) -> tuple[Mismatch, ...]:
    """A stated figure that the release does not have is an error, never a pass."""
    computed, report, found = {f.key: f for f in flat.figures(made.release, trends=True)}, Report(), []
    for stated in expected:
        key = (stated.month, stated.id, stated.field)
        if key not in computed:
            depth = next(n for n in (2, 1, 0) if any(known[:n] == key[:n] for known in computed))
            valid = dict.fromkeys(known[depth] for known in computed if known[:depth] == key[:depth])
            absent = _('this release has no figure for "{name}".', name=key[depth])
            report.error(stated.place, f"{absent} {suggestion(key[depth], valid)}")
            continue
        # A notice may print the subsidy with or without ▲.
        value = abs(stated.value) if stated.field in ("subsidy", "subsidy_amount") else stated.value
        if value != computed[key].value:
            amounts = (value, computed[key].value, value - computed[key].value)
            found.append(
                Mismatch(
                    *key,
                    *amounts,
                    *_explain(made, stated, value),
                    stated.place.file,
                    stated.place.line,
                    stated.sheet,
                    meaning=computed[key].meaning,
                )
            )
    report.finish()
    return tuple(_weighed(mismatch, found) for mismatch in found)
