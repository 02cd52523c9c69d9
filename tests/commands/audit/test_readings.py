"""An audit under a code's two readings."""

import json

import pytest

from tests.support import ROOT

EXAMPLE = ROOT / "examples" / "two-codes.yaml"


@pytest.mark.parametrize(("reading", "strength"), [("corrected", 430), ("as-printed", 275)])
def test_an_audit_takes_a_reading_and_lists_its_errata(cli, tmp_path, reading, strength):
    (tmp_path / "f.csv").write_text("member,case,N [kN],M_y [kNm]\ntie,U,200,0\n")
    options = ["--code", "SY2020", "--reading", reading, "--json", "-o", tmp_path / "a.html"]
    data = json.loads(cli("audit", EXAMPLE, tmp_path / "f.csv", *options).out)
    (tie,) = (element for element in data["elements"] if element["id"] == "tie")
    assert tie["utilisation"] == pytest.approx(200e3 * 1.25 / (0.9 * 106 * 12 * strength))
    assert data["errata"] and "borrowed" in data and "As found" in (tmp_path / "a.html").read_text()
