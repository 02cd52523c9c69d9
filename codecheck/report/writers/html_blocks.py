"""A report's blocks as HTML, for a browser or for paper."""

from collections.abc import Iterable, Iterator
from html import escape
from itertools import chain, repeat

from codecheck.report import tree
from codecheck.report.direction import TextRun, text_run
from codecheck.report.figures import Picture
from codecheck.report.text import Inline, Maths, direction_of
from codecheck.report.writers.html_text import TextWriter, tag
from codecheck.report.writers.svg import picture_html
from codecheck.words import message

_MAY_WRAP = 40  # letters
_HEADINGS = (("p", "document"), ("h1", ""), ("h2", ""), ("h3", "bookmarked"), ("h3", ""))


class BlockWriter(TextWriter):
    def __init__(self, report: tree.Report, form: tree.Form) -> None:
        super().__init__(form is tree.Form.PAPER)
        self._report, self._form = report, form
        self.has_filters = False

    def word(self, name: str) -> TextRun:
        """One of the page's own, such as the title block's labels."""
        return text_run(message(f"report.{name}").text(self._report.language), self._report.direction)

    def holding(self, name: str, content: Inline | None, *classes: str | None, **attributes: object) -> str:
        """An element with this content. Lines that wrap against the page's direction would be hard to read."""
        page = self._report.direction
        may_turn = page == "rtl" and name in ("p", "td")
        own = (
            content.direction
            if may_turn and isinstance(content, TextRun) and content.text[_MAY_WRAP:]
            else page
        )
        html = "" if content is None else self.inline(content, own)
        return tag(name, html, *classes, **attributes, dir=own != page and own)

    def blocks(self, blocks: Iterable[tree.Block]) -> str:
        return "\n".join(map(self._block, blocks))

    def _block(self, block: tree.Block) -> str:
        match block:
            case tree.Heading(content, level, anchor, _, starts_page):
                name, kind = _HEADINGS[level]
                return self.holding(name, content, kind, "starts-page" * starts_page, id=anchor)
            case tree.TableOfContents():
                return tag("nav", "\n".join(self._contents()))
            case tree.Paragraph(Maths(node), style):
                return tag("p", self.formula(node), "maths", style, dir="ltr")
            case tree.Paragraph(content, style, stays_with_next):
                return self.holding("p", content, style, "with-next" * stays_with_next)
            case tree.BulletList(items, is_tight):
                return tag("ul", "".join(self.holding("li", item) for item in items), "tight" * is_tight)
            case tree.ValueList(pairs, across):
                cells = [self.holding("th", name) + self.holding("td", value) for name, value in pairs]
                cells += ["<th></th><td></td>"] * (-len(cells) % across)
                rows = (tag("tr", "".join(cells[n : n + across])) for n in range(0, len(cells), across))
                return tag("table", "\n".join(rows), "values") if cells else ""
            case tree.DataTable():
                return self._table(block) if block.rows else ""
            case tree.Working():
                return self._working(block)
            case Picture():
                return tag("div", self._picture(block), "picture")
            case tree.SideBySide(blocks):
                row = tag("tr", "".join(map(self._beside, blocks)))
                return tag("table", row, "beside", "picture" * isinstance(blocks[0], Picture))
            case tree.Folded(title, blocks):
                return tag("details", self.holding("summary", title) + self.blocks(blocks))

    def _contents(self) -> Iterator[str]:
        for one in self._report.blocks(self._form):
            if isinstance(one, tree.Heading) and one.entry:
                yield self.holding("a", one.entry, "minor" * (one.level > 1), href=f"#{one.anchor}")

    def _beside(self, block: tree.Block) -> str:
        if isinstance(block, Picture):
            return tag("td", self._picture(block), "figure", style=f"width:{block.size[0] + 2:g}mm")
        return tag("td", self._block(block))

    def _picture(self, picture: Picture) -> str:
        caption = "" if picture.caption is None else self.holding("div", picture.caption, "aside")
        return picture_html(picture, self) + caption

    def _working(self, working: tree.Working) -> str:
        lines, title = working
        if title is None:
            rows = [self._line(line, self.holding("th", line.title)) for line in lines]
        else:
            shared = chain([self.holding("th", title, rowspan=len(lines))], repeat(""))
            rows = [
                self._line(one, next(shared) + self.holding("td", one.title, "aside", "version"))
                for one in lines
            ]
        # The first row sets the widths, unless it lacks a cell.
        columns = '<col><col><col class="reference">' if lines and lines[0].source is None else ""
        return tag("table", columns + "\n".join(rows), "working", "whole" * bool(title))

    def _line(self, line: tree.WorkedLine, cells: str) -> str:
        if line.source is None:
            cells += self.holding("td", line.content, colspan=2)
        else:
            direction = direction_of(line.source, self._report.direction)
            cells += tag("td", self.inline(line.content, "ltr", in_formula=True), "maths", dir="ltr")
            cells += tag("td", self.inline(line.source, direction), "reference", dir=direction)
        return tag("tr", cells, "check" if line.is_check else "step", id=not self.on_paper and line.anchor)

    def _table(self, table: tree.DataTable) -> str:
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

    def _row(self, row: tree.TableRow, table: tree.DataTable) -> str:
        kinds = ["unbroken" * column.is_unbroken for column in table.columns]
        html = tag("tr", "\n".join(map(self.holding, repeat("td"), row.cells, kinds)))
        if row.below:
            html += tag("tr", tag("td", self.blocks(row.below), "remark", colspan=len(row.cells)))
        return tag("tbody", html, "remarked", "wrong" * row.is_wrong) if row.below or row.is_wrong else html


def _widths(width: float, least: float) -> str:
    return f"width:{width:g}mm" if width else f"min-width:{least:g}mm" if least else ""
