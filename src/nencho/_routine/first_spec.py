"""A new user's commented profile and first month spec."""

from collections.abc import Sequence
from dataclasses import dataclass

from nencho._base.i18n import _
from nencho._base.messages import with_advice
from nencho._base.month import Month
from nencho._base.problems import Place, Problem, Report, suggestion
from nencho._catalogue.catalogue import Catalogue, in_force
from nencho._model.outputs import EXPORTS
from nencho._read.schemas.fields import FORMAT_VERSION, Reference
from nencho._read.yaml.nodes import canonical
from nencho._routine.editor import scalar

SCHEMA_NAME = "nencho.schema.json"
PROFILE_NAME = "profile.yaml"
_HEAD = f"# yaml-language-server: $schema={SCHEMA_NAME}\n"


@dataclass(frozen=True)
class Answers:
    """What `nencho init` was told."""

    name: str
    areas: Sequence[str]
    voltages: Sequence[str]
    documents: Sequence[str]
    regulated: bool
    usage_months: bool = False
    spot: Sequence[str] = ()


@dataclass(frozen=True)
class _NewSection:
    tariffs: list[str]
    model_plan: str | None


def area_ids(names: Sequence[str], catalogue: Catalogue, report: Report) -> list[str]:
    """Areas by id or by their Japanese name."""
    known = {name: key for key, area in catalogue.areas.items() for name in (key, area.name.ja)}
    words = [canonical(name).removesuffix("エリア") for name in names]
    if words == ["all"]:
        return sorted(catalogue.areas, key=lambda key: catalogue.areas[key].order)
    for word in words:
        if word not in known:
            message = _('"{text}" is not valid here.', text=word)
            report.error(Place(field="--areas"), message + " " + suggestion(word, known))
    return list(dict.fromkeys(known[word] for word in words if word in known))


def is_usable(tariff_id: str, catalogue: Catalogue, month: Month) -> bool:
    """Whether the catalogue has terms for that tariff and month."""
    if tariff_id not in catalogue.tariffs:
        return False
    tariff = catalogue.tariff(Reference(tariff_id, None, Place()))
    return in_force(tariff.versions, month) is not None


def _tariff_id(area: str, voltage: str, regulated: bool) -> str:
    return f"{area}/low-regulated" if voltage == "low" and regulated else f"{area}/{voltage}"


def _model_plan(area: str, catalogue: Catalogue, month: Month) -> str | None:
    """The area's first plan that has rates for the month."""
    for plan_id, plan in catalogue.plans.items():
        if plan_id.startswith(f"{area}/") and in_force(plan.versions, month):
            return plan_id
    return None


def _sections(answers: Answers, catalogue: Catalogue, month: Month) -> tuple[list[_NewSection], list[str]]:
    """For each area, a section for low voltage and one for the rest; and the tariffs that are left out."""
    sections = []
    left_out = []
    for area in answers.areas:
        for voltages in (["low"], ["high", "extra-high"]):
            chosen = [voltage for voltage in voltages if voltage in answers.voltages]
            wanted = [_tariff_id(area, voltage, answers.regulated) for voltage in chosen]
            usable = [tariff_id for tariff_id in wanted if is_usable(tariff_id, catalogue, month)]
            left_out += [tariff_id for tariff_id in wanted if tariff_id not in usable]
            if usable:
                plan = _model_plan(area, catalogue, month) if "low" in voltages else None
                sections.append(_NewSection(usable, plan))
    return sections, left_out


def _section_lines(sections: list[_NewSection]) -> list[str]:
    lines = []
    for section in sections:
        lines.append(f"  - tariffs: [{', '.join(section.tariffs)}]")
        if section.model_plan:
            lines.append(f"    model_bill: {{plan: {section.model_plan}}}")
    return lines


def _spot_lines(answers: Answers) -> list[str]:
    """The lines on market prices, which low voltage alone does not need."""
    if set(answers.voltages) <= {"low"} and not answers.spot:
        return []
    files = ", ".join(map(scalar, answers.spot))
    return [
        "# " + _("JEPX's spot_summary files give the market prices."),
        f"spot: [{files}]" if files else "# spot: [spot_summary.csv]",
        "",
        "# " + _("Where the catalogue has them, AREA/high-first is for meters read on the 1st."),
    ]


def profile_text(answers: Answers, catalogue: Catalogue, month: Month) -> tuple[str, list[Problem]]:
    """The profile, and what the user should check in it."""
    sections, left_out = _sections(answers, catalogue, month)
    notes = [
        _("{id} is left out: the catalogue has no terms for it. Add yours under tariffs:", id=tariff_id)
        for tariff_id in left_out
    ]
    if not sections:
        raise Place(field="--voltages").error(
            with_advice(_("none of these tariffs can be used as shipped."), " ".join(notes))
        )
    lines = [
        "# " + _("What does not change from month to month. Remove a leading # to use a line."),
        f"version: {FORMAT_VERSION}",
        f"issuer: {scalar(answers.name)}",
        f"documents: [{', '.join(answers.documents)}]",
        f"# exports: [{', '.join(EXPORTS)}]",
        "",
        "# " + _("What you type each month is a finding until a file or an announced figure agrees with it."),
        "second_source: true",
        "",
        "# " + _("Months are usage months, so each takes the subsidy of the following billing month."),
        "subsidy_month: next" if answers.usage_months else "# subsidy_month: next",
        "",
        *_spot_lines(answers),
        "# " + _("AREA/low has no cap; AREA/low-regulated has one. nencho tariffs lists them all."),
        "# "
        + _("A model bill uses the area's regulated rates. Put your own under plans:, or remove its line."),
        "sections:",
        *_section_lines(sections),
        *(f"  # {note}" for note in notes),
        "",
        "# "
        + _("Style: minus is ▲, △ or −; amounts is yen-sen or decimal; dates is era, all-era or western."),
        "style: {minus: ▲, amounts: yen-sen, dates: era, subsidy_sign: false}",
        "",
        "# " + _("Your logo (PNG, JPEG or SVG), colours and contact details."),
        '# brand: {logo: logo.png, colour: "#1f4e79", accent: "#e08a00"}',
        '# contact: {phone: 0120-000-000, hours: "9:00-17:00", url: "https://example.com/"}',
        "",
        "# " + _("Any sentence can be reworded by its key; nencho wording lists them."),
        "# wording:",
        '#   notice.addressee: "…"',
    ]
    notes.append(_("check the tariffs and model bills against your own terms (約款)"))
    if not answers.regulated and any(section.model_plan for section in sections):
        notes.append(
            _(
                "the model bill uses the area utility's regulated rates, not yours, "
                "until you put your own plan under plans:"
            )
        )
    return _HEAD + "\n".join(lines) + "\n", [Problem(note, PROFILE_NAME) for note in notes]


def spec_text() -> str:
    """The first month spec, with its month and date still blank."""
    comment = _("One month's values. nencho next writes the following month's file from this one.")
    month = _("the billing month")
    head = f"{_HEAD}# {comment}\nversion: {FORMAT_VERSION}\n"
    return f"{head}profile: {PROFILE_NAME}\nmonth:  # {month}\nissued:\n"
