"""What a design says of its project: the title block and its logo."""

import base64
import io
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from codecheck.errors import InputError, cause_of
from codecheck.files import MEGABYTE, read_bytes, unreadable
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Text
from codecheck.inputs.model import InputContext, InputModel
from codecheck.words import message

MAX_LOGO_BYTES = 2 * MEGABYTE
MAX_PIXELS = 25_000_000


def read_logo(path: Path) -> str:
    """The picture as a data URI. Only PNG and JPEG are taken: an SVG could point at other files."""
    from PIL import Image

    data = read_bytes(path, MAX_LOGO_BYTES)
    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as picture:
            if picture.width * picture.height > MAX_PIXELS:
                raise ValueError
            picture.load()
            kind = "png" if picture.format == "PNG" else "jpeg"
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise unreadable(path, message("design.not_a_picture", megapixels=MAX_PIXELS // 10**6)) from None
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


class Project(InputModel):
    """The title block."""

    title: Text = ""
    number: Text = ""
    engineer: Text = ""
    checker: Text = ""
    date: Text = ""
    revision: Text = ""
    logo: Text = ""

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        logo = raw.get("logo")
        if context.source and isinstance(logo, str) and logo.strip():
            try:
                read_logo(context.source.folder / logo.strip())
            except InputError as error:
                yield ("logo",), cause_of(error)
