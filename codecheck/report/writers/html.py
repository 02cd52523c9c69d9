"""A report as one self-contained HTML file: it needs no network and no installed font.

The markup is in templates/: page.html.j2, blocks.html.j2 and picture.svg.j2.
"""

import base64
import hashlib
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from codecheck.report.direction import Direction, TextRun, text_run
from codecheck.report.figures import Polylines
from codecheck.report.text import Inline, direction_of
from codecheck.report.tree import DataTable, Form, Report, TitleBlock
from codecheck.report.writers.html_text import TextWriter, attributes
from codecheck.resources import FONTS, TEMPLATES
from codecheck.version import __version__
from codecheck.words import ARABIC, message

_MAY_WRAP = 40  # letters


def to_html(report: Report, form: Form) -> str:
    blocks, on_paper = list(report.blocks(form)), form is Form.PAPER
    tables = (block for block in blocks if isinstance(block, DataTable) and block.rows)
    page = _environment(on_paper).get_template("page.html.j2")
    return page.render(
        report=report,
        blocks=blocks,
        direction=report.direction,
        word=lambda name: text_run(message(f"report.{name}").text(report.language), report.direction),
        top_margin=29 + 4.4 * _extra_lines(report.title_block),
        has_filters=not on_paper and any(table.filters for table in tables),
    )


@cache
def _environment(on_paper: bool) -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    style, script = ((TEMPLATES / name).read_text(encoding="utf-8") for name in ("sheet.css", "table.js"))
    environment.globals |= {
        "on_paper": on_paper,
        "version": __version__,
        "style": Markup(style),
        "script": Markup(script),  # the only one that the page may run
        "script_digest": base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        "font_url": _font_url,
        "attributes": lambda *classes, **others: Markup(attributes(*classes, **others)),
    }
    environment.filters |= {
        "inline": TextWriter(on_paper).markup,
        "kind": lambda node: type(node).__name__,
        "direction_of": direction_of,
        "wrapping": _wrapping_direction,
        "path": _path,
    }
    environment.tests["arabic"] = ARABIC.search
    return environment


def _wrapping_direction(content: Inline | None, page: Direction) -> Direction:
    may_wrap = page == "rtl" and isinstance(content, TextRun) and len(content.text) > _MAY_WRAP
    return direction_of(content, page) if may_wrap else page


def _path(mark: Polylines) -> str:
    ending = "Z" if mark.is_closed else ""
    return "".join("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in line) + ending for line in mark.lines)


def _extra_lines(block: TitleBlock) -> int:
    """A generous guess at how far long entries wrap, since a page margin cannot grow by itself."""
    upper = ((block.title, 48), (block.number, 14))
    lower = ((block.engineer, 24), (block.checker, 24), (block.date, 14), (block.revision, 14))
    return sum(max(len(entry.text) // letters for entry, letters in row) for row in (upper, lower))


@cache
def _font_url(name: str, is_linked: bool) -> Markup:
    file = FONTS / f"{name}.ttf"
    content = "" if is_linked else base64.b64encode(file.read_bytes()).decode()
    return Markup(file.as_uri() if is_linked else f"data:font/ttf;base64,{content}")
