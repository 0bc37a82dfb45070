"""Checks that a photo is one, and makes the copy that may leave the office."""

import io
import warnings
from typing import NamedTuple

from PIL import Image, ImageOps

from asna import limits
from asna.errors import Refusal
from asna.text import Text

# MPO is the JPEG of a phone that saves a second picture, such as a depth map.
_ENDINGS = {"JPEG": ".jpg", "MPO": ".jpg", "PNG": ".png", "WEBP": ".webp"}

_NOT_A_PHOTO = Text("this is not a photo, or it is damaged", "isto não é uma fotografia, ou está danificada")
_USE_FORMATS = Text("use JPEG, PNG or WebP", "use JPEG, PNG ou WebP")
_TOO_LARGE = Text(
    "the photo is over the limit of {size} MB or {pixels} megapixels",
    "a fotografia excede o limite de {size} MB ou {pixels} megapíxeis",
).fill(size=limits.PHOTO_BYTES / limits.MEGABYTE, pixels=limits.PHOTO_PIXELS / 1e6)
_SCALE_DOWN = Text("take it again at a lower resolution", "tire-a de novo com menor resolução")


class Picture(NamedTuple):
    jpeg: bytes
    width: int
    height: int


def verified_ending(content: bytes) -> str:
    """ ".jpg", ".png" or ".webp", once the whole photo has been decoded. Raises `Refusal`."""
    return _ENDINGS[_decoded(content, 64).format or ""]


def clean_picture(content: bytes, longest_side: int = 1400) -> Picture:
    """The photo upright and scaled down, with no location or other metadata. Raises `Refusal`."""
    image = _decoded(content, longest_side)
    if image.mode.startswith("I"):
        image = image.convert("I").point(lambda level: level * (1 / 256))
    image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    image.thumbnail((longest_side, longest_side))
    # Only the pixels reach the new image.
    clean = Image.new("RGB", image.size, "white")
    clean.paste(image, mask=image if image.mode == "RGBA" else None)
    stream = io.BytesIO()
    clean.save(stream, "JPEG", quality=82)
    return Picture(stream.getvalue(), *clean.size)


def _decoded(content: bytes, side_needed: int) -> Image.Image:
    too_large = Refusal(_TOO_LARGE, _SCALE_DOWN)
    if len(content) > limits.PHOTO_BYTES:
        raise too_large
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            image = Image.open(io.BytesIO(content), formats=("JPEG", "PNG", "WEBP"))
            if image.width * image.height > limits.PHOTO_PIXELS:
                raise Image.DecompressionBombError
            image.draft(None, (side_needed, side_needed))
            ImageOps.exif_transpose(image, in_place=True)
    except Image.DecompressionBombError:
        raise too_large from None
    except Exception:  # Pillow's decoders raise many kinds.
        raise Refusal(_NOT_A_PHOTO, _USE_FORMATS) from None
    return image
