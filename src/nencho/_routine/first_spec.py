"""A new user's commented profile and first month spec."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from nencho._base.i18n import _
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
    name: str
    areas: Sequence[str]
    voltages: Sequence[str]
    documents: Sequence[str]
    regulated: bool
    usage_months: bool = False
    spot: Sequence[str] = ()


def area_ids(names: Sequence[str], catalogue: Catalogue, report: Report) -> list[str]:
    """Areas by id or by their Japanese name."""
    known = {name: key for key, area in catalogue.areas.items() for name in (key, area.name.ja)}
    words = [canonical(name).removesuffix("エリア") for name in names]
    if words == ["all"]:
        return sorted(catalogue.areas, key=lambda key: catalogue.areas[key].order)
    for word in words:
        if word not in known:
            report.error(
                Place(field="--areas"),
                _('"{text}" is not valid here.', text=word) + " " + suggestion(word, known),
            )
    return list(dict.fromkeys(known[word] for word in words if word in known))


def _obstacle(name: str, catalogue: Catalogue, month: Month) -> str | None:
    """Why a tariff cannot go into the month's spec."""
    versions = catalogue.tariff(Reference(name, None, Place())).versions if name in catalogue.tariffs else ()
    if in_force(versions, month) is None:
        return _("{id} is left out: the catalogue has no terms for it. Add yours under tariffs:", id=name)
    return None


def _sections(answers: Answers, catalogue: Catalogue, month: Month) -> tuple[list[str], list[str]]:
    lines, notes = list[str](), list[str]()
    low = "low-regulated" if answers.regulated else "low"
    for area in answers.areas:
        for group in (["low"], ["high", "extra-high"]):
            names = [
                f"{area}/{low if voltage == 'low' else voltage}"
                for voltage in group
                if voltage in answers.voltages
            ]
            obstacles = {name: _obstacle(name, catalogue, month) for name in names}
            notes += filter(None, obstacles.values())
            if usable := [name for name in names if not obstacles[name]]:
                lines.append(f"  - tariffs: [{', '.join(usable)}]")
            plans = (
                key
                for key, plan in catalogue.plans.items()
                if key.startswith(f"{area}/") and in_force(plan.versions, month)
            )
            with suppress(StopIteration):
                if usable and group == ["low"]:
                    lines.append(f"    model_bill: {{plan: {next(plans)}}}")
    return lines, notes


def _spot_lines(answers: Answers) -> list[str]:
    files = ", ".join(map(scalar, answers.spot))
    return [
        "# " + _("JEPX's spot_summary files give the market prices."),
        f"spot: [{files}]" if files else "# spot: [spot_summary.csv]",
        "",
        "# " + _("Where the catalogue has them, AREA/high-first is for meters read on the 1st."),
    ]


def profile_text(answers: Answers, catalogue: Catalogue, month: Month) -> tuple[str, list[Problem]]:
    sections, notes = _sections(answers, catalogue, month)
    if not sections:
        raise Place(field="--voltages").error(
            " ".join([_("none of these tariffs can be used as shipped."), *notes])
        )
    lines = [
        "# " + _("What does not change from month to month. Remove a leading # to use a line."),
        f"version: {FORMAT_VERSION}",
        f"issuer: {scalar(answers.name)}",
        f"documents: [{', '.join(answers.documents)}]",
        f"# exports: [{', '.join(EXPORTS)}]",
        "",
        "# " + _("Months are usage months, so each takes the subsidy of the following billing month."),
        "# " * (not answers.usage_months) + "subsidy_month: next",
        "",
        *(_spot_lines(answers) if set(answers.voltages) - {"low"} or answers.spot else ()),
        "# " + _("AREA/low has no cap; AREA/low-regulated has one. nencho tariffs lists them all."),
        "# "
        + _("A model bill uses the area's regulated rates. Put your own under plans:, or remove its line."),
        "sections:",
        *sections,
        *(f"  # {note}" for note in notes),
        "",
        "# " + _("House style: minus is ▲, △ or −; amounts is yen-sen or decimal; dates is era or western."),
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
    if not answers.regulated and any("model_bill" in line for line in sections):
        notes.append(
            _(
                "the model bill uses the area utility's regulated rates, not yours, "
                "until you put your own plan under plans:"
            )
        )
    return _HEAD + "\n".join(lines) + "\n", [Problem(note, PROFILE_NAME) for note in notes]


def spec_text() -> str:
    comment = _("One month's values. nencho next writes the following month's file from this one.")
    month = _("the billing month")
    head = f"{_HEAD}# {comment}\nversion: {FORMAT_VERSION}\n"
    return f"{head}profile: {PROFILE_NAME}\nmonth:  # {month}\nissued:\n"
