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
from nencho._base.month import Month
from nencho._base.problems import Place, Problem, Report
from nencho._calculate.terms import OPTION_INPUTS
from nencho._calculate.unit import unit_price
from nencho._catalogue.catalogue import load_catalogue
from nencho._model.tariff import Tariff, UnitInputs
from nencho._model.values import FUELS
from nencho._read.scalars import is_none, read_month
from nencho._read.schemas.fields import Reference, declared_number
from nencho._read.schemas.spec import Spec
from nencho._read.spec_files import load_spec
from nencho._review.concern import Concern
from nencho._review.evidence import EvidenceCheck
from nencho._review.input_moves import check_unit_inputs
from nencho._review.misread_text import check_misread_text
from nencho._review.stated import check_stated_values
from nencho._review.term_inputs import check_options, typed_inputs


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


def _as_spec_keys(options: Mapping[str, Amount | None], month: Month) -> dict[str, object]:
    """The options for the month's prices and levies, as a spec would state them."""
    nodes = {name: option_node(f"--{name}", value) for name, value in options.items() if value is not None}
    keys: dict[str, object] = {}
    if prices := {fuel: nodes[fuel] for fuel in FUELS if fuel in nodes}:
        keys["fuel_prices"] = {month: option_node("--crude, --lng, --coal", prices)}
    if "subsidy" in nodes:
        subsidy = nodes["subsidy"]
        keys["subsidies"] = {month: subsidy if is_none(str(subsidy)) else {"low": subsidy, "high": subsidy}}
    if "surcharge" in nodes:
        keys["surcharges"] = {month: nodes["surcharge"]}
    return keys


def _as_profile(spec: Spec, month: Month) -> Spec:
    """The spec as it holds for any month, in the user's language.

    A month spec that is given as the profile states `subsidy:` and `surcharge:` for its own month only.
    """
    own_month = spec.month or month
    update: dict[str, Any] = {"subsidy": None, "surcharge": None, "issued": None, "language": language()}
    if spec.subsidy is not None:
        update["subsidies"] = {own_month: spec.subsidy} | spec.subsidies
    if spec.surcharge is not None:
        update["surcharges"] = {own_month: spec.surcharge} | spec.surcharges
    return spec.model_copy(update=update)


def _without(by_month: dict[Month, Any], month: Month) -> dict[Month, Any]:
    return {other: value for other, value in by_month.items() if other != month}


class Lookup:
    """What `unit` and `bill` look their values up in. It gathers errors and warnings until `finish`."""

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
        self.report = Report()
        self.month = read_argument("--month", month, read_month)
        stated = _as_spec_keys(options, self.month)
        self._stated_keys = set(stated)
        over = stated | {"spot": option_node("--spot", list(spot) or None), "sections": [section]}
        self.loaded = load_spec(Path(profile) if profile else None, self.report, over=over)
        inputs = _read_inputs(values, self.report)
        self.report.finish()
        spec = self.loaded.spec
        catalogue = load_catalogue(spec, self.report)
        self.facts = Facts(_as_profile(spec, self.month), catalogue, self.month, inputs)
        self.section = spec.sections[0]
        self.evidence = EvidenceCheck(self.facts)
        self.warn_of(check_misread_text([*self.loaded.misreadings, *self.facts.catalogue.misreadings]))

    def warn_of(self, concerns: Iterable[Concern]) -> None:
        self.report.warnings += [concern.finding() for concern in concerns]

    def _moved_options(self, tariff: Tariff) -> dict[str, Any]:
        """The keys of the spec that change when the options move to the months that the tariff takes.

        A tariff may take another month's subsidy, or the fuel prices of single months.
        """
        spec = self.facts.spec
        month = self.month
        moved: dict[str, Any] = {}
        if tariff.subsidy_shift and "subsidies" in self._stated_keys:
            subsidy = {month.shift(tariff.subsidy_shift): spec.subsidies[month]}
            moved["subsidies"] = _without(spec.subsidies, month) | subsidy
        single_months = [month.shift(-before) for before in tariff.fuel_windows if before]
        if single_months and "fuel_prices" in self._stated_keys:
            prices = dict.fromkeys(single_months, spec.fuel_prices[month])
            moved["fuel_prices"] = _without(spec.fuel_prices, month)
            moved["one_month_prices"] = spec.one_month_prices | prices
        return moved

    def _warn_of_unused_options(self, tariff: Tariff) -> None:
        taken = {declared.option for rule in tariff.terms for declared in rule.takes}
        for option in self.facts.options:
            if option not in taken:
                self.report.warn(Place(field=option), _("{id} has no term that takes this", id=tariff.id))

    def _for_tariff(self, reference: Reference) -> Facts:
        """The facts of a spec that has this one tariff, with the options stated where it looks for them."""
        tariff = tariff_of(self.facts, reference, self.month)
        self._warn_of_unused_options(tariff)
        section = self.section.model_copy(update={"tariffs": [reference]})
        update = self._moved_options(tariff) | {"sections": [section]}
        return replace(self.facts, spec=self.facts.spec.model_copy(update=update))

    def unit_inputs(self, reference: Reference, unstated: Gaps | None = None) -> UnitInputs:
        facts = self._for_tariff(reference)
        check_possible(facts, self.report)
        self.warn_of(check_stated_values(facts))
        inputs = unit_inputs(facts, reference, self.month, unstated=unstated)
        self.warn_of(check_options(facts, inputs.tariff))
        if not facts.options and (typed := typed_inputs(facts)):
            self.warn_of(check_unit_inputs(facts, reference, unit_price(inputs), typed))
        self.warn_of(self.evidence.check_unit(reference, inputs))
        if any(given.evidence.grade == "approximate" for given in inputs.given.values()):
            self.report.warn(
                Place(),
                _("the fuel prices for {month} are approximate, and so is this result", month=self.month),
            )
        return inputs

    def finish(self, gaps: Gaps, strict: bool) -> tuple[Problem, ...]:
        """Raise the errors and the gaps, or else return the warnings."""
        report_gaps(gaps, self.loaded, self.report, options=True)
        self.warn_of(self.evidence.unverified(Place()))
        return self.report.finish(strict)
