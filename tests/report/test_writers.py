"""Each writer, given a tree that no command made."""

import csv
import io
from decimal import Decimal
from typing import get_args

import openpyxl
import pypdf
import pytest

from codecheck import OutputError
from codecheck.report import Form, Maths, Options, Ratio, ReportBuilder, render, show
from codecheck.report.figures import Canvas, Picture
from codecheck.report.maths import MathNumber, MathSymbol, row
from codecheck.report.text import Badge
from codecheck.report.tree import Block, Folded, Paragraph, TableOfContents, TitleBlock, WorkedLine, Working
from codecheck.report.writers import spreadsheets
from codecheck.report.writers.html import _environment
from tests.report.html_page import Page

TYPED = '=1+1 [bold]<img src=x><script>"$body</script>'


@pytest.fixture
def report():
    return ReportBuilder(Options())


def workbook(tree):
    return openpyxl.load_workbook(io.BytesIO(render(tree, ".xlsx")))


def csv_rows(tree):
    return list(csv.reader(render(tree, ".csv").decode("utf-8-sig").splitlines()))


def pdf_text(tree):
    return "".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(render(tree, ".pdf"))).pages)


def test_each_form_takes_only_its_own_blocks_and_columns(report, capsys):
    report.only(Form.SCREEN).paragraph("for a browser")
    report.only(Form.PAPER).paragraph("for a printer")
    report.only(Form.WORKBOOK).table("note", [["noted"]], "Notes")
    report.table(["element", report.column("reason", forms=Form.SPREADSHEETS)], [["B1", "too long"]], "All")
    tree = report.finished("Name", {})
    show(tree)
    texts = (Page(render(tree, ".html").decode()).text, pdf_text(tree), capsys.readouterr().out)
    found = [
        [word for word in ("browser", "printer", "noted", "B1", "too long") if word in text] for text in texts
    ]
    assert found == [["browser", "B1"], ["printer", "B1"], ["B1"]]
    assert workbook(tree).sheetnames == ["Notes", "All"]
    assert csv_rows(tree) == [["Element", "Reason"], ["B1", "too long"]]


def test_rows_that_no_form_wants_are_not_read():
    report, rows = ReportBuilder(Options(forms=Form.TERMINAL)), iter([["one"]])
    report.only(Form.SPREADSHEETS).table("note", rows)
    assert list(rows) == [["one"]]


def test_a_spreadsheet_keeps_the_numbers_that_a_page_rounds(report):
    report.table("value utilisation reason", [(1 / 3, Ratio(1.00004), None)], "Sheet")
    tree = report.finished("Name", {})
    assert list(workbook(tree).active.values)[1] == (pytest.approx(1 / 3, rel=1e-15), 1.00004, None)
    assert csv_rows(tree)[1] == [repr(1 / 3), "1.00004", ""]
    assert "0.3333 1.00004" in Page(render(tree, ".html").decode()).text


def test_a_table_that_excel_cannot_hold_is_refused(report, monkeypatch):
    monkeypatch.setattr(spreadsheets, "MAX_ROWS", 2)
    report.table("note", [["one"], ["two"]], "Notes")
    with pytest.raises(OutputError, match="Notes has more rows than Excel holds"):
        render(report.finished("Name", {}), ".xlsx")


def test_every_kind_of_block_has_a_macro():
    template = _environment(on_paper=False).get_template("blocks.html.j2")
    assert set(template.module.MACROS) == {kind.__name__ for kind in get_args(Block)}


def test_the_contents_link_to_the_headings_that_have_an_entry(report):
    report.add(TableOfContents())
    report.heading("Listed", anchor="one", entry=report.run("Its entry"))
    report.heading("Not listed", anchor="two")
    page = Page(render(report.finished("Name", {}), ".html").decode())
    assert page.links == {"#one"} and page.ids == ["one", "two"] and "Its entry" in page.text


@pytest.mark.parametrize("language", ["en", "ar"])
@pytest.mark.parametrize("typed", [TYPED, f"{TYPED} نص"])
def test_text_is_inert_wherever_it_stands(language, typed, capsys):
    report, canvas = ReportBuilder(Options(language=language)), Canvas()
    run = report.run(typed)
    canvas.text((0, 0), typed)
    formula = Maths(
        row(MathSymbol(typed, typed, link=typed), typed, run, MathNumber(Decimal(1), typed)), typed
    )
    report.heading(typed, anchor=typed, entry=run)
    report.bullets([typed])
    report.values([(typed, report.text(typed, link=typed, anchor=typed))])
    report.table([report.column(run)], [[typed], [Badge(run, typed)], [formula]], "Sheet")
    report.add(TableOfContents(), Folded(run, (Paragraph(run),)))
    report.add(Working((WorkedLine(run, report.text(run, formula, report.aside(run)), run, typed),)))
    report.add(Picture(tuple(canvas.marks), (0, 0, 9, 9), (9, 9), run))
    tree = report.finished(typed, dict.fromkeys(TitleBlock._fields, typed), typed)

    html = render(tree, ".html").decode()
    assert "<img" not in html and "<script" not in html and "<img src=x>" in Page(html).text
    assert {cell.data_type for cells in workbook(tree).active for cell in cells} == {"s"}
    assert csv_rows(tree) == [[f"'{typed}"]] * 4
    show(tree)
    assert capsys.readouterr().out.count(TYPED) == 6  # the heading, the item and the table's four cells
