"""The format of a month spec. A profile has the same keys."""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from nencho._base.i18n import _
from nencho._model.presentation import Amounts, Dates, Document, Export, Language, Minus, NoticeBlock
from nencho._read import fields as f
from nencho._read.catalogue_schema import Definitions, Prices, SubsidyRates
from nencho._read.nodes import Map, Text
from nencho._read.validate import Many, Strict, Words


class MarketPrice(Strict):
    shorthand = "price"
    price: f.SpotPrice | None = Field(None, description="平均市場価格 (円/kWh)")
    all_day: f.SpotPrice | None = None
    daytime: f.SpotPrice | None = None
    coefficient: f.Weight | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if (self.all_day is None) != (self.daytime is None) or None not in (self.price, self.all_day):
            raise ValueError(_("give either {one} or {other}", one="price", other="all_day + daytime"))
        return self


class ExtraTermEntry(Strict):
    name: Words
    inside: f.Flag = Field(description="Whether the term is part of the headline unit.")
    applies_to: Many[f.Id] = Field([], description="Tariff ids, areas or voltages; by default every tariff.")


class _OneOrKeyed(Strict):
    """One value for everything, or a mapping of values. The one value is kept under `all`."""

    @model_validator(mode="before")
    @classmethod
    def _wrap(cls, node: Any) -> Any:
        return {"by": node if isinstance(node, Map) else {"all": node}}

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": ["object", "string", "number"]}


class ExtraRates(_OneOrKeyed):
    by: dict[f.Id, f.PerKwh]


class StatedCharge(_OneOrKeyed):
    by: dict[f.Id, f.Charge]


class ModelBill(Strict):
    shorthand = "plan"
    plan: f.Ref | None = None
    id: f.Id | None = Field(
        None, description="The bill's id in check, diff and exports; by default the plan's."
    )
    name: Words | None = None
    tariff: f.Ref | None = Field(None, description="Which of the section's tariffs applies.")
    kwh: f.Kwh | None = None
    amperes: f.Amperes | None = None
    debit_discount: f.WholeYen | None = None
    charge_before_adjustment: StatedCharge | None = Field(
        None, description="Fixed and energy charges in yen, in place of the plan's rates; may be by month."
    )
    minimum_charge: f.Flag | None = Field(
        None, description="Without a plan: whether the tariff's block applies."
    )
    usage: Many[f.Kwh] = Field([], description="The kWh of the table by usage.")
    notes: Many[Words] = Field([])


class SectionEntry(Strict):
    heading: Words | None = None
    subheading: Words | None = None
    tariffs: Many[f.Ref] = Field([], description="Tariff ids, such as shikoku/low-regulated.")
    labels: dict[f.Id, Words] = Field({}, description="Row labels by tariff id.")
    model_bill: Many[ModelBill] = Field([])
    applied_for: f.Flag = Field(False, description="The tariff awaits approval: no column B, and caveats.")
    compare: f.Flag = Field(True, description="Whether to show last month as column B.")
    notes: Many[Words] = Field([], description="Standing notes under the unit table.")
    remarks: Many[Words] = Field([], description="Paragraphs that `next` does not carry over.")
    history_url: f.Link | None = None
    sections: list["SectionEntry"] = Field([])


class StyleEntry(Strict):
    minus: Annotated[Minus, f.choice(Minus, {"-": "−"})] = "▲"
    amounts: Annotated[Amounts, f.choice(Amounts)] = "yen-sen"
    dates: Annotated[Dates, f.choice(Dates, {"reiwa": "era", "令和": "era", "西暦": "western"})] = "era"
    subsidy_sign: f.Flag = Field(False, description="Write the subsidy as ▲2円50銭.")


class BrandEntry(Strict):
    logo: f.File | None = None
    colour: f.Colour = "#222222"
    accent: f.Colour | None = None
    font: f.File | None = None
    bold_font: f.File | None = None
    stylesheet: f.File | None = None


class ContactEntry(Strict):
    name: Words | None = None
    address: Words | None = None
    phone: f.Sentence | None = None
    hours: Words | None = None
    email: f.Email | None = None
    url: f.Link | None = None


class NoticeEntry(Strict):
    blocks: Many[Annotated[NoticeBlock, f.choice(NoticeBlock)]] | None = None
    trend_months: Annotated[int, f.whole(2, 39)] = 13
    trend_tariffs: Many[f.Ref] = Field([], description="By default the first tariff of each area.")


class PressEntry(Strict):
    minimum_charge_rows: f.Flag = False


class PdfEntry(Strict):
    tags: f.Flag = True
    archive: f.Flag = Field(False, description="Write the PDF/A variant.")


class FuelTrendEntry(Strict):
    name: Words
    months: Many[f.Number]
    average: f.Number | None = None
    previous_average: f.Number | None = None

    @model_validator(mode="after")
    def _three_months(self) -> Self:
        if len(self.months) != 3:
            raise ValueError(_("months needs three values, one for each month of the averaging period"))
        return self


class CorrectionEntry(Strict):
    issued: f.ADate | None = None
    reason: Words | None = None


class Rewording(Strict):
    """A sentence for whichever edition is built, or one for each; `""` leaves the sentence out."""

    shorthand = "ja"
    ja: f.Phrase | None = None
    en: f.Phrase | None = None

    @classmethod
    def expand(cls, text: Text) -> Any:
        return {"ja": text, "en": text}


class Spec(Definitions):
    """A nencho month spec or profile."""

    profile: f.File | None = Field(None, description="A file with everything that does not change monthly.")
    month: f.AMonth | None = Field(None, description="The billing month (○月分).")
    issued: f.ADate | None = Field(None, description="The date on the documents (発表日).")
    fuel_prices: dict[f.AMonth, Prices] = Field({}, description="Average customs prices by billing month.")
    subsidy: SubsidyRates | None = Field(
        None, description="This month's subsidy: none, or {low: …, high: …}."
    )
    subsidies: dict[f.AMonth, SubsidyRates] = Field({}, description="The subsidy of other months.")
    surcharge: f.SurchargeRate | None = Field(None, description="This month's 再エネ賦課金 (円/kWh).")
    surcharges: dict[f.AMonth, f.SurchargeRate] = Field({}, description="The surcharge of other months.")
    market_prices: dict[f.AMonth, dict[f.Id, MarketPrice]] = Field(
        {}, description="By month, then tariff or area."
    )
    spot: Many[f.File] = Field([], description="JEPX spot_summary files.")
    extras: dict[f.AMonth, dict[f.Id, ExtraRates]] = Field({}, description="Extra terms by month (円/kWh).")
    pins: dict[f.AMonth, dict[f.Id, f.AMonth]] = Field(
        {}, description="By month, the version of a tariff or plan."
    )
    remarks: Many[Words] = Field([], description="Paragraphs that `next` does not carry over.")
    fuel_trend: Many[FuelTrendEntry] = Field([], description="Rows of the 燃料価格の動向 table.")
    expect: dict[f.AMonth, dict[f.Id, dict[f.Id, f.Number]]] = Field(
        {}, description="By month, id and field."
    )
    correction: CorrectionEntry | None = Field(None, description="For the notice that `build --revise` adds.")

    series: f.FolderName | None = Field(
        None, description="The output folder; by default the spec's folder name."
    )
    issuer: Words | None = Field(None, description="The seller's name.")
    sample: f.Flag = Field(False, description="Mark every page 見本.")
    language: Annotated[Language, f.choice(Language)] = "ja"
    documents: Many[Annotated[Document, f.choice(Document)]] = Field(["press-release"])
    exports: Many[Annotated[Export, f.choice(Export, {"txt": "text"})]] = Field([])
    sections: Many[SectionEntry] = Field([])
    extra_terms: dict[f.Id, ExtraTermEntry] = Field({}, description="The retailer's own terms, by id.")
    catalogue: Many[f.File] = Field([], description="The user's own tariff files.")
    verified: dict[f.Id, f.AMonth] = Field(
        {}, description="By id, the month checked against the user's own 約款."
    )
    style: StyleEntry = Field(default_factory=lambda: StyleEntry.model_validate({}))
    brand: BrandEntry = Field(default_factory=lambda: BrandEntry.model_validate({}))
    contact: ContactEntry | None = None
    press_release: PressEntry = Field(default_factory=lambda: PressEntry.model_validate({}))
    customer_notice: NoticeEntry = Field(default_factory=lambda: NoticeEntry.model_validate({}))
    pdf: PdfEntry = Field(default_factory=lambda: PdfEntry.model_validate({}))
    wording: dict[f.Id, Rewording] = Field({}, description="Sentences to reword, by key.")
    templates: f.File | None = Field(None, description="A folder of template overrides.")
