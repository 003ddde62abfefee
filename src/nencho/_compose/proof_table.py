"""The table of trials in the 新旧対照表: which constants the seller's own published figures prove."""

from collections.abc import Iterator, Sequence

from nencho._compose.figure_names import FigureNames
from nencho._compose.parts import Cell, Column, Row, Table
from nencho._compose.voice import Voice
from nencho._model.proofs import TariffProof, TriedConstant


def _constant(voice: Voice, constant: TriedConstant) -> str:
    if constant.same_between is None:
        return constant.name
    low, high = map(voice.number, constant.same_between)
    return voice.say("proofs.between", name=constant.name, low=low, high=high)


def by_term(voice: Voice, constants: Sequence[TriedConstant]) -> list[str]:
    """A line for each term, which names those of its constants."""
    names: dict[str, list[str]] = {}
    for constant in constants:
        names.setdefault(constant.term_name, []).append(_constant(voice, constant))
    return [
        voice.say("proofs.of_term", term=term, names=voice.join(of_term, "common.comma"))
        for term, of_term in names.items()
    ]


def _rows(voice: Voice, names: FigureNames, proof: TariffProof) -> Iterator[Row]:
    yield Row(Cell(names.subject(proof.tariff)), [], "heading")
    figures = [
        voice.say(
            "proofs.figure",
            published_month=voice.month(figure.month),
            name=names.field(figure.field),
            amount=voice.charge(figure.value),
        )
        for figure in proof.figures
    ]
    yield Row(Cell(voice.say("proofs.agreeing")), [Cell(voice.join(figures, "common.comma"))])
    for key, constants in (("proofs.proved", proof.proved), ("proofs.unproved", proof.unproved)):
        if constants:
            yield Row(
                Cell(voice.say(key)), [Cell(voice.say("proofs.next_term").join(by_term(voice, constants)))]
            )


def proof_table(voice: Voice, names: FigureNames, proofs: Sequence[TariffProof]) -> Table:
    rows = [row for proof in proofs for row in _rows(voice, names, proof)]
    if rows:
        rows.append(Row(Cell(voice.say("proofs.reading")), [Cell(voice.say("proofs.note"))]))
    columns = [Column(voice.say("proofs.result"), prose=True)]
    return Table("changes", "", columns, rows)
