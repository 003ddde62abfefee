"""Measure how many seeded typing errors proofreading catches, and its alarms on correct documents.

    python benchmarks/proofreading.py [SPEC DOCUMENT]...

Without arguments it builds each example and takes its PDFs. docs/proofreading.md has the results.
"""

import random
import re
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

import nencho
from nencho._assemble.release import assemble
from nencho._base.problems import Report
from nencho._proofread.amounts import Line
from nencho._proofread.documents import read_document
from nencho._proofread.expectations import Expectations
from nencho._proofread.proofread import proofread
from nencho._read.scalars import read_number

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
TRIALS = 20
"""For each kind of error and each document."""
# The amounts to spoil are found without the proofreader's own scanner.
AMOUNT = re.compile(
    r"(?<![\d,.※])(?P<sign>[▲△+−] ?)?"
    r"(?P<size>¥\d[\d,.]*\d|\d[\d,.]* ?(?:円 ?\d ?\d ?銭|円|銭 ?\d ?厘|銭)|\d \d ?[円銭])"
)
RULES = re.compile(r"¥?(?:1,000|100|10|1|0|0\.01) ?[円銭]?")


def spoilt(match: re.Match[str], kind: str, chance: random.Random) -> str | None:
    sign, size = match["sign"] or "", list(match["size"])
    places = [index for index, character in enumerate(size) if character.isdigit()]
    if kind == "sign":
        return ("" if sign.strip() in ("▲", "△", "−") else "▲") + match["size"]
    if kind == "digit":
        at = chance.choice(places)
        size[at] = str(chance.choice([n for n in range(at == places[0], 10) if n != int(size[at])]))
    elif pairs := [(a, b) for a, b in pairwise(places) if size[a] != size[b]]:
        a, b = chance.choice(pairs)
        size[a], size[b] = size[b], size[a]
    else:
        return None
    return sign + "".join(size)


def documents(out: Path) -> Iterator[tuple[Path, Path]]:
    if names := [Path(name) for name in sys.argv[1:]]:
        yield from zip(names[::2], names[1::2], strict=True)
        return
    for spec in sorted(EXAMPLES.glob("*/20*.yaml")):
        yield from ((spec, pdf) for pdf in sorted(nencho.build(spec, out=out).folder.glob("*.pdf")))


def main(out: Path) -> None:
    chance, tally = random.Random(1), Counter[tuple[str, str]]()
    for spec, document in documents(out):
        expected, lines = Expectations(assemble(spec)), read_document(document, Report())
        clean = proofread(expected, lines, "")
        print(f"{spec} {document.name}: {clean.agreed} amounts agree, {len(clean.faults)} faults")
        # A subsidy or a constant is right with or without ▲, so turning its sign makes no error.
        either = {abs(number.value) for number in expected.numbers if number.any_sign}
        spots = [(row, match) for row, line in enumerate(lines) for match in AMOUNT.finditer(line.text)]
        spots = [(row, match) for row, match in spots if not RULES.fullmatch(match["size"])]
        for kind in ("digit", "swap", "sign") * TRIALS if spots else ():  # A history has bare numbers only.
            row, match = chance.choice(spots)
            size = read_number(match["size"].replace(" ", ""))
            if (typed := spoilt(match, kind, chance)) is None or (kind == "sign" and size in either):
                continue
            line = lines[row]._replace(
                text=match.string[: match.start()] + typed + match.string[match.end() :]
            )
            found = proofread(expected, [*lines[:row], line, *lines[row + 1 :]], "")
            listed = len(found.unexplained) > len(clean.unexplained)
            outcome = "caught" if len(found.faults) > len(clean.faults) else "listed" if listed else "missed"
            tally[kind, outcome] += 1
            if outcome != "caught":
                print(f"  {outcome}: {match[0]} → {typed} in {line.text.strip()[:70]}")
        for _trial in range(TRIALS):
            stray = Line(f"このほか{chance.randrange(100, 10_000):,}円がかかります。")
            found = proofread(expected, [*lines, stray], "")
            tally["stray", "alarm" if len(found.faults) > len(clean.faults) else "quiet"] += 1
    for kind in ("digit", "swap", "sign"):
        caught, listed, missed = (tally[kind, outcome] for outcome in ("caught", "listed", "missed"))
        print(f"{kind}: {caught} of {caught + listed + missed} caught, {listed} only listed, {missed} missed")
    alarms, quiet = tally["stray", "alarm"], tally["stray", "quiet"]
    print(f"an unrelated amount: {alarms} of {alarms + quiet} taken for a fault")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
