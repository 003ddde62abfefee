"""Colours that follow from the brand's two, and stay readable whatever those are."""

from dataclasses import dataclass

from nencho._model.presentation import Brand


@dataclass(frozen=True)
class Palette:
    ink: str
    """The brand colour, darkened until it reads on white, and white reads on it."""
    accent: str
    tint: str
    pale: str


def _mix(colour: str, other: int, share: float) -> str:
    return "#" + "".join(f"{round(part + (other - part) * share):02x}" for part in bytes.fromhex(colour[1:]))


def _contrast_with_white(colour: str) -> float:
    """The WCAG 2 contrast ratio."""
    linear = [
        c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4
        for c in (b / 255 for b in bytes.fromhex(colour[1:]))
    ]
    return float(1.05 / (0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05))


def _darkened(colour: str, contrast: float) -> str:
    return next(
        dark for step in range(21) if _contrast_with_white(dark := _mix(colour, 0, step / 20)) >= contrast
    )


def palette(brand: Brand) -> Palette:
    ink = _darkened(brand.colour, 4.5)
    return Palette(ink, _darkened(brand.accent, 3), _mix(ink, 255, 0.85), _mix(ink, 255, 0.94))
