"""clauses book."""

import pickle
import re
from html import unescape

import pytest

from codecheck import api, load_registry
from codecheck.rules import Rule
from tests.support import overlay

ID = re.compile(r"[\w-]+:[\w./]*\w")


def described(book):
    return [one for chapter in book.to_dict().values() for one in chapter["descriptions"]]


def text_of(book, **options):
    return unescape(re.sub("<[^>]*>", "", book.to_html(**options).partition("<body>")[2]))


@pytest.mark.parametrize("code", api.CODES)
def test_every_entry_is_in_its_codes_book(code):
    registry, book = load_registry(code), api.rule_book(code=code)
    descriptions, by_id = described(book), {}
    for one in descriptions:
        for line in (line for line in one["lines"] if line.startswith("id: ")):
            for name in ID.findall(line):
                by_id.setdefault(name.partition("/")[0], []).extend(one["lines"])
    for entry in registry.entries:
        text = "\n".join(by_id[entry.rule_id])
        values = [entry.formula] if isinstance(entry, Rule) else [entry.demand, entry.resistance]
        assert [f for f in (*values, *entry.conditions()) if f and f.written not in text] == []
        assert "confirmed: " in text and "basis: " in text
    others = (*registry.elements.values(), *registry.combining.values(), *registry.omissions.values())
    assert {entry.rule_id for entry in others if entry.rule_id} <= by_id.keys()
    assert sum("Erratum" in one["heading"] for one in descriptions) == len(registry.errata)

    page = book.to_html()
    defined = re.findall(r'id="(D[0-9]+)"', page)
    assert defined == [f"D{number}" for number in range(1, len(defined) + 1)]
    assert set(re.findall(r"\[(D[0-9]+)\]", page)) <= set(defined)


def test_clauses_come_by_their_numbers_and_tables_where_the_standard_has_them():
    book = api.rule_book().to_dict()
    assert list(book)[:4] == ["EN 1990", "EN 1993-1-1", "EN 1993-1-5", "EN 1993-1-8"]
    headings = [
        one["heading"] for one in book["EN 1993-1-1"]["descriptions"] if one["lines"][-1][:9] != "holds if "
    ]
    places = (
        "3.2.6",
        "Table 5.2",
        "6.2.9.1",
        "6.2.10",
        "6.3.1.1",
        "Table 6.1",
        "6.3.1.3",
        "Table A.1",
        "BB.1.1",
    )
    found = [
        next(n for n, text in enumerate(headings) if text.startswith(f"EN 1993-1-1 {p}")) for p in places
    ]
    assert found == sorted(found)


def test_what_the_standard_does_not_say_stands_apart():
    book = api.rule_book(code="SY2020").to_dict()
    assert next(iter(book)) == "SY2020" and "Borrowed from EN 1993-1-1" in book
    for chapter, basis in (("SY2020", "standard"), ("codecheck's own choices", "own choice")):
        lines = (line for one in book[chapter]["descriptions"] for line in one["lines"])
        assert {line for line in lines if line.startswith("basis: ")} == {f"basis: {basis}"}


def test_a_part_has_its_tables_its_definitions_and_its_symbols():
    text = text_of(pickle.loads(pickle.dumps(api.rule_book("6.3.1.2"))))
    for shown in (
        "Table 6.1",
        "equation (6.49)",
        "Reduction factor for buckling",
        "N_c_Ed",
        "No engineer",
    ):
        assert shown in text
    assert "6.47" not in text


def test_the_copies_of_one_entry_share_their_conditions():
    lines = next(one["lines"] for one in described(api.rule_book("6.3.1.1")) if "(6.47)" in one["heading"])
    assert [line.split()[0] for line in lines[:5]] == ["N_b_y_Rd", "N_b_z_Rd", "N_b_v_Rd", "N_b_T_Rd", "when"]


def test_an_overlays_text_stays_text(tmp_path):
    text = '[[condition]]\nname = "deep"\ntitle = "<script>a</script>"\nholds = "h > 1 m"\n'
    text += '[[check]]\nid = "own"\nelement = "member"\ntitle = "<img src=x> %(a)s"\nclause = "<u>1"\n'
    text += 'demand = 1\nresistance = 2\nrequires = [{ that = "deep", reason = "</td><i>$body" }]\n'
    page = api.rule_book("Office", annex=overlay(tmp_path / "office", text)).to_html()
    for typed in ("<script>a", "<img src=x> %(a)s", "<u>1", "<i>$body"):
        assert typed not in page and typed in unescape(page)


def test_the_command_writes_a_part_in_arabic(cli, tmp_path):
    page, paper = tmp_path / "rules.html", tmp_path / "rules.pdf"
    ran = cli("clauses", "book", "7-5", "--code", "SY2020", "--lang", "ar", "-o", page, "-o", paper)
    assert ran.status == 0 and paper.read_bytes().startswith(b"%PDF")
    assert "ولم يراجعها مهندس" in page.read_text("utf-8")


def test_an_arabic_book_has_arabic_subjects_and_remarks():
    text = text_of(api.rule_book("6.2.7"), lang="ar")
    assert "الفتل" in text and "تحنيب جدران المقطع المغلق" in text
    assert "Torsion" not in text and "buckling of the walls" not in text


def test_kinds_of_action_are_named_by_their_titles():
    lines = [line for one in described(api.rule_book()) for line in one["lines"]]
    assert "They never act with: snow, at or below 1000 m; snow, above 1000 m or Nordic; wind." in lines
    assert "Kinds of variable action that may act: any variable action." in lines


def test_a_clause_with_no_rule_is_refused(cli):
    ran = cli("clauses", "book", "99")
    assert ran.status == 2 and "No rule stands under" in ran.err
