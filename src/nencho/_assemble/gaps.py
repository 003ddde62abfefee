"""What is not known is never guessed. A gap says, as data, what is missing and what would supply it."""

from types import TracebackType

from nencho._assemble.names import input_name, term_name
from nencho._base.i18n import _
from nencho._base.light_data import LightData
from nencho._base.messages import Key, Named, joined, reworded
from nencho._base.month import Month
from nencho._base.problems import Place, suggestion
from nencho._model.declarations import Input
from nencho._model.rule import Rule
from nencho._model.values import FUELS, SUBSIDISED, Fuels

Keys = tuple[str, ...]
"""The keys that lead to a value in a spec."""


class Gap(LightData, kw_only=True):
    """A gap has either a `path` at which a spec can fill it, or the `place` of what has to be changed."""

    path: Keys = ()
    names: tuple[str, ...] = ()
    """The keys of the mapping to write at `path`. Without any, one value is written there."""
    pending_path: Keys = ()
    """The keys at which 未定 lets the month be built without it, if any."""
    options: tuple[str, ...] = ()
    """The options that supply it in a look-up."""
    place: Place | None = None

    def cause(self) -> str:
        raise NotImplementedError

    def hint(self) -> str:
        """What to note beside the blank."""
        return ""

    def option_list(self) -> str:
        return ", ".join(self.options)

    def value_to_write(self, blank: str = "…") -> str:
        """The YAML that follows the keys, with `blank` for each value."""
        if not self.names:
            return blank
        return "{" + ", ".join(f"{name}: {blank}" for name in self.names) + "}"


class MissingPrices(Gap, kw_only=True):
    month: Month
    one_month: bool
    """Whether they are the prices of that one month of the statistics, and not a billing month's averages."""
    approximate: Fuels | None
    """The catalogue's approximate ones, if it has any."""
    names: tuple[str, ...] = FUELS
    options: tuple[str, ...] = tuple(f"--{fuel}" for fuel in FUELS)

    def cause(self) -> str:
        month = _("the single month {month}", month=self.month) if self.one_month else self.month
        if self.approximate:
            return _(
                "The catalogue's fuel prices for {month} are approximate: crude oil {crude:,f}, LNG {lng:,f} "
                "and coal {coal:,f} come from statistics that were revised later, and stay approximate if "
                "you type them in. A release needs those first published, which the area's utility printed "
                "in its own notice.",
                month=month,
                **self.approximate.named(),
            )
        return _("The fuel prices for {month} are not known.", month=month)


class MissingSubsidy(Gap, kw_only=True):
    month: Month
    names: tuple[str, ...] = SUBSIDISED
    options: tuple[str, ...] = ("--subsidy",)

    def cause(self) -> str:
        return _("The subsidy for {month} is not known.", month=self.month)

    def hint(self) -> str:
        return _("yen per kWh; with no subsidy, write none in place of the braces")


class MissingSurcharge(Gap, kw_only=True):
    month: Month
    options: tuple[str, ...] = ("--surcharge",)

    def cause(self) -> str:
        return _("The renewable surcharge for {month} is not known.", month=self.month)

    def hint(self) -> str:
        return _("yen per kWh")


def _named(rule: Rule) -> Named:
    return Named.of(rule.id, term_name(rule))


class MissingExtra(Gap, kw_only=True):
    """The amount of one of the seller's extra terms."""

    rule: Rule
    month: Month

    def cause(self) -> str:
        return _("The extra term {name} for {month} is not known.", name=_named(self.rule), month=self.month)

    def hint(self) -> str:
        return {"kwh": _("yen per kWh"), "kw": _("yen per kW"), "contract": _("yen per contract")}[
            self.rule.per
        ]


class MissingInputs(Gap, kw_only=True):
    """The inputs of one term of a tariff."""

    tariff: str
    rule: Rule
    month: Month
    input: Input
    """The one that the message names."""
    from_spot: bool = False
    """Whether JEPX files would supply them."""

    def cause(self) -> str:
        what = input_name(self.rule, self.input.name)
        return _(
            "The {what} of {id} for {month} is not known.", what=what, id=Key(self.tariff), month=self.month
        )

    def hint(self) -> str:
        if self.from_spot:
            return _("yen per kWh; or name JEPX files under spot:")
        return _("or 未定 if it is not fixed yet")

    def option_list(self) -> str:
        listed = super().option_list()
        if not self.from_spot:
            return listed
        return f"{listed} / --spot" if listed else "--spot"


class MissingSpotPrices(Gap, kw_only=True):
    """The JEPX files lack a day or a slot of a term's window."""

    message: str
    """The sheet reader's error, which keeps the files and days that it names."""
    instead: MissingInputs
    """What the spec can state in the files' place."""

    def cause(self) -> str:
        return reworded(self.message)


class UnknownInput(Gap, kw_only=True):
    """A spec states an input that the term does not take."""

    name: str
    rule: Rule

    def cause(self) -> str:
        valid = [declared.name for declared in self.rule.takes]
        return joined(" ", [_('"{text}" is not valid here.', text=self.name), suggestion(self.name, valid)])


class NoVersion(Gap, kw_only=True):
    id: str
    month: Month
    span: str
    """The months that its versions cover."""
    of_plan: bool = False

    def cause(self) -> str:
        cause = _(
            "{id} has no version for {month}; its versions cover {span}",
            id=Key(self.id),
            month=self.month,
            span=self.span,
        )
        if self.of_plan:
            return joined(". ", [cause, _("Add a version, or state charge_before_adjustment")])
        return cause


class NoRuleBeforeTax(Gap, kw_only=True):
    tariff: str
    term: str
    month: Month

    def cause(self) -> str:
        return _(
            "no rule is known for the term {term} before tax, which {id} has in {month}; "
            "drop it, or replace it with a stated one",
            term=Key(self.term),
            id=Key(self.tariff),
            month=self.month,
        )


class Unknown(Exception):
    """A look-up met gaps."""

    def __init__(self, *gaps: Gap) -> None:
        self.gaps = gaps


class Gaps(list[Gap]):
    """`with gaps:` keeps what a look-up found missing and goes on, so that all is reported at once."""

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> bool:
        if isinstance(error, Unknown):
            self.extend(error.gaps)
        return isinstance(error, Unknown)

    def raise_if_any(self) -> None:
        if self:
            raise Unknown(*self)
