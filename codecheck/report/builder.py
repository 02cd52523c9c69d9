"""Makes a report's tree. Words are put into its language here, and each run of text gets its direction."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from codecheck.report.direction import TextRun, text_run
from codecheck.report.options import Options
from codecheck.report.text import Inline, Passage, Style
from codecheck.report.tree import (
    Block,
    BulletList,
    DataTable,
    Form,
    Heading,
    Paragraph,
    Report,
    TableColumn,
    TableRow,
    TitleBlock,
    ValueList,
)
from codecheck.words import Words, message, text_of

Content = Words | str | Inline | None  # None is left out, or is an empty cell
_TEXTS = (str, Words)


@dataclass(frozen=True)
class ReportBuilder:
    """Adds blocks at the end of a report, for some of its forms."""

    options: Options
    forms: Form = Form.ALL
    placed: list[tuple[Form, Block]] = field(default_factory=list)

    def only(self, forms: Form) -> "ReportBuilder":
        """Adds to the same report, for fewer forms."""
        return replace(self, forms=self.forms & forms)

    @property
    def is_wanted(self) -> bool:
        return bool(self.forms & self.options.forms)

    def run(self, text: Words | str) -> TextRun:
        return text_run(text_of(text, self.options.language), self.options.direction)

    def text(self, *parts: Content, style: Style | None = None, **layout: Any) -> Inline:
        """Each part is a run of its own, so that a name cannot change places with what stands beside it."""
        inlines = tuple(self.run(one) if isinstance(one, _TEXTS) else one for one in parts if one is not None)
        return Passage(inlines, style, **layout) if style or layout or len(inlines) != 1 else inlines[0]

    def listed(self, parts: Iterable[Content], between: str) -> Inline:
        return self.text(*[one for part in parts for one in (between, part)][1:])

    def small(self, *parts: Content) -> Inline:
        return self.text(*parts, style=Style.ASIDE)

    def strong(self, *parts: Content) -> Inline:
        return self.text(*parts, style=Style.STRONG)

    def aside(self, *parts: Content) -> Inline:
        """In small type, below what comes before it."""
        return self.text(*parts, style=Style.ASIDE, own_line=True)

    def column(self, title: str | Words | Inline, width: float = 0, **layout: Any) -> TableColumn:
        """A string names a title in messages/column.toml."""
        words = message(f"column.{title}") if isinstance(title, str) else title
        return TableColumn(self.text(words), width, holds_ids=title in ("element", "member"), **layout)

    def row(self, cells: Iterable[Content], *below: Block, is_wrong: bool = False) -> TableRow:
        inlines = [self.run(cell) if isinstance(cell, _TEXTS) else cell for cell in cells]
        return TableRow(tuple(inlines), below, is_wrong)

    def add(self, *blocks: Block) -> None:
        if self.is_wanted:
            self.placed.extend((self.forms, block) for block in blocks)

    def heading(self, *parts: Content, level: int = 1, **layout: Any) -> None:
        self.add(Heading(self.text(*parts), level, **layout))

    def paragraph(self, *parts: Content, style: Style | None = None, stays_with_next: bool = False) -> None:
        self.add(Paragraph(self.text(*parts), style, stays_with_next))

    def paragraphs(self, texts: Iterable[Content], style: Style | None = None) -> None:
        for text in texts if self.is_wanted else ():
            self.paragraph(text, style=style)

    def bullets(self, items: Iterable[Content], *, is_tight: bool = False) -> None:
        self.add(BulletList(tuple(map(self.text, items)), is_tight))

    def values(self, pairs: Iterable[tuple[Content, Content]]) -> None:
        self.add(ValueList(tuple((self.text(name), self.text(value)) for name, value in pairs)))

    def table(
        self,
        columns: str | Iterable[str | TableColumn],
        rows: Iterable[TableRow | Iterable[Content]],
        name: Words | str = "",
        **layout: Any,
    ) -> None:
        """A string of columns names their titles, with spaces between. Rows that no form wants are not read."""
        if self.is_wanted:
            heads: list[TableColumn] = []
            for some in [columns] if isinstance(columns, str) else columns:
                heads += map(self.column, some.split()) if isinstance(some, str) else [some]
            body = tuple(row if isinstance(row, TableRow) else self.row(row) for row in rows)
            self.add(DataTable(tuple(heads), body, self.run(name).text, **layout))

    def finished(
        self, name: Words | str, project: Mapping[str, str], footer: Content = "", logo: str | None = None
    ) -> Report:
        """`project` holds the title block's entries, by their names in TitleBlock."""
        entries = {key: self.run(project.get(key, "")) for key in TitleBlock._fields if key != "logo"}
        placed = ((Form.PAGES, Heading(self.run(name), level=0)), *self.placed)
        language, direction = self.options.language, self.options.direction
        title_block = TitleBlock(**entries, logo=logo)
        return Report(self.run(name).text, language, direction, title_block, self.text(footer), placed)
