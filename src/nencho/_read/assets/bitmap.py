"""A PNG or JPEG of any depth and colour space becomes 8-bit sRGB, which every reader shows alike."""

import io
from contextlib import suppress
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PIL.Image import Image

_PNG = b"\x89PNG"
_JPEG = b"\xff\xd8"
_PNG_DEPTH = 24
"""Where a PNG's header has its bits per sample."""


def is_bitmap(data: bytes) -> bool:
    return data.startswith((_PNG, _JPEG))


def _eight_bit(image: "Image") -> "Image":
    """A 16-bit PNG in 8 bits. Pillow would clip greys to white, and leave a transparent colour at 16."""
    transparent = image.info.get("transparency")
    if image.mode.startswith("I"):
        image = image.point(lambda level: level / 256).convert("L")
    if isinstance(transparent, int):
        image.info["transparency"] = transparent >> 8
    elif transparent is not None:
        image.info["transparency"] = tuple(level >> 8 for level in transparent)
    return image


def _fits(profile_mode: str, image_mode: str) -> bool:
    """Whether a colour profile of this mode can describe the image."""
    if profile_mode == "CMYK":
        return image_mode == "CMYK"
    if profile_mode == "L":
        return image_mode in ("1", "L", "LA")
    return image_mode != "CMYK"


def _through_profile(image: "Image", profile: bytes) -> "Image":
    """The colours as the profile means them. A damaged or unfitting one is ignored, as in a browser."""
    from PIL import ImageCms

    with suppress(OSError, ImageCms.PyCMSError):
        source = ImageCms.ImageCmsProfile(io.BytesIO(profile))
        mode = {"CMYK": "CMYK", "GRAY": "L"}.get(source.profile.xcolor_space.strip(), "RGB")
        if _fits(mode, image.mode):
            # The settings with which Photoshop and Illustrator show print colours on a screen.
            intent = ImageCms.Intent.RELATIVE_COLORIMETRIC
            flags = ImageCms.Flags.BLACKPOINTCOMPENSATION
            target = ImageCms.createProfile("sRGB")
            rgba = image.convert("RGBA")
            transform = ImageCms.buildTransform(source, target, mode, "RGB", intent, flags)
            image = transform.apply(image if mode == "CMYK" else rgba.convert(mode))
            image.putalpha(rgba.getchannel("A"))
    return image


def in_srgb(data: bytes, longest_side: int | None = None) -> tuple[str, bytes]:
    """The picture's media type and its new bytes: upright, and with no metadata."""
    from PIL import Image, ImageOps

    with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as opened:
        kind = "PNG" if opened.format == "PNG" else "JPEG"
        image = ImageOps.exif_transpose(opened)
        profile = opened.info.get("icc_profile")
    if kind == "PNG" and data[_PNG_DEPTH] == 16:
        image = _eight_bit(image)
    if profile:
        image = _through_profile(image, profile)
    image = image.convert("RGBA" if kind == "PNG" else "RGB")
    if longest_side:
        image.thumbnail((longest_side, longest_side))
    image.info.clear()
    saved = io.BytesIO()
    image.save(saved, kind, quality=90)
    return f"image/{kind.lower()}", saved.getvalue()
