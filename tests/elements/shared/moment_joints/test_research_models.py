"""The research models, and the curves of a moment joint.

"The thesis" is Alrayes (Damascus University, 2013). "The paper" is Sadeghi, Sohrabi and Kazemi.
"""

import csv
import json

import pytest

import codecheck
from tests.connections import Joint, changed, design_of, kn, mm, printed, steel
from tests.examples import published, verdicts_on
from tests.support import ROOT, STARTERS

CHANNEL_EXAMPLE = ROOT / "examples" / "channel-stiffened-joint.yaml"
THESIS_FACTORS = {"parameters": {"gamma_M0": 1.1, "gamma_M1": 1.1, "gamma_M2": 1.2}}
FS0 = {
    "type": "end_plate_joint",
    "beam": {"section": "IPE 240", "steel": "S275", "span": "6 m"},
    "column": {"section": "HEB 160", "steel": "S275", "continuous": False},
    "plate": {"steel": steel(355, 510), **mm(b=160, t=22, above=70, below=50)},
    "bolts": {"size": "M20", "grade": "10.9", "gauge": "90 mm", "exposure": "sheltered"}
    | {"tension_rows": ["-30 mm", "50 mm"], "shear_rows": ["190 mm"]},
    "welds": mm(flange=8, web=5),
    "frame": "braced",
}
PAPER_FACTORS = {"parameters": {"gamma_M0": 1.05}}
PAPERS_JOINT = {
    "type": "welded_joint",
    "beam": {"section": "IPE 450", "steel": "S275", "span": "8 m"},
    "column": {"section": "HEB 240", "steel": "S275", "continuous": True},
    "welds": mm(flange=9, web=5),
}
_, THESIS = published("end-plate-alrayes")
KNM_PER_MRAD = 1e9  # N mm / rad


@pytest.fixture(scope="module")
def fs0():
    return Joint(FS0, kn(M_Ed=50), **THESIS_FACTORS)


@pytest.fixture(scope="module")
def fs1():
    channels = {"steel": "S275", **mm(t_f=6, t_w=6, b=60, m=25, C=150)}
    return Joint(changed(FS0, research={"channels": channels}), kn(M_Ed=50), **THESIS_FACTORS)


def spring(component, lever, yields, breaks, stiffness, hardening=None):
    sizes = {**kn(F_e=yields, F_u=breaks), "K_e": f"{stiffness} kN/mm", **(mm(h=lever) if lever else {})}
    return {"component": component, **sizes, **({"K_p": f"{hardening} kN/mm"} if hardening else {})}


def curves_of(element, **top):
    data = codecheck.check(design_of(element, kn(M_Ed=100), **top)).to_dict()
    return data["elements"][0]["cases"][0]["curves"]


def test_verify_finds_the_slips_of_the_thesis():
    verdicts = {
        "F_t_Rd": "correct",
        "column 1.F_T_1_Rd": "correct",
        "column 1.F_T_3_Rd": "error",
        "column 1.F_T_2_Rd": "carried_forward",
        "z_eq": "error",
        # It rounds the column's area to 5400 mm2, which reaches the moment through two other parts.
        "column.A_vc": "error",
        "V_wp_Rd": "carried_forward",
        "row 2.F_tr_Rd": "carried_forward",
        "M_j_Rd": "carried_forward",
    }
    figures = THESIS | {"row 2.F_tr_Rd": "50.61 kN"}
    assert verdicts_on("end-plate-alrayes", {name: figures[name] for name in verdicts}) == verdicts


def test_what_fails_among_the_springs_of_the_thesis_table_5_3():
    (element,) = published("end-plate-alrayes", 2)[0]["elements"]
    joint = Joint(element, *element["cases"])
    assert joint["failing_spring"] == 1  # the column flange at row 1
    assert [joint[f"spring {n}.ductility_class"] for n in (1, 5, 7)] == ["high", "brittle", "limited"]


def test_one_spring_by_hand():
    """At 200 mm: it yields at 100 kN and 0.2 mm, and breaks at 150 kN after 50 / 10 mm more."""
    joint = Joint(
        changed(FS0, research={"own_springs": [spring("other", 200, 100, 150, 500, 10)]}), kn(M_Ed=5)
    )
    assert (joint["M_u"], joint["phi_u"]) == pytest.approx((30, 5.2 / 200))
    assert joint["S_springs"] == pytest.approx(500e3 * 0.2**2)


def test_research_changes_no_check(fs0, fs1):
    assert fs1["M_u"] > 1.5 * fs0["M_j_Rd"]
    assert fs1.checks == fs0.checks
    assert (
        Joint(
            changed(FS0, research={"springs": True, "advanced": True}), kn(M_Ed=65), **THESIS_FACTORS
        ).status
        == "fail"
    )


def test_the_manual_shows_today_s_sixteen_channels():
    sizes = "6mm:12mm:4"
    study = codecheck.sweep(
        codecheck.load(CHANNEL_EXAMPLE),
        {"channels.t_w": sizes, "channels.t_f": sizes},
        results=["S_springs", "M_u", "phi_u"],
    )
    lines = (ROOT / "docs/reference/joint-research.md").read_text().splitlines()
    table = [line.strip("| ").split(" | ") for line in lines if line.startswith("| FS")]
    points = study.to_dict()["sweep"]["points"]
    assert len(points) == len(table) == 16
    for point, row in zip(points, table, strict=True):
        stiffness, moment, rotation = point["results"].values()
        shown = [float(row[column].split(" / ")[0]) for column in (2, 3, 4)]
        assert shown == pytest.approx([stiffness / KNM_PER_MRAD, moment / 1e6, rotation * 1000], abs=0.051)


def test_the_paper_s_tornado():
    design = design_of(PAPERS_JOINT, kn(M_Ed=180), **PAPER_FACTORS)
    chart = codecheck.tornado(design, ["column.t_f", "beam.h"], percent=20, result="M_j_Rd").to_dict()[
        "tornado"
    ]
    assert chart["inputs"][0]["changes"] == pytest.approx([-0.2067, 0.2067], abs=0.00005)


def test_the_curves_of_the_code_and_the_paper():
    """By hand from 196.9 kNm and 72 577 kNm/rad: 6.3.1 with psi 2.7, and the paper's slopes S, about S / 7 and S / 20."""
    moment, stiffness = 196.9e6, 72577e6
    curves = curves_of(changed(PAPERS_JOINT, research={"advanced": True}), **PAPER_FACTORS)
    knee, top = 2 * moment / 3, moment * 430 / 275
    assert curves["code"][1] == pytest.approx([knee / stiffness, knee], rel=1e-3)
    assert curves["code"][-2] == pytest.approx([moment * 1.5**2.7 / stiffness, moment], rel=1e-3)
    _, first, second, third, flat = curves["four_line"]
    slopes = [(b[1] - a[1]) / (b[0] - a[0]) for a, b in ((first, second), (second, third))]
    assert slopes == pytest.approx([stiffness / 7, stiffness / 20], rel=0.01)
    assert (second[1], third[1], flat[1]) == pytest.approx((moment, top, top), rel=1e-3)
    assert curves["three_line"][1] == pytest.approx([moment / 45521e6 * 67940 / 72577, moment], rel=1e-3)


def test_the_paper_s_rows_about_mid_depth_give_the_code_s_moment():
    joint = Joint(changed(FS0, research={"advanced": True}), kn(M_Ed=50), **THESIS_FACTORS)
    assert joint["M_advanced"] == printed(THESIS["M_j_Rd"].split()[0])


def test_a_curve_is_exported_in_both_senses(cli, tmp_path):
    ran = cli("curve", CHANNEL_EXAMPLE, "-o", tmp_path / "link.csv")
    heading, *rows = csv.reader((tmp_path / "link.csv").read_text("utf-8-sig").splitlines())
    rotations, moments = ([float(cell) for cell in column] for column in zip(*rows, strict=True))
    assert (ran.status, heading) == (0, ["Rotation [rad]", "Moment [kNm]"])
    assert rotations == sorted(set(rotations))
    assert moments[rotations.index(0)] == 0
    assert -moments[-1] < moments[0] < 0  # the plate is extended at the top only
    assert moments[-1] == printed(THESIS["M_j_Rd"].split()[0])


def test_a_curve_that_was_not_asked_for_is_an_error(cli):
    ran = cli("curve", STARTERS["welded_joint"], "--model", "springs")
    assert (ran.status, "code" in ran.err) == (2, True)


def test_the_sheet_marks_research_and_plots_measured_points(cli, tmp_path):
    research = {"springs": True, "measured": [{"rotation": "10 mrad", "moment": "60 kNm"}]}
    design = design_of(changed(FS0, research=research), kn(M_Ed=50))
    (tmp_path / "joint.json").write_text(json.dumps(design.model_dump(exclude_none=True)))
    assert cli("check", tmp_path / "joint.json", "-o", tmp_path / "joint.html").status == 0
    sheet = (tmp_path / "joint.html").read_text()
    for text in (
        "research, not to the code",
        "Jaspart",
        "Rows against components",
        'class="highlighted"',
        ">measured<",
    ):
        assert text in sheet
