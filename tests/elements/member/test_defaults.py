"""What a design leaves out must not contradict what it states. Expected values are derived in the test."""

from math import sqrt, tanh

import pytest

from tests.support import Checked

HELD_TOP = {
    "length": "8 m",
    "M_y_Ed": "150 kNm",
    "lateral_restraint": "top_flange",
    "compression_flange": "top",
}
SHORT_POST = {"length": "1.5 m", "supports": "cantilever", "N_c_Ed": "300 kN"}


@pytest.mark.parametrize("key", ["psi_y", "psi_LT"])
@pytest.mark.parametrize(("ratio", "status"), [(0, "pass"), (-1, "fail")])
def test_a_reversed_moment_compresses_the_free_flange(key, ratio, status):
    assert Checked(**HELD_TOP, **{key: ratio}).status == status


def test_a_tee_is_checked_with_its_stem_compressed_where_psi_lt_reverses():
    tee = Checked(section="T IPE 300", M_y_Ed="5 kNm", compression_flange="top", psi_LT=-1)
    assert tee["z_j"] < 0


def test_only_a_fixed_root_earns_warping_stiffness_in_torsional_buckling():
    free, fixed = Checked(**SHORT_POST), Checked(**SHORT_POST, root_warping="fixed")
    assert free["N_cr_T"] == pytest.approx(81_000 * 28.1e4 / (137.1**2 + 35.5**2), rel=0.01)
    assert fixed["N_cr_T"] > 3 * free["N_cr_T"]


@pytest.mark.parametrize("axis", "yz")
def test_a_sway_mode_needs_its_buckling_length(axis):
    column = {"N_c_Ed": "100 kN", f"bracing_{axis}": "sway"}
    assert Checked(**column).status == "not_covered"
    assert Checked(**column, **{f"L_cr_{axis}": "5 m"}).status == "pass"


def test_a_load_height_factor_alone_does_not_put_a_cantilever_between_forks():
    beam = Checked(length="2 m", supports="cantilever", M_y_Ed="50 kNm", psi_y=0, given={"C_2": 0.6})
    assert beam.status == "not_covered"


@pytest.mark.parametrize("diagram", [{}, {"diagram_y": "udl"}])
def test_a_fixed_end_compresses_a_tees_stem(diagram):
    tee = {"section": "T IPE 300", "length": "2 m", "M_y_Ed": "10 kNm", **diagram}
    fixed = Checked(**tee, compression_flange="top", supports="fixed")
    hogging = Checked(**tee, compression_flange="bottom")
    assert fixed.checks["bending_y"]["utilisation"] == hogging.checks["bending_y"]["utilisation"] > 1


@pytest.mark.parametrize(("supports", "status"), [("simple", "pass"), ("fixed", "fail")])
def test_sheeting_alone_does_not_hold_the_bottom_flange_at_a_fixed_end(supports, status):
    sheeting = {"lateral_restraint": "sheeting", "S_sheet": "90000 kN", "fastened": "every_rib"}
    assert Checked(**HELD_TOP | sheeting, diagram_y="udl", supports=supports).status == status


@pytest.mark.parametrize(
    "keys",
    [
        {"M_y_Ed": "120 kNm", "diagram_y": "udl"},
        {"M_y_Ed": [f"{moment} kNm" for moment in (0, 90, 120, 90, 0)]},
    ],
)
def test_an_end_ratio_does_not_straighten_a_curved_segment(keys):
    beam = {"length": "10 m", "load_position": "shear_centre", **keys}
    assert Checked(**beam, L_LT="5 m", psi_LT=0)["M_cr"] <= Checked(**beam, restraints=["5 m"])["M_cr"]


@pytest.mark.parametrize("whole", [{"psi_y": 0.5}, {"diagram_y": "uniform"}])
def test_a_segments_end_ratio_is_no_lower_than_the_members(whole):
    assert Checked(M_y_Ed="50 kNm", L_LT="2.5 m", psi_LT=0, **whole).status == "not_covered"


@pytest.mark.parametrize("span", [1000, 3000, 6000])
def test_a_uniform_torque_warps_the_flanges_over_a_restraint(span):
    """Vlasov: the inner spans of a continuous beam cannot warp at their ends."""
    restraints = [f"{span * count} mm" for count in (1, 2, 3)]
    beam = Checked(length=f"{4 * span} mm", restraints=restraints, T_Ed="1 kNm", torsion="udl")
    a = sqrt(210e3 * 199e9 / (81e3 * 28.1e4))
    exact = 1e6 * a * (1 / tanh(span / (2 * a)) - 2 * a / span)
    assert exact <= beam["B_Ed"] <= 2 * exact


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"F_z_Ed": "200 kN", "s_s": "50 mm", "bearing": "through", "c_end": "0 mm"}, "bearing is at_end"),
        ({**SHORT_POST, "root_warping": "fixed", "T_Ed": "1 kNm", "torsion": "constant"}, "takes fixed_end"),
    ],
)
def test_keys_that_contradict_each_other_are_refused(keys, message):
    with pytest.raises(ValueError, match=message):
        Checked(**keys)
