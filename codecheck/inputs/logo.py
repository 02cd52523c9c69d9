"""The logo of the title block."""

import base64
import io
from pathlib import Path

from codecheck.files import MEGABYTE, read_bytes, unreadable
from codecheck.words import message

MAX_BYTES = 2 * MEGABYTE
MAX_PIXELS = 25_000_000


def read_logo(path: Path) -> str:
    """The picture as a data URI. Only PNG and JPEG are taken: an SVG could point at other files."""
    from PIL import Image

    data = read_bytes(path, MAX_BYTES)
    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as picture:
            if picture.width * picture.height > MAX_PIXELS:
                raise ValueError
            picture.load()
            kind = "png" if picture.format == "PNG" else "jpeg"
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise unreadable(path, message("design.not_a_picture", megapixels=MAX_PIXELS // 10**6)) from None
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"
