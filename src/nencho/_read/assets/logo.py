"""A logo of any kind becomes a picture that a page can embed."""

from nencho._model.presentation import Asset
from nencho._read.assets.bitmap import in_srgb, is_bitmap
from nencho._read.assets.svg import read_svg
from nencho._read.assets.svg_paint import paint

LOGO_PIXELS = 720
"""The longest side kept: over 300 dpi at the largest size that a logo is printed."""


def embeddable(data: bytes, fonts: tuple[Asset, ...]) -> tuple[str, bytes]:
    """The media type and the bytes of the picture to embed. It is called in a process of its own."""
    if is_bitmap(data):
        return in_srgb(data, LOGO_PIXELS)
    drawing = read_svg(data)
    if drawing.is_plain:
        return "image/svg+xml", drawing.data
    return "image/png", paint(drawing, fonts, LOGO_PIXELS)
