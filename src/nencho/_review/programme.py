"""The subsidy's name, where it is that of an earlier programme."""

from collections.abc import Iterator

from nencho._assemble.release import Assembled
from nencho._base.i18n import _
from nencho._catalogue.catalogue import in_force
from nencho._review.concern import Concern


class EndedProgramme(Concern):
    kind = "differs-from-catalogue"

    stated: str
    known: str

    def about(self) -> tuple[object, ...]:
        return (self.stated, self.known)

    def message(self) -> str:
        return _(
            '"{stated}" is the name of an earlier programme; the catalogue calls this month\'s "{known}"',
            stated=self.stated,
            known=self.known,
        )


def check_programme(assembled: Assembled) -> Iterator[Concern]:
    """A name that the catalogue does not have is the seller's own spelling, and passes."""
    facts = assembled.facts
    entries, language = facts.catalogue.subsidies, facts.spec.language
    stated, known = facts.stated_subsidy(facts.month), in_force(entries, facts.month)
    if not (stated and stated.programme and known and known.programme):
        return
    name = stated.programme.pick(language)
    namesakes = [
        each for each in entries if each.programme and name in (each.programme.ja, each.programme.en)
    ]
    if namesakes and all(each.first_month < known.first_month for each in namesakes):
        yield EndedProgramme(stated.at("programme"), name, known.programme.pick(language))
