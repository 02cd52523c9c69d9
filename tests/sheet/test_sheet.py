import io
import re

import openpyxl
import pypdf
import pytest
from PIL import Image

import codecheck
from tests.printed_maths import evaluate, worked_lines
from tests.report.html_page import Page
from tests.support import EXAMPLE, Checked, random_member


@pytest.fixture(scope="module")
def sheets():
    return [Checked(**random_member(seed)).result.to_html() for seed in range(70)]


@pytest.fixture(scope="module")
def example():
    return codecheck.check(codecheck.load(EXAMPLE))


def pdf_of(result, path):
    result.write(path)
    return pypdf.PdfReader(io.BytesIO(path.read_bytes()))


def test_each_printed_substitution_gives_the_printed_result(sheets):
    lines = {line for sheet in sheets for line in worked_lines(sheet)}
    assert len(lines) > 1500
    for numbers, result in lines:
        printed = evaluate(result)
        assert evaluate(numbers).m_as(printed.units) == pytest.approx(printed.magnitude, rel=1e-3), numbers


def test_every_symbol_links_to_one_place_on_the_sheet(sheets):
    for page in map(Page, sheets):
        assert len(page.ids) == len(set(page.ids))
        assert {link.removeprefix("#") for link in page.links} <= set(page.ids)


@pytest.mark.parametrize("detail", ["summary", "governing", "full"])
def test_links_hold_across_elements_and_cases(detail):
    design = codecheck.load(EXAMPLE.with_name("frame.yaml"))
    page = Page(codecheck.check(design).to_html(detail=detail))
    assert len(page.ids) == len(set(page.ids))
    assert {link.removeprefix("#") for link in page.links} <= set(page.ids)
    assert ("Classification" in page.text) == (detail != "summary")


def test_a_link_leads_to_the_step_that_made_the_symbol(example):
    html = example.to_html()
    target = re.search(r'<a href="#(s\d+)">χ<sub>z</sub></a>', html)[1]
    assert re.search(rf'<tr class="step" id="{target}"><th>Reduction factor, z-z</th>', html)


def test_a_narrow_failure_shows_in_its_numbers():
    text = Page(Checked(N_t_Ed="235.01 kN", given={"A": "10 cm2"}).result.to_html()).text
    assert "FAIL 1.00004" in text and "235.01 kN > Nt,Rd = 235 kN" in text
    assert "PASS" not in text


def test_the_sheet_discloses_given_values_overrides_and_defaults():
    member = Checked(M_y_Ed="9 kNm", given={"M_cr": "99 kNm", "chi_z": 0.5}, parameters={"gamma_M1": 1.1})
    text = Page(member.result.to_html()).text
    assert "Mcr = 99 kNm given by the engineer" in text
    assert "γM1 = 1.1 set by the engineer" in text
    assert "not used by any check: chi_z" in text
    assert "no continuous restraint" in text.partition("Defaults used")[2]


def test_users_text_stays_text(tmp_path):
    hostile = '=1+1<script>alert(1)</script><style>{{ 7*7 }}"'
    project = dict.fromkeys(["title", "number", "engineer", "checker", "date", "revision"], hostile)
    result = Checked(id=hostile, name=hostile, N_t_Ed="1 kN", project=project).result
    page = Page(result.to_html())
    assert not {"script", "style"} & page.tags and hostile in page.text
    result.write(tmp_path / "out.xlsx")
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "out.xlsx") for row in sheet for cell in row]
    assert hostile in {cell.value for cell in cells} and "f" not in {cell.data_type for cell in cells}


def test_the_html_is_self_contained(example):
    addresses = re.findall(r'url\("([^:]*):', example.to_html())
    assert addresses and set(addresses) == {"data"}


def test_the_example_pdf(example, tmp_path):
    pdf = pdf_of(example, tmp_path / "report.pdf")
    assert len(pdf.pages) <= 1 + 5
    digest = example.to_dict()["digest"]
    for number, page in enumerate(pdf.pages, 1):
        assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)
        text = " ".join(page.extract_text().split())
        for expected in (
            "Example warehouse",
            "24-117",
            f"{number} of {len(pdf.pages)}",
            digest["input"][:16],
        ):
            assert expected in text
    assert [entry.title for entry in pdf.outline if not isinstance(entry, list)][:2] == [
        "Summary",
        "Contents",
    ]


def test_the_same_input_gives_the_same_bytes_with_only_the_shipped_fonts(tmp_path):
    Image.new("RGB", (60, 20), "navy").save(tmp_path / "logo.png")
    keys = {
        "N_t_Ed": "9000 kN",
        "T_Ed": "1 kNm",
        "M_y_Ed": ["10 kNm", "-5 kNm"],
        "project": {"title": "مستودع 7", "logo": str(tmp_path / "logo.png")},
    }
    for name in ("a.pdf", "b.pdf", "a.xlsx", "b.xlsx", "a.html", "b.html"):
        Checked(**keys).result.write(tmp_path / name)
    for suffix in ("pdf", "xlsx", "html"):
        assert (tmp_path / f"a.{suffix}").read_bytes() == (tmp_path / f"b.{suffix}").read_bytes()
    pages = pypdf.PdfReader(tmp_path / "a.pdf").pages
    assert len(pages[1].images) == 1
    assert all(
        "Sheet" in font.get_object()["/BaseFont"]
        for page in pages
        for font in page["/Resources"]["/Font"].values()
    )


def test_a_result_displays_itself_in_a_notebook(example):
    assert example._repr_html_().startswith('<iframe srcdoc="&lt;!DOCTYPE html&gt;')
