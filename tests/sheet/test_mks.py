"""Reports in t, t.m and kg/cm2. Expected values are by hand, with 1 t = 9.80665 kN."""

import csv
import re

import openpyxl
import pytest

import codecheck
from tests.printed_maths import evaluate, worked_lines
from tests.report.html_page import Page
from tests.support import EXAMPLE, Checked, random_member

EXAMPLES = ["simple-joints", "bolts-and-welds", "column-base", "channel-stiffened-joint", "floor-beam"]


@pytest.fixture(scope="module")
def sheets():
    results = [Checked(**random_member(seed)).result for seed in range(12)]
    results += [codecheck.check(codecheck.load(EXAMPLE.with_name(f"{name}.yaml"))) for name in EXAMPLES]
    return [result.to_html(units="mks") for result in results]


def test_each_printed_substitution_gives_the_printed_result(sheets):
    lines = {line for sheet in sheets for line in worked_lines(sheet)}
    assert len(lines) > 800
    for numbers, result in lines:
        printed = evaluate(result)
        assert evaluate(numbers).m_as(printed.units) == pytest.approx(printed.magnitude, rel=1e-3), numbers


def test_no_si_unit_is_left_in_the_working(sheets):
    cells = [cell for sheet in sheets for cell in re.findall(r'class="maths".*?</td>', sheet, re.DOTALL)]
    assert cells and [cell for cell in cells if re.search(r"\d\u00a0(kN|MPa|N/|mm)", cell)] == []


def test_values_and_constants_are_converted():
    result = Checked(N_c_Ed="98.0665 kN", M_y_Ed="19.6133 kNm", steel="S355").result
    text = Page(result.to_html(units="mks")).text.replace("\u2060", "")
    # 355 / 0.0980665 = 3620.0, and 235 / 0.0980665 = 2396.3
    for expected in ("Nc,Ed = 10 t", "My,Ed = 2 t.m", "fy = 3620 kg/cm²", "2396 kg/cm²3620 kg/cm² = 0.8136"):
        assert expected in text


def test_a_workbooks_steps(tmp_path):
    Checked(N_t_Ed="98.0665 kN").result.write(tmp_path / "a.xlsx", units="mks")
    steps = {row[2]: row[4:6] for row in openpyxl.load_workbook(tmp_path / "a.xlsx")["Steps"].values}
    assert steps["N_t_Ed"] == (pytest.approx(10), "t")


def test_a_sweep_names_its_units(cli, tmp_path):
    grid = ("--vary", "N_c_Ed=98.0665kN,196.133kN", "--result", "f_y")
    cli("sweep", str(EXAMPLE), *grid, "--units", "mks", "-o", str(tmp_path / "a.csv"))
    head, first, _ = csv.reader((tmp_path / "a.csv").read_text(encoding="utf-8-sig").splitlines())
    assert head[:2] == ["N_c_Ed [t]", "f_y [kg/cm2]"]
    assert [float(cell) for cell in first[:2]] == pytest.approx([10, 3620], rel=1e-4)


def test_an_unknown_system_is_refused(cli):
    ran = cli("check", str(EXAMPLE), "--units", "imperial")
    assert ran.status == 2 and "si, mks" in ran.err
