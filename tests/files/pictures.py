"""Photos for tests."""

import io

from PIL import Image

ORIENTATION, GPS = 0x0112, 0x8825


def photo(colour="brown", size=(40, 30), kind="JPEG", **options):
    stream = io.BytesIO()
    Image.new("RGB", size, colour).save(stream, kind, **options)
    return stream.getvalue()
