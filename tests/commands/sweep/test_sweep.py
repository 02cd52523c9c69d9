"""sweep and its tornado chart, against hand derivations."""

from math import pi

from pytest import approx

import codecheck
from tests.report.html_page import Page
from tests.support import ROOT, design_of

BEAM = ROOT / "examples" / "beam.yaml"


def test_a_sweep_recomputes_section_properties():
    grid = {"t_w": ["6 mm", "200 mm"], "h": "300mm:400mm:3"}
    points = codecheck.sweep(design_of(N_t_Ed="100 kN"), grid, results=["A", "tension"]).to_dict()["sweep"][
        "points"
    ]
    areas = [2 * 160 * 11.5 + (h - 23) * 6 + (4 - pi) * 18**2 for h in (300, 350, 400)]
    assert [point["results"]["A"] for point in points[:3]] == approx(areas)
    assert [point["results"]["tension"] for point in points[:3]] == approx([100e3 / 235 / a for a in areas])
    assert [point["status"] for point in points] == ["pass"] * 3 + ["impossible"] * 3


def test_a_tornado_chart():
    result = codecheck.tornado(
        design_of(N_c_Ed="100 kN"), ["f_y", "length", "E"], percent=20, result="N_cr_z"
    )
    swings = {entry["input"]: entry["changes"] for entry in result.to_dict()["tornado"]["inputs"]}
    assert list(swings) == ["length", "E", "f_y"]
    assert list(swings.values()) == [approx([1 / 0.8**2 - 1, 1 / 1.2**2 - 1]), approx([-0.2, 0.2]), [0, 0]]
    assert '<div class="picture"><svg' in result.to_html()


def test_users_text_stays_text_in_a_study(cli, tmp_path):
    outputs = ["-o", tmp_path / "a.html", "-o", tmp_path / "a.csv"]
    assert cli("sweep", BEAM, "--vary", "steel=S275,=1<script>", *outputs).status == 0
    assert "script" not in Page((tmp_path / "a.html").read_text()).tags
    assert "\n'=1<script>," in (tmp_path / "a.csv").read_text()


def test_a_turned_chord_can_be_varied():
    made = {"finish": "hot", "steel": "S355"}
    joint = {
        **{
            "id": "T1",
            "type": "hollow_joint",
            "kind": "Y",
            "cases": [{"name": "ULS", "N_1_t_Ed": "50 kN", "N_0_c_Ed": "0 kN"}],
        },
        "chord": {"section": "RHS 200x120x8", "turned": True, **made},
        "braces": [{"section": "SHS 120x120x5", "angle": "60 deg", **made}],
    }
    study = codecheck.sweep(codecheck.Design(elements=[joint]), {"chord.t": "8mm,10mm"})
    thin, thick = (point["results"]["utilisation"] for point in study.to_dict()["sweep"]["points"])
    assert thick / thin == approx((8 / 10) ** 2)  # the face's resistance goes with t squared
