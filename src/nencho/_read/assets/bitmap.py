"""A PNG or JPEG of any depth and colour space becomes 8-bit sRGB, which every reader shows alike."""

import io
from contextlib import suppress
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PIL.Image import Image

_PNG, _JPEG = b"\x89PNG", b"\xff\xd8"
_PNG_DEPTH = 24
"""Where a PNG's header has its bits per sample."""


def is_bitmap(data: bytes) -> bool:
    return data.startswith((_PNG, _JPEG))


def _eight_bit(image: "Image") -> "Image":
    """Pillow would clip 16-bit greys to white, and leaves a transparent colour at 16 bits."""
    clear = image.info.get("transparency")
    if image.mode.startswith("I"):
        image = image.point(lambda level: level / 256).convert("L")
    if clear is not None:
        image.info["transparency"] = clear >> 8 if isinstance(clear, int) else tuple(v >> 8 for v in clear)
    return image


def _through_profile(image: "Image", profile: bytes) -> "Image":
    """The colours as the profile means them. A damaged or unfitting one is ignored, as in a browser."""
    from PIL import ImageCms

    with suppress(OSError, ImageCms.PyCMSError):
        source = ImageCms.ImageCmsProfile(io.BytesIO(profile))
        mode = {"CMYK": "CMYK", "GRAY": "L"}.get(source.profile.xcolor_space.strip(), "RGB")
        if (mode == "CMYK") == (image.mode == "CMYK") and (mode != "L" or image.mode in ("1", "L", "LA")):
            # The settings with which Photoshop and Illustrator show print colours on a screen.
            intent, flags = ImageCms.Intent.RELATIVE_COLORIMETRIC, ImageCms.Flags.BLACKPOINTCOMPENSATION
            target, rgba = ImageCms.createProfile("sRGB"), image.convert("RGBA")
            transform = ImageCms.buildTransform(source, target, mode, "RGB", intent, flags)
            image = transform.apply(image if mode == "CMYK" else rgba.convert(mode))
            image.putalpha(rgba.getchannel("A"))
    return image


def in_srgb(data: bytes, longest_side: int | None = None) -> tuple[str, bytes]:
    """The picture's media type and its new bytes: upright, and with no metadata."""
    from PIL import Image, ImageOps

    with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as opened:
        kind = "PNG" if opened.format == "PNG" else "JPEG"
        image, profile = ImageOps.exif_transpose(opened), opened.info.get("icc_profile")
    if kind == "PNG" and data[_PNG_DEPTH] == 16:
        image = _eight_bit(image)
    if profile:
        image = _through_profile(image, profile)
    image = image.convert("RGBA" if kind == "PNG" else "RGB")
    if longest_side:
        image.thumbnail((longest_side, longest_side))
    image.info.clear()
    image.save(saved := io.BytesIO(), kind, quality=90)
    return f"image/{kind.lower()}", saved.getvalue()
