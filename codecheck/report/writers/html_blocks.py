"""A report's blocks as HTML, for a browser or for paper."""

from collections.abc import Iterable
from html import escape

from codecheck.report.direction import TextRun, text_run
from codecheck.report.figures import Picture
from codecheck.report.text import Inline, Maths, direction_of
from codecheck.report.tree import (
    Block,
    BulletList,
    DataTable,
    Folded,
    Form,
    Heading,
    Paragraph,
    Report,
    SideBySide,
    TableOfContents,
    TableRow,
    ValueList,
    WorkedLine,
    Working,
)
from codecheck.report.writers.html_text import TextWriter, tag
from codecheck.report.writers.svg import picture_html
from codecheck.words import message

_MAY_WRAP = 40  # letters
_HEADINGS = (("p", "document"), ("h1", ""), ("h2", ""), ("h3", "bookmarked"), ("h3", ""))


class BlockWriter(TextWriter):
    def __init__(self, report: Report, form: Form) -> None:
        super().__init__(form is Form.PAPER)
        self._report, self._form = report, form
        self.has_filters = False

    def word(self, name: str) -> TextRun:
        """One of the page's own, such as the title block's labels."""
        return text_run(message(f"report.{name}").text(self._report.language), self._report.direction)

    def holding(self, name: str, content: Inline | None, *classes: str | None, **attributes: object) -> str:
        """An element with this content. Lines that wrap against the page's direction would be hard to read."""
        page = self._report.direction
        is_long = isinstance(content, TextRun) and len(content.text) > _MAY_WRAP
        own = direction_of(content, page) if is_long and page == "rtl" and name in ("p", "td") else page
        html = "" if content is None else self.inline(content, own)
        return tag(name, html, *classes, **attributes, dir=own != page and own)

    def blocks(self, blocks: Iterable[Block]) -> str:
        return "\n".join(map(self._block, blocks))

    def _block(self, block: Block) -> str:
        match block:
            case Heading(content, level, anchor, _, starts_page):
                name, kind = _HEADINGS[level]
                return self.holding(name, content, kind, "starts-page" * starts_page, id=anchor)
            case TableOfContents():
                listed = (
                    one for one in self._report.blocks(self._form) if isinstance(one, Heading) and one.entry
                )
                links = (
                    self.holding("a", h.entry, "minor" * (h.level > 1), href=f"#{h.anchor}") for h in listed
                )
                return tag("nav", "\n".join(links))
            case Paragraph(Maths(node), style):
                return tag("p", self.maths(node), "maths", style, dir="ltr")
            case Paragraph(content, style, stays_with_next):
                return self.holding("p", content, style, "with-next" * stays_with_next)
            case BulletList(items, is_tight):
                return tag("ul", "".join(self.holding("li", item) for item in items), "tight" * is_tight)
            case ValueList(pairs, across):
                cells = [self.holding("th", name) + self.holding("td", value) for name, value in pairs]
                cells += ["<th></th><td></td>"] * (-len(cells) % across)
                rows = (tag("tr", "".join(cells[n : n + across])) for n in range(0, len(cells), across))
                return tag("table", "\n".join(rows), "values") if cells else ""
            case DataTable():
                return self._table(block) if block.rows else ""
            case Working(lines, title):
                shared = "" if title is None else self.holding("th", title, rowspan=len(lines))
                rows = (self._line(line, shared, not place) for place, line in enumerate(lines))
                columns = (
                    "" if shared or not lines or lines[0].source else '<col><col><col class="reference">'
                )
                return tag("table", columns + "\n".join(rows), "working", "whole" * bool(shared))
            case Picture():
                return tag("div", self._picture(block), "picture")
            case SideBySide(blocks):
                cells = [
                    tag("td", self._picture(one), "figure", style=f"width:{one.size[0] + 2:g}mm")
                    if isinstance(one, Picture)
                    else tag("td", self._block(one))
                    for one in blocks
                ]
                return tag(
                    "table", tag("tr", "".join(cells)), "beside", "picture" * isinstance(blocks[0], Picture)
                )
            case Folded(title, blocks):
                return tag("details", self.holding("summary", title) + self.blocks(blocks))

    def _picture(self, picture: Picture) -> str:
        caption = "" if picture.caption is None else self.holding("div", picture.caption, "aside")
        return picture_html(picture, self) + caption

    def _line(self, line: WorkedLine, shared_title: str, is_first: bool) -> str:
        if shared_title:
            cells = shared_title * is_first + self.holding("td", line.title, "aside", "version")
        else:
            cells = self.holding("th", line.title)
        if line.source is None:
            cells += self.holding("td", line.content, colspan=2)
        else:
            direction = direction_of(line.source, self._report.direction)
            cells += tag("td", self.inline(line.content, "ltr", in_formula=True), "maths", dir="ltr")
            cells += tag("td", self.inline(line.source, direction), "reference", dir=direction)
        return tag("tr", cells, "check" if line.is_check else "step", id=not self.on_paper and line.anchor)

    def _table(self, table: DataTable) -> str:
        head = "".join(
            self.holding("th", column.title, style=_widths(column.width, column.least_width))
            for column in table.columns
        )
        is_fitted = not any(column.width for column in table.columns)
        classes = ("fitted" * is_fitted, "small" * table.is_small, "whole" * table.stays_whole)
        rows = "\n".join(self._row(row, table) for row in table.rows)
        html = tag("table", f"<thead><tr>{head}</tr></thead>\n{rows}", "listing", *classes, id=table.anchor)
        if self.on_paper or not table.filters:
            return html
        self.has_filters = True
        search, verdict = (escape(self.word(name).text) for name in ("search", "verdict"))
        choices = [("", self.word("all_verdicts")), *((badge.kind, badge.words) for badge in table.filters)]
        options = "".join(
            f'<option value="{escape(kind)}">{self.marked(run)}</option>' for kind, run in choices
        )
        return (
            f'<p class="filters" hidden><input id="search" type="search" placeholder="{search}" aria-label="{search}">'
            f' <select id="verdict" aria-label="{verdict}">{options}</select> <output id="shown"></output></p>'
            f'<div class="sortable">{html}</div>'
        )

    def _row(self, row: TableRow, table: DataTable) -> str:
        cells = zip(row.cells, table.columns, strict=True)
        html = tag(
            "tr",
            "\n".join(self.holding("td", cell, "unbroken" * column.is_unbroken) for cell, column in cells),
        )
        if row.below:
            html += tag("tr", tag("td", self.blocks(row.below), "remark", colspan=len(row.cells)))
        return tag("tbody", html, "remarked", "wrong" * row.is_wrong) if row.below or row.is_wrong else html


def _widths(width: float, least: float) -> str:
    return f"width:{width:g}mm" if width else f"min-width:{least:g}mm" if least else ""
