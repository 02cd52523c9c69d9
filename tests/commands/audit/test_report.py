"""What an audit writes. Expected ratios are from the published beam L1 or worked by hand here."""

import pickle
import shutil

import openpyxl
import pandas as pd
import polars as pl
import pypdf
import pytest
from playwright.sync_api import sync_playwright
from pytest import approx

import codecheck
from codecheck.commands.audit.request import Request
from codecheck.commands.audit.run import run_audit
from tests.commands.audit.tables import FORCES, MEMBERS, N_B_RD, ONE_COLUMN, parsed
from tests.support import ROOT

BUILDING = [ROOT / "examples" / "building" / name for name in ("members.csv", "forces.csv")]


def test_unmatched_forces_and_members_rule_out_a_pass(audit):
    forces = "member,case,N [kN]\nC1,ULS,-900\n"
    assert audit(members=ONE_COLUMN, forces=forces).status == 0
    stray, bare = audit(members=ONE_COLUMN, forces=forces + "C9,ULS,1\n"), audit(forces=forces)
    assert (stray.status, stray.data["audit"]["forces_without_member"]) == (3, ["C9"])
    assert (bare.status, bare.data["audit"]["members_without_forces"]) == (3, ["جائز 1"])
    assert audit(members=ONE_COLUMN, forces=forces.replace("C1", "C9")).status == 3


@pytest.mark.parametrize("library", [pl, pd], ids=["polars", "pandas"])
def test_a_frame_goes_in_and_a_frame_comes_out(library):
    members = library.DataFrame(
        {
            "id": [1, 2],
            "section": ["HEB 200"] * 2,
            "steel": ["S275"] * 2,
            "length [m]": [5, 5],
            "L_cr_z [m]": [None, 2.5],
        }
    )
    forces = library.DataFrame(
        {"member": [1.0, 1.0, 2.0, 7.0], "case": ["a", "b", "a", "a"], "N [kN]": [-900, -1100, -900, 1]}
    )
    with pytest.warns(UserWarning, match="belong to no member"):
        frame, cases = codecheck.audit(members, forces), codecheck.audit(members, forces, by_case=True)
    assert isinstance(frame, library.DataFrame) and len(cases) == 4
    assert list(zip(frame["id"], frame["status"], strict=True)) == [
        ("1", "fail"),
        ("2", "pass"),
        ("7", "not_covered"),
    ]
    assert frame["utilisation"][0] == approx(1100 / N_B_RD, rel=0.001)
    with pytest.raises(codecheck.InputError, match="the forces frame:2: column N"):
        codecheck.audit(
            members, library.DataFrame({"member": [1, 1], "case": ["a", "b"], "N [kN]": [1.0, float("nan")]})
        )


def test_what_changed_since_the_last_revision(audit, tmp_path):
    audit("-o", tmp_path / "old.json", members=MEMBERS + "C2,HEB 200,S275,5,\n")
    members = MEMBERS.replace("IPE 330", "IPE 400") + "C3,HEB 200,S275,5,\n"
    ran = audit("--against", tmp_path / "old.json", members=members, forces=FORCES.replace("-900", "-1100"))
    changes = [(change["id"], change["change"]) for change in ran.data["changes"]]
    assert changes == [("C1", "worse"), ("C3", "added"), ("C2", "removed"), ("جائز 1", "better")]
    assert "not a result" in audit("--against", tmp_path / "members.csv").err


def test_users_text_never_becomes_a_formula(audit, tmp_path):
    name = "=HYPERLINK(1)"
    audit(
        "-o",
        tmp_path / "a.xlsx",
        members=MEMBERS.replace("C1", name),
        forces=FORCES.replace("C1", name).replace("ULS", "@A1"),
    )
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert name in {cell.value for cell in cells} and "f" not in {cell.data_type for cell in cells}
    assert book["Members"].auto_filter.ref == "A1:I3" and book["Members"]["C2"].fill.fgColor.rgb == "FFF6C9C4"


def test_the_pdf_has_the_counts_and_the_failing_members_sheet(audit, tmp_path):
    audit("-o", tmp_path / "a.pdf", "--sheets", "failing")
    text = " ".join(
        " ".join(page.extract_text().split()) for page in pypdf.PdfReader(tmp_path / "a.pdf").pages
    )
    assert "passed 1, not covered 0, failed 1" in text
    assert "Elastic critical moment" in text and "Elastic critical force" not in text


def test_the_example_building_is_in_equilibrium_and_audits(cli):
    forces = pl.read_csv(BUILDING[1]).filter(pl.col("case") == "ULS1 gravity", pl.col("station [m]") == 0)
    on_columns = -forces.filter(pl.col("member").str.starts_with("C1-"))["N [kN]"].sum()
    assert on_columns == approx(
        4 * 21 * 10 * (1.35 * 4 + 1.5 * 3), rel=0.06
    )  # the floors, and a little steel
    data = parsed(cli("audit", *BUILDING, "--neglect-torsion", "0.5 kNm", "--json")).data
    assert len(data["elements"]) == 124 and data["audit"]["counts"]["pass"] > 60


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium on the PATH")
def test_the_html_table_sorts_and_filters(audit, tmp_path):
    hostile = "<img src=x onerror=alert(1)>"
    members, forces = (path.read_text().replace("C1-A1", hostile) for path in BUILDING)
    ran = audit("-o", tmp_path / "a.html", "--neglect-torsion", "0.5 kNm", members=members, forces=forces)
    ratios = sorted(e["utilisation"] for e in ran.data["elements"] if e["utilisation"] is not None)
    quiet = [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
    ]
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=quiet).new_page()
        errors = []
        page.on("console", lambda message: errors.append(message.text))
        page.on("pageerror", errors.append)
        page.goto((tmp_path / "a.html").as_uri())

        def column(number):
            return page.locator(f"#members tbody tr:visible td:nth-child({number})").all_inner_texts()

        assert column(1) == list(ran.elements)
        page.click("#members th:nth-child(4)")
        assert [float(text) for text in column(4) if text] == approx(ratios, abs=0.0005)
        page.click("#members th:nth-child(4)")
        assert float(column(4)[0]) == approx(ratios[-1], abs=0.0005)
        page.select_option("#verdict", "fail")
        assert column(3) == ["FAIL"] * ran.data["audit"]["counts"]["fail"] != []
        page.select_option("#verdict", "")
        page.fill("#search", "chs 114")
        assert len(column(1)) == 8 and page.inner_text("#shown") == "8 / 124"
        page.fill("#search", "<img")
        assert column(1) == [hostile] and page.locator("#members img").count() == 0
        assert errors == []


def test_the_result_pickles_with_its_sheets():
    audit = run_audit(Request(*BUILDING, sheets=2, has_pages=True))
    copy = pickle.loads(pickle.dumps(audit))
    assert [element.id for element in copy.sheets.elements] == [finding.id for finding in audit.findings[:2]]
    assert (copy.by_case(), copy.notes) == (audit.by_case(), audit.notes)
