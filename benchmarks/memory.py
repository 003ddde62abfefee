"""Build a folder's specs one by one in this process, and print the memory after each, in MB, as JSON.

python benchmarks/memory.py SPECS OUT weasyprint|browser
"""

import json
import os
import sys
from contextlib import suppress
from pathlib import Path


def resident(pid: int, files: bool) -> float:
    """With or without mapped files: libraries, and the fonts, which are read in as their glyphs are used."""
    _size, pages, mapped = map(int, Path(f"/proc/{pid}/statm").read_text().split()[:3])
    return (pages if files else pages - mapped) * os.sysconf("SC_PAGE_SIZE") / 1e6


def family(pid: int, files: bool = True) -> dict[int, float]:
    """The resident size of a process and of all below it."""
    sizes = {}
    with suppress(OSError):
        sizes[pid] = resident(pid, files)
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            for child in children.read_text().split():
                sizes |= family(int(child), files)
    return sizes


if __name__ == "__main__":
    import nencho

    specs, out, renderer = sys.argv[1:]
    samples = []
    for spec in sorted(Path(specs).glob("*/*.yaml")):
        assert nencho.build(spec, out=out, renderer=renderer).status == "built"
        samples.append(sum(family(os.getpid(), files=False).values()))
    print(json.dumps(samples))
