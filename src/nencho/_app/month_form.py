"""A month's fields: what its spec states, what the catalogue supplies, and whatever is still missing."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from nencho._app.fields import Edits, Field, apply
from nencho._app.month_values import SUBSIDISED, Keys, pending_terms, term_of, write_value
from nencho._app.words import month_name, say
from nencho._base.month import Month
from nencho._base.trees import leaves
from nencho._workspace.drafts import Draft
from nencho._workspace.form_schema import (
    FUELS,
    PENDING,
    Facts,
    Gap,
    MissingInputs,
    TermFinder,
    catalogue_values,
    downloaded_prices,
    is_none,
    key_name,
    keys_in_spec,
    may_be_pending,
    measure_name,
    new_fuel_windows,
    subsidy_keys,
    subsidy_months,
)
from nencho._workspace.sections import offered
from nencho._workspace.term_fields import input_field, takes_spot_files

_NOT_ASKED = ("fuel_prices", "pins", "expect", "accept")


def _leaves(value: Any, keys: Keys) -> list[Keys]:
    """The keys of each text that stands under `keys`, outside any list."""
    found = leaves(value, keys, keep_whole=lambda part: isinstance(part, list))
    return [route for route, leaf in found if isinstance(leaf, str)]


def _behind_pending(draft: Draft) -> list[Gap]:
    """What each term that is 未定 would ask for, where that is several values or a named one."""
    if PENDING not in draft.text:
        return []
    with Draft(draft.workspace, draft.path) as probe:
        probe.ask_for_pending()
        return [gap for gap in probe.gaps() if gap.names and draft.own(*gap.path) == PENDING]


class MonthForm:
    def __init__(self, draft: Draft) -> None:
        self.draft, self.facts = draft, draft.facts()
        self.working = downloaded_prices(draft.path, self.facts) if self.facts else []
        self.windows = new_fuel_windows(self.facts) if self.facts else []
        self.gaps: list[Gap] = draft.gaps()
        self.pending = _behind_pending(draft)
        self.known = catalogue_values(self.facts) if self.facts else {}
        self.voltages = {voltage for _area, voltage in offered(self.facts).values()} if self.facts else set()

    def _field(
        self, keys: Keys, group: str, label: str, kind: str = "number", **more: Any
    ) -> Iterator[Field]:
        """Text in two languages is left to the file, so it gets no field."""
        value, parent = self.draft.own(*keys), self.draft.own(*keys[:-1])
        if isinstance(parent, str) and is_none(parent) and keys[-1] in SUBSIDISED:
            value = "0"
        if isinstance(value, list) and all(isinstance(line, str) for line in value):
            value = "\n".join(value)
        if isinstance(value, dict | list):
            return
        known, inherited = self.known.get(keys, ""), None if value is not None else self.draft.get(*keys)
        origins = {known: "catalogue"} if known else {}
        origins |= {
            str(getattr(each, keys[2])): "file" for each in self.working if keys[:2] == keys_in_spec(each)
        }
        if keys[0] in ("subsidy", "subsidies") and keys[-1] in set(SUBSIDISED) - self.voltages and not value:
            kind = "hidden"
        asked = next((gap for gap in self.gaps if gap.path and keys[: len(gap.path)] == gap.path), None)
        if asked and may_be_pending(asked):
            more["detail"] = PENDING
        if keys[0] == "fuel_prices" and None not in self.windows and not (value or asked):
            kind = "hidden"
        placeholder = inherited if isinstance(inherited, str) else known
        placeholder = PENDING if parent == PENDING else placeholder
        needed = bool(asked or value == "") and keys[-1] != "programme" and kind != "hidden"
        write = partial(write_value, self.draft, keys)
        yield Field(
            keys, group, label, value or "", write, kind, placeholder, needed=needed, origins=origins, **more
        )

    def _prices(self, column: Month, key: str) -> Iterator[Field]:
        group = say(key, month=month_name(column))
        for fuel in FUELS:
            yield from self._field(
                ("fuel_prices", column, fuel), group, say(f"fuel.{fuel}"), unit=say(f"unit.{fuel}")
            )

    def _levies(self, facts: Facts) -> Iterator[Field]:
        """A tariff may take another billing month's subsidy. Its own month's is then that of column B."""
        group, unit, taken = say("month.levies"), say("unit.kwh"), subsidy_months(facts)
        for month in dict.fromkeys([*taken, facts.month]):
            top, plain = subsidy_keys(facts, month), taken == [facts.month]
            title = group if plain else say("month.subsidy_of", month=month_name(month, "format.calendar"))
            for voltage in SUBSIDISED:
                yield from self._field((*top, voltage), title, say(f"month.subsidy_{voltage}"), unit=unit)
            yield from self._field((*top, "programme"), title, say("month.programme"), "text")
        group = group if plain else say("month.surcharge")
        yield from self._field(("surcharge",), group, say("month.surcharge"), unit=unit)

    def others(self, facts: Facts) -> Iterator[Field]:
        """Every other value that is stated by month, or that a gap asks for. None is known by name."""
        found: list[Keys] = []
        for key, stated in self.draft.own().items():
            months = [m for m in stated if re.fullmatch(r"\d{4}-\d\d", m)] if isinstance(stated, dict) else []
            # The statistics of a single month go by their own month, not the bill's.
            first = facts.month.shift(-4 if key == "one_month_prices" else -1)
            for month in months if key not in _NOT_ASKED else ():
                found += (
                    _leaves(stated[month], (key, month)) if first <= month <= facts.month.shift(1) else ()
                )
        found = [keys for keys in found if all(keys != gap.path for gap in self.pending)]
        for gap in (*self.gaps, *self.pending):
            if len(gap.path) > 1 and gap.path[0] not in _NOT_ASKED:
                asked = [(*gap.path, name) for name in gap.names] or [gap.path]
                found += [keys for keys in asked if not any(other[: len(keys)] == keys for other in found)]
        finder = TermFinder(facts)
        for keys in sorted(
            found, key=lambda keys: (keys[0] != "one_month_prices", -int(keys[1].replace("-", "")), keys[0])
        ):
            group = say(
                f"by_month.{keys[0]}",
                say("by_month.other", month=month_name(keys[1])),
                month=month_name(keys[1]),
                statistics=month_name(keys[1], "format.calendar"),
            )
            label = " ".join(key_name(facts, key) for key in keys[2:]) or say("month.surcharge")
            term = facts.spec.extra_terms.get(keys[2]) if keys[0] == "extras" else None
            unit = say(f"unit.{getattr(term, 'per', keys[-1])}", say("unit.kwh"))
            if declared := input_field(facts, finder, keys):
                label = declared.label
                unit = say(f"measure.{declared.measure.id}", measure_name(declared.measure))
                if declared.only_term:
                    group = say("by_month.one_term", term=declared.only_term, month=month_name(keys[1]))
            yield from self._field(
                keys, group, label, "text" if keys[-1] == "programme" else "number", unit=unit
            )

    @property
    def takes_spot(self) -> bool:
        return bool(self.facts and takes_spot_files(self.facts))

    def lacks_files(self, missing: list[Field]) -> bool:
        """Whether a download would fill one of these fields."""
        paths = [gap.path for gap in self.gaps if isinstance(gap, MissingInputs) and gap.from_spot]
        if self.facts and not self.working:
            paths += [("fuel_prices", self.facts.month), ("one_month_prices",)]
        return any(each.keys[: len(path)] == path for each in missing for path in paths)

    @property
    def statistics(self) -> list[Month]:
        """The months of the customs statistics that this month's prices come from."""
        assert self.facts
        month = self.facts.month
        spans = ([month.shift(-before)] if before else month.averaging_period for before in self.windows)
        return sorted({each for span in spans for each in span})

    def fields(self) -> Iterator[Field]:
        dates = say("month.dates")
        yield from self._field(("month",), dates, say("month.month"), "hidden" if self.facts else "text")
        yield from self._field(("issued",), dates, say("month.issued"), "date")
        if self.facts:
            yield from self._prices(self.facts.month, "month.prices_a")
            levies = {each.keys: each for each in self._levies(self.facts)}
            yield from levies.values()
            yield from (each for each in self.others(self.facts) if each.keys not in levies)
            yield from self._prices(self.facts.month.shift(-1), "month.prices_b")
        yield from self._field(("remarks",), say("month.remarks"), say("month.remarks_label"), "lines")


def filled(draft: Draft, edits: Edits) -> tuple[MonthForm, list[Field]]:
    """The form as the file has it, with the edits written into the draft."""
    if "month" in edits:  # The month decides which fields there are.
        write_value(draft, ("month",), edits["month"].strip())
    form = MonthForm(draft)
    fields, pending = list(form.fields()), pending_terms(edits)
    # One value of a term that is 未定 makes the others so.
    moot = {each.id for each in fields if term_of(each.keys) in pending and each.typed(edits) != PENDING}
    apply((each for each in fields if each.id not in moot), edits)
    return form, [replace(each, placeholder=PENDING) if each.id in moot else each for each in fields]
