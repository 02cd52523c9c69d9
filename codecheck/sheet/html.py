"""The sheet as one self-contained HTML file: it needs no network and no installed font."""

import base64
import hashlib
import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from codecheck.elements import registration
from codecheck.engine import Status
from codecheck.report.direction import ARABIC, directed, is_english
from codecheck.report.listing import cell_text
from codecheck.report.numbers import ratio_text, rounded
from codecheck.report.typeset import quantity_piece
from codecheck.resources import FONTS, TEMPLATES
from codecheck.results import DesignResult
from codecheck.sheet.endurance import endurance_plot
from codecheck.sheet.figures import diagram_drawing, section_drawing
from codecheck.sheet.layout import Sheet
from codecheck.sheet.options import Options
from codecheck.sheet.rotation import rotation_plot
from codecheck.sheet.working import Working
from codecheck.units import Unit
from codecheck.version import __version__

# File, family, weight.
_FONTS = (
    ("NotoSans-Regular", "Sheet Sans", 400),
    ("NotoSans-Bold", "Sheet Sans", 700),
    ("SheetMaths", "Sheet Maths", 400),
    ("SheetVariables", "Sheet Variables", 400),
)
_ARABIC_FONTS = (
    ("NotoNaskhArabic-Regular", "Sheet Arabic", 400),
    ("NotoNaskhArabic-Bold", "Sheet Arabic", 700),
)
# After a Greek letter the text is shaped in two runs, and the font cannot see the underscore.
_INDEX = re.compile(r"(?<=[A-Za-z])<sub>([A-Za-z0-9,]+)</sub>")


def to_html(
    template: str,
    result: DesignResult,
    context: Mapping[str, Any],
    options: Options,
    *,
    for_print: bool = False,
) -> str:
    """For WeasyPrint, `for_print` leaves out what paper cannot use and links the fonts instead."""
    sheet = Sheet(result, options)
    script = Markup(
        (TEMPLATES / "table.js").read_text(encoding="utf-8")
    )  # the only one that the page may run
    page = (
        _environment()
        .get_template(template)
        .render(
            **context,
            result=result,
            sheet=sheet,
            working=Working(None if for_print else sheet.anchor, options),
            options=options,
            words=options.words,
            language=options.language,
            version=__version__,
            for_print=for_print,
            script=script,
            script_digest=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        )
    )
    page = directed(page)
    if for_print:
        page = _INDEX.sub(r"_\1", page)  # the font lowers these itself, faster than boxes can
    fonts = _FONTS + _ARABIC_FONTS if ARABIC.search(page) else _FONTS
    return page.replace(
        "<style>", "<style>" + "".join(_font_face(*font, embedded=not for_print) for font in fonts), 1
    )


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "ratio": ratio_text,
        "section_drawing": section_drawing,
        "diagram_drawing": diagram_drawing,
        "endurance_plot": endurance_plot,
        "rotation_plot": rotation_plot,
        "views": lambda element: (
            list(registration(element.type).draw(element.stated)) if element.stated else []
        ),
        "quantity": _quantity,
        "cell_text": cell_text,
    }
    environment.tests["status"] = lambda value: isinstance(value, Status)
    environment.tests["english"] = is_english
    return environment


def _quantity(value: float, unit: Unit) -> Markup:
    return Markup(quantity_piece(rounded(value, unit), unit).html)


@cache
def _font_face(name: str, family: str, weight: int, *, embedded: bool) -> str:
    file = FONTS / f"{name}.ttf"
    url = (
        f"data:font/ttf;base64,{base64.b64encode(file.read_bytes()).decode()}" if embedded else file.as_uri()
    )
    return f'@font-face{{font-family:"{family}";font-weight:{weight};src:url("{url}")}}\n'
