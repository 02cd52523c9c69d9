"""Arabic reports, and the direction of what stands in them."""

import io
import re
import tomllib

import openpyxl
import pypdf
import pytest
from pypdf.generic import ContentStream

import codecheck
from codecheck.rules import Reference
from codecheck.rules.translation_lint import translation_problems
from codecheck.sheet.wording import cited
from tests.report.html_page import Page
from tests.support import EXAMPLE, ROOT, Checked, design_of, overlay

ARABIC = re.compile("[\u0621-\u064a]")


def printed_runs(path):
    """Each run of glyphs on the first page, in the order in which they stand from left to right."""
    reader = pypdf.PdfReader(io.BytesIO(path.read_bytes()))
    page, letters = reader.pages[0], {}
    for name, font in page["/Resources"]["/Font"].items():
        pairs = re.findall(
            r"<(\w{4})> <(\w*)>", font["/ToUnicode"].get_data().decode().partition("bfchar")[2]
        )
        letters[name] = {int(glyph, 16): bytes.fromhex(text).decode("utf-16-be") for glyph, text in pairs}
    runs = []
    for operands, operator in ContentStream(page.get_contents(), reader, "bytes").operations:
        if operator == b"Tf":
            font = letters[operands[0]]
        elif operator == b"Tm":
            runs.append([round(float(operands[5])), float(operands[4]), ""])
        elif operator == b"TJ":  # each glyph advances to the right of the one before
            codes = b"".join(part for part in operands[0] if isinstance(part, bytes))
            runs[-1][2] += "".join(
                font.get(int.from_bytes(codes[n : n + 2]), "") for n in range(0, len(codes), 2)
            )
    lines = {}
    for y, _, text in sorted(runs):
        lines[y] = lines.get(y, "") + text
    return [re.sub(r"[\s\u200e\u200f]", "", line) for line in lines.values()]


@pytest.mark.parametrize("lang", ["ar", "en"])
def test_references_and_signed_values_keep_their_order_on_the_page(tmp_path, lang):
    project = {"title": "البند 7-12-1 والقوة -250 kN هنا", "number": "-17 mm", "engineer": "وفق 6.2.3(2) فقط"}
    Checked(N_t_Ed="1 kN", project=project).result.write(tmp_path / "a.pdf", lang=lang, detail="summary")
    lines = printed_runs(tmp_path / "a.pdf")
    # Arabic letters stand from right to left, so that from the left each word and the sentence are reversed.
    title = "هنا"[::-1] + "-250kN" + "والقوة"[::-1] + "7-12-1" + "البند"[::-1]
    for expected in (title, "-17mm", "فقط"[::-1] + "6.2.3(2)" + "وفق"[::-1]):
        assert any(expected in line for line in lines), (expected, lines)


def test_a_citation_and_a_combination_keep_their_order(tmp_path):
    case = "ULS 1: 1.35 دائم + 1.5 ثلج"
    Checked(N_t_Ed="1 kN", name=case).result.write(tmp_path / "a.pdf", lang="ar", detail="governing")
    lines = printed_runs(tmp_path / "a.pdf")
    assert any("EN1993-1-16.2.3(1)" in line for line in lines)
    # From the right, each factor stands before its own action.
    assert any("ثلج"[::-1] + "1.5+" + "دائم"[::-1] + "1.35:ULS1" in line for line in lines), lines


def test_a_name_a_station_and_a_table_keep_their_order(tmp_path):
    table = cited(Reference(document="SY2020", clause="Table 6-3")).text("ar")
    project = {"title": table, "engineer": "عمود ع-1", "checker": "تركيب1 @ 3 m", "number": "B-ب"}
    Checked(N_t_Ed="1 kN", project=project).result.write(tmp_path / "a.pdf", lang="ar", detail="summary")
    page = "".join(printed_runs(tmp_path / "a.pdf"))
    assert "SY2020" + "من"[::-1] + "6-3" + "الجدول"[::-1] in page
    assert "1-" + "عمودع"[::-1] in page and "ب-B" in page
    assert "3m@1" + "تركيب"[::-1] in page


def test_references_and_combinations_are_arabic_on_the_sheet_only():
    result = codecheck.check(codecheck.load(EXAMPLE.with_name("floor-beam.yaml")))
    text = Page(result.to_html(lang="ar")).text
    assert re.findall(r"\b(?:Table|Figure|Annex|Geometry|Statics|Eigenvalue|ULS|SLS)\b", text) == []
    assert "الحدية القصوى 1" in text and "الاستثمارية 1" in text
    assert result.to_dict()["elements"][0]["cases"][0]["name"].startswith("ULS 1: ")
    assert "ULS 1" in Page(Checked(N_t_Ed="1 kN", name="ULS 1").result.to_html(lang="ar")).text


def test_names_in_a_workbook_can_be_looked_up(tmp_path):
    Checked(N_t_Ed="1 kN", id="ع-1-2", name="تركيب 1").result.write(tmp_path / "a.xlsx", lang="ar")
    row = list(openpyxl.load_workbook(tmp_path / "a.xlsx").active.values)[1]
    assert (row[0], row[4]) == ("ع-1-2", "تركيب 1")


@pytest.mark.parametrize(
    "name", ["floor-beam", "built-up-column", "simple-joints", "channel-stiffened-joint"]
)
def test_no_heading_or_step_of_an_arabic_sheet_is_english(name):
    html = codecheck.check(codecheck.load(EXAMPLE.with_name(f"{name}.yaml"))).to_html(lang="ar")
    assert '<html lang="ar" dir="rtl">' in html and "Sheet Arabic" in html
    titles = re.findall(r"<(?:th|h3|li)(?: [^>]*)?>([^<]+)</", html)
    assert len(titles) > 100 and [title for title in titles if not ARABIC.search(title)] == []


def test_an_overlay_falls_back_to_english_or_brings_its_own_arabic(cli, tmp_path):
    check = '[[check]]\nid = "{}"\nelement = "member"\nclause = "1"\ndemand = "L"\nresistance = "9 m"\ntitle = {}\n'
    rules = check.format("a", '"Fits the lorry"') + check.format("b", '{ en = "Fits the ship", ar = "يتسع" }')
    annex = overlay(tmp_path / "office", rules)
    text = Page(codecheck.check(design_of(N_t_Ed="1 kN", annex=annex)).to_html(lang="ar")).text
    assert "Fits the lorry" in text and "يتسع" in text and "Fits the ship" not in text
    assert tomllib.loads(cli("clauses", "untranslated", "--annex", annex).out)["Fits the lorry"] == ""


def test_the_lint_finds_a_missing_text_and_a_lost_placeholder(tmp_path):
    rules = """[[type]]\nid = "shelf"\ntitle = "Shelf"\nparts.row = { en = "row %(number)s", ar = "الصف" }"""
    registry = codecheck.load_registry("EN1993", overlay(tmp_path / "office", rules))
    found = [problem.message for problem in translation_problems([registry])]
    assert any(re.search("no Arabic for .Shelf", text) for text in found)
    assert any(re.search(r"row %\(number\)s. has other placeholders", text) for text in found)


def test_an_arabic_audit_workbook(cli, tmp_path):
    tables = [str(ROOT / "examples" / "building" / name) for name in ("members.csv", "forces.csv")]
    cli("audit", *tables, "--lang", "ar", "-o", str(tmp_path / "a.xlsx"))
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx")["العناصر"]
    assert sheet.sheet_view.rightToLeft and sheet["A1"].value == "العنصر"
    assert all(ARABIC.search(row[6]) and ARABIC.search(row[8] or "لا") for row in sheet.values)
    assert any(note.startswith("الكود: ") and "1993" in note for (note,) in sheet.parent["ملاحظات"].values)


def test_json_is_the_same_in_any_language_and_units(cli):
    plain = cli("check", str(EXAMPLE), "--json").out
    assert cli("check", str(EXAMPLE), "--json", "--lang", "ar", "--units", "mks").out == plain
