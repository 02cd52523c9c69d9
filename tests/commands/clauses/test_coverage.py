import re

import pytest

from codecheck import load_registry
from codecheck.commands.clauses.coverage import State, calculations, contents_of, coverage
from codecheck.resources import CLAUSES
from tests.support import ROOT

STANDARDS = coverage("EN1993")


@pytest.mark.parametrize("standard", STANDARDS)
def test_the_contents_and_the_rules_agree(standard):
    lines = STANDARDS[standard]
    listed = {id(entry) for line in lines for entry in line.entries}
    assert {e.clause for e in calculations(load_registry(), standard) if id(e) not in listed} == set()
    assert [line.number for line in lines if line.entries and line.clause.no_calculation] == []
    assert [line.number for line in lines if line.clause.lacks and not line.entries] == []


def test_every_subject_and_remark_has_arabic():
    standards = contents_of(CLAUSES.iterdir())
    assert {*STANDARDS, "SY2020", "AISC-LRFD"} <= standards.keys()
    assert [
        (standard, number, words.en)
        for standard, clauses in standards.items()
        for number, clause in clauses.items()
        for words in (clause.subject, clause.no_calculation, clause.lacks)
        if words and not re.search("[\u0621-\u064a]", words.text("ar"))
    ] == []


def test_nothing_is_missing_from_part_1_1():
    assert [line.number for line in STANDARDS["EN 1993-1-1"] if line.state is State.MISSING] == []


def test_a_clause_with_no_rule_and_no_excuse_is_missing(cli):
    ran = cli("clauses", "coverage", "1-5")
    assert re.search(r"^9 +missing +Stiffeners", ran.out, re.MULTILINE)
    assert re.search(r"^4\.3 +encoded", ran.out, re.MULTILINE)
    assert re.search(r"^4\.5 +in part .*longitudinal stiffeners", ran.out, re.MULTILINE)
    assert "Beam-columns" not in ran.out


def test_an_unknown_standard_is_refused(cli):
    ran = cli("clauses", "coverage", "1-9")
    assert ran.status == 2 and "EN 1993-1-1" in ran.err


def test_the_manual_holds_the_generated_tables(cli):
    page = (ROOT / "docs/reference/coverage.md").read_text(encoding="utf-8")
    tables = [cli("clauses", "coverage", "--markdown", "--code", code).out for code in ("EN1993", "SY2020")]
    assert page[page.index("## ") :] == "\n".join(tables)


def test_nothing_is_missing_from_the_syrian_code():
    assert [line.number for line in coverage("SY2020")["SY2020"] if line.state is State.MISSING] == []
