"""Fuel prices that were typed over those of the customs files kept beside the spec."""

from nencho._assemble.customs_prices import price_keys
from nencho._assemble.kept_downloads import working
from nencho._assemble.names import spoken
from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._base.problems import Report
from nencho._catalogue.catalogue import shipped_catalogue
from nencho._model.values import FUELS


def check_downloads(made: Assembled, report: Report) -> None:
    """Where the catalogue has exact prices, those are the yardstick: a download may be a later revision."""
    for found in working(made.loaded.files[0], made.facts):
        key, month = price_keys(found)
        stated, known = getattr(made.facts.spec, key).get(month), getattr(shipped_catalogue(), key).get(month)
        if stated is None or (known and known.grade != "approximate"):
            continue
        for fuel in FUELS:
            if (typed := getattr(stated, fuel)) != (given := getattr(found, fuel)):
                message = _(
                    "{name} is {stated:,f}, but the customs file kept for this month gives {given:,f}",
                    name=spoken(f"field.{fuel}"),
                    stated=typed,
                    given=given,
                )
                report.find("differs-from-download", stated.at(fuel), message, key, month, fuel, typed, given)
