"""A report as one self-contained HTML file: it needs no network and no installed font."""

import base64
import hashlib
from functools import cache
from html import escape
from string import Template

from codecheck.report.tree import Form, Report, TitleBlock
from codecheck.report.writers.html_blocks import BlockWriter
from codecheck.resources import FONTS, TEMPLATES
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


def to_html(report: Report, form: Form) -> str:
    """For paper, the fonts are linked instead of embedded."""
    writer, block = BlockWriter(report, form), report.title_block
    body, footer = writer.blocks(report.blocks(form)), writer.holding("footer", report.footer)
    entries = {
        key: writer.holding("small", writer.word(key)) + writer.inline(value, report.direction)
        for key, value in block._asdict().items()
        if key != "logo"
    }
    fonts = _FONTS + _ARABIC_FONTS if writer.has_arabic else _FONTS
    script = _template("table.js")  # the only one that the page may run
    return Template(_template("page.html")).substitute(
        entries,
        language=report.language,
        direction=report.direction,
        version=__version__,
        name=escape(block.title.text or report.name),
        author=escape(block.engineer.text),
        style="".join(_font_face(*font, embedded=form is Form.SCREEN) for font in fonts)
        + _template("sheet.css"),
        top_margin=29 + 4.4 * _extra_lines(block),
        logo=f'<td class="logo" rowspan="2"><img src="{escape(block.logo)}" alt=""></td>'
        if block.logo
        else "",
        page=writer.holding("small", writer.word("page")),
        of=writer.word("of").text,
        footer=footer,
        body=body,
        script=f"<script>{script}</script>" if writer.has_filters else "",
        script_digest=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def _extra_lines(block: TitleBlock) -> int:
    """A generous guess at how far long entries wrap, since a page margin cannot grow by itself."""
    upper = ((block.title, 48), (block.number, 14))
    lower = ((block.engineer, 24), (block.checker, 24), (block.date, 14), (block.revision, 14))
    return sum(max(len(entry.text) // letters for entry, letters in row) for row in (upper, lower))


@cache
def _template(name: str) -> str:
    return (TEMPLATES / name).read_text(encoding="utf-8")


@cache
def _font_face(name: str, family: str, weight: int, *, embedded: bool) -> str:
    file = FONTS / f"{name}.ttf"
    content = embedded and base64.b64encode(file.read_bytes()).decode()
    url = f"data:font/ttf;base64,{content}" if embedded else file.as_uri()
    return f'@font-face{{font-family:"{family}";font-weight:{weight};src:url("{url}")}}\n'
