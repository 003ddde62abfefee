"""Measure that time and memory grow in proportion to the input, under a 2 GB cap. Needs Linux.

    python benchmarks/inputs.py

It writes its own files, up to the limit of 200 MB. docs/benchmark.md has the results.
"""

import os
import resource
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from itertools import count, islice
from pathlib import Path

MB = 1_000_000
CAP = 2_000 * MB
AREAS = ("北海道", "東北", "東京", "中部", "北陸", "関西", "中国", "四国", "九州")
MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
FUELS = {"30301": 74, "3050103": 94, "3010105": 23}
# Every area's prices for every month of the files, as a chart of many tariffs asks for them.
EVERY_WINDOW = f"""
import sys
from pathlib import Path
from nencho._base.month import Month
from nencho._base.problems import Place
from nencho._read.schemas.fields import NamedFile
from nencho._read.sheets.jepx import read_spot_days

files = [NamedFile(Path(name), Place()) for name in sys.argv[1:]]
for month in map(Month("2023-04").shift, range(12 * len(files))):
    for area in {AREAS}:
        read_spot_days(files, area, month.day(1), month.day(31))
"""


def spot_lines(first: date) -> Iterator[str]:
    volumes = ",".join(f"約定総量{n}(kWh)" for n in range(7))
    yield f"受渡日,時刻コード,{volumes}," + ",".join(f"エリアプライス{area}(円/kWh)" for area in AREAS)
    for n in count():
        prices = ",".join(f"{(n * 37 + area * 101) % 2500 / 100:.2f}" for area in range(9))
        yield f"{first + timedelta(n // 48):%Y/%m/%d},{n % 48 + 1}," + f"{10**11 + n}," * 7 + prices


def customs_lines() -> Iterator[str]:
    yield "Exp or Imp,Year,Commodity," + ",".join(f"Quantity-{month},Value-{month}" for month in MONTHS)
    for code, price in FUELS.items():
        yield f"2,2024,'{code}'" + f",1000,{price}000" * 12
    yield from (f"2,2024,'9{n}'" + f",{n},{n * 7}" * 12 for n in count())


def write(path: Path, lines: Iterable[str], size: int = 200 * MB) -> Path:
    with path.open("wb") as file:
        for line in lines:
            if (size := size - len(data := line.encode("cp932") + b"\r\n")) < 0:
                break
            file.write(data)
    return path


def measure(name: str, *arguments: object) -> None:
    child = subprocess.Popen(
        [sys.executable, *map(str, arguments)],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP)),
    )
    _pid, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"{name}: failed with status {os.waitstatus_to_exitcode(status)}")
    print(
        f"| {name} | {usage.ru_utime + usage.ru_stime:.1f} s | {usage.ru_maxrss / 1000:.0f} MB |", flush=True
    )


def main(folder: Path) -> None:
    print("| Input | CPU time | Peak memory |\n|---|---|---|")
    unit = ("-m", "nencho", "unit", "kansai/high", "--month", "2024-05", "--json")
    years = []
    for year in range(2023, 2033):
        days = (date(year + 1, 4, 1) - date(year, 4, 1)).days
        years.append(write(folder / f"{year}.csv", islice(spot_lines(date(year, 4, 1)), 1 + 48 * days)))
    for files in (years[:1], years[:5], years):
        measure(f"{len(files)} JEPX years, one unit", *unit, *(f"--spot={file}" for file in files))
        measure(f"{len(files)} JEPX years, every area and month", "-c", EVERY_WINDOW, *files)
    for size in (50, 200):
        path = write(folder / "large.csv", customs_lines(), size * MB)
        measure(f"Customs CSV, {size} MB", "-m", "nencho", "prices", path, "--month", "2025-03")
    for size in (50, 200):
        path = write(folder / "large.csv", spot_lines(date(2023, 4, 1)), size * MB)
        measure(f"JEPX CSV, {size} MB", *unit, f"--spot={path}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
