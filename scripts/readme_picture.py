"""Draw docs/press-release.png: the first page of the README's press release beside its 別紙. Needs MuPDF."""

import subprocess
import tempfile
from pathlib import Path

from PIL import Image, ImageOps

import nencho

ROOT = Path(__file__).resolve().parent.parent
GAP = 16


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = nencho.build(ROOT / "examples/press-release/2025-03.yaml", out=name).folder
        command = ["mutool", "draw", "-q", "-r", "100", "-o", f"{name}/%d.png"]
        subprocess.run([*command, folder / "press-release.pdf", "1,N"], check=True)
        first, last = (
            ImageOps.expand(Image.open(path).convert("RGB"), 1, "#999")
            for path in sorted(Path(name).glob("*.png"))
        )
    picture = Image.new("RGB", (first.width + GAP + last.width, first.height), "white")
    picture.paste(first, (0, 0))
    picture.paste(last, (first.width + GAP, 0))
    picture.quantize(64).save(ROOT / "docs/press-release.png", optimize=True)


if __name__ == "__main__":
    main()
