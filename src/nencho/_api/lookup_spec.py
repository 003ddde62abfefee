"""A look-up's options, laid over an optional profile as a spec of one section."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from nencho._api.arguments import Amount, StrPath, option_node, read_argument
from nencho._assemble.facts import Facts
from nencho._assemble.gap_errors import report_gaps
from nencho._assemble.gaps import Gaps
from nencho._assemble.plausibility import check_possible
from nencho._assemble.unit_inputs import tariff_of, unit_inputs
from nencho._base.i18n import _, language
from nencho._base.problems import Place, Problem, Report
from nencho._calculate.terms import OPTION_INPUTS
from nencho._catalogue.catalogue import load_catalogue
from nencho._model.tariff import UnitInputs
from nencho._model.values import FUELS
from nencho._read.scalars import is_none, read_month
from nencho._read.schemas.fields import Reference, declared_number
from nencho._read.spec_files import load_spec
from nencho._review.concern import Concern
from nencho._review.evidence import EvidenceCheck
from nencho._review.misread_text import check_misread_text
from nencho._review.stated import check_stated_values
from nencho._review.term_inputs import check_options


def _read_inputs(typed: Mapping[str, Amount | None], report: Report) -> dict[str, Decimal]:
    """The terms' inputs by their option, each read as its kind declares it."""
    inputs = {}
    for option, value in typed.items():
        if value is not None:
            try:
                inputs[option] = declared_number(OPTION_INPUTS[option])(str(value))
            except ValueError as error:
                report.error(Place(field=option), str(error))
    return inputs


class Lookup:
    def __init__(
        self,
        month: str,
        profile: StrPath | None,
        section: dict[str, Any],
        options: Mapping[str, Amount | None],
        spot: Sequence[StrPath] = (),
        values: Mapping[str, Amount | None] = {},
    ) -> None:
        """`options` are the month's prices and levies, and `values` are for whichever term takes them."""
        self.report, self.month = Report(), read_argument("--month", month, read_month)
        given = {
            name: option_node(f"--{name}", value) for name, value in options.items() if value is not None
        }
        prices, subsidy = {fuel: given[fuel] for fuel in FUELS if fuel in given}, given.get("subsidy")
        by_month = {
            "fuel_prices": option_node("--crude, --lng, --coal", prices or None),
            "subsidies": subsidy
            if subsidy is None or is_none(str(subsidy))
            else {"low": subsidy, "high": subsidy},
            "surcharges": given.get("surcharge"),
        }
        over: dict[str, object] = {
            k: {self.month: value} for k, value in by_month.items() if value is not None
        }
        self._stated = set(over)
        over |= {"spot": option_node("--spot", list(spot) or None), "sections": [section]}
        self.loaded = load_spec(Path(profile) if profile else None, self.report, over=over)
        stated = _read_inputs(values, self.report)
        self.report.finish()
        spec = self.loaded.spec
        # A month spec given as the profile states `subsidy:` and `surcharge:` for its own month only.
        own = {"subsidies": spec.subsidy, "surcharges": spec.surcharge}
        update: dict[str, Any] = {
            key: {spec.month or self.month: value} | getattr(spec, key)
            for key, value in own.items()
            if value is not None
        }
        update |= {"subsidy": None, "surcharge": None, "issued": None, "language": language()}
        self.facts = Facts(
            spec.model_copy(update=update), load_catalogue(spec, self.report), self.month, stated
        )
        self.section = spec.sections[0]
        self.evidence = EvidenceCheck(self.facts)
        self.warn_of(check_misread_text([*self.loaded.misreadings, *self.facts.catalogue.misreadings]))

    def warn_of(self, concerns: Iterable[Concern]) -> None:
        self.report.warnings += [concern.finding() for concern in concerns]

    def _for_tariff(self, reference: Reference) -> Facts:
        """Options are for the months that the tariff takes, which need not be the billing month's."""
        spec, month = self.facts.spec, self.month
        tariff, update = tariff_of(self.facts, reference, month), dict[str, Any]()
        moves = [("subsidies", "subsidies", tariff.subsidy_shift)] if tariff.subsidy_shift else []
        moves += [("fuel_prices", "one_month_prices", -before) for before in tariff.fuel_windows if before]
        for key, target, shift in (move for move in moves if move[0] in self._stated):
            update[key] = {other: value for other, value in getattr(spec, key).items() if other != month}
            update[target] = update.get(target, getattr(spec, target)) | {
                month.shift(shift): getattr(spec, key)[month]
            }
        taken = {declared.option for rule in tariff.terms for declared in rule.takes}
        for option in self.facts.options:
            if option not in taken:
                self.report.warn(Place(field=option), _("{id} has no term that takes this", id=reference.id))
        update["sections"] = [self.section.model_copy(update={"tariffs": [reference]})]
        return replace(self.facts, spec=spec.model_copy(update=update))

    def unit_inputs(self, reference: Reference, unstated: Gaps | None = None) -> UnitInputs:
        facts = self._for_tariff(reference)
        check_possible(facts, self.report)
        self.warn_of(check_stated_values(facts))
        inputs = unit_inputs(facts, reference, self.month, unstated=unstated)
        self.warn_of(check_options(facts, inputs.tariff))
        self.warn_of(self.evidence.check_unit(reference, inputs))
        if any(given.evidence.grade == "approximate" for given in inputs.given.values()):
            self.report.warn(
                Place(),
                _("the fuel prices for {month} are approximate, and so is this result", month=self.month),
            )
        return inputs

    def finish(self, gaps: Gaps, strict: bool) -> tuple[Problem, ...]:
        report_gaps(gaps, self.loaded, self.report, options=True)
        self.warn_of(self.evidence.unverified(Place()))
        return self.report.finish(strict)
