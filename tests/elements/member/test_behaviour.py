"""Which checks apply, defaults, pins and moment diagrams. Expected values are worked by hand here."""

import json
from math import pi, sqrt

import pytest
from pytest import approx

import codecheck
from tests.support import Checked, random_member

SEEDS = range(250)


def with_forces(keys, change):
    def changed(text):
        number, unit = text.split()
        return f"{change(float(number))!r} {unit}"

    forces = {name: value for name, value in keys.items() if name.endswith("_Ed")}
    return {name: [*map(changed, v)] if isinstance(v, list) else changed(v) for name, v in forces.items()}


def test_any_valid_member_gets_a_verdict_that_its_checks_bear_out():
    seen = set()
    for seed in SEEDS:
        member = Checked(**random_member(seed))
        json.dumps(member.element, allow_nan=False)
        for check in member.checks.values():
            ratio = check["utilisation"]
            assert (check["status"] == "pass") == (ratio is not None and 0 <= ratio <= 1), seed
            assert (check["status"] == "pass") == ("reason" not in check), seed
            assert "impossible" not in check.get("reason", "") and "finite" not in check.get("reason", ""), (
                seed
            )
        statuses = {check["status"] for check in member.checks.values()}
        assert member.status == next(s for s in ("fail", "not_covered", "pass") if s in statuses), seed
        seen.add(member.status)
    assert seen == {"pass", "fail", "not_covered"}


def test_the_signs_of_moments_and_shears_change_nothing():
    for seed in SEEDS[:120]:
        keys = random_member(seed)
        flipped = {k: v for k, v in with_forces(keys, lambda force: -force).items() if not k.startswith("N")}
        assert Checked(**keys | flipped).checks == Checked(**keys).checks, seed


def test_larger_forces_never_turn_a_failure_into_a_pass():
    failing = [keys for keys in map(random_member, SEEDS[:120]) if Checked(**keys).status == "fail"]
    assert len(failing) > 20
    for keys in failing:
        assert Checked(**keys | with_forces(keys, lambda force: 1.3 * force)).status != "pass", keys


@pytest.mark.parametrize(
    ("keys", "checks"),
    [
        ({"N_t_Ed": "1 kN"}, "tension"),
        ({"N_c_Ed": "1 kN"}, "compression flexural_buckling_y flexural_buckling_z torsional_buckling"),
        ({"M_y_Ed": "1 kNm"}, "bending_y lateral_torsional_buckling"),
        ({"M_y_Ed": "1 kNm", "lateral_restraint": "continuous"}, "bending_y"),
        ({"M_y_Ed": "1 kNm", "section": "SHS 100x10", "finish": "cold"}, "bending_y"),
        (
            {"M_y_Ed": "1 kNm", "section": "RHS 200x100x8", "finish": "hot"},
            "bending_y lateral_torsional_buckling",
        ),
        ({"N_t_Ed": "1 kN", "V_z_Ed": "300 kN"}, "tension shear_z axial_shear"),
        (
            {"V_y_Ed": "1 kN", "V_z_Ed": "1 kN", "section": "CHS 273x10", "finish": "hot"},
            "shear_y shear_z shear_resultant",
        ),
        ({"N_c_Ed": "0 kN"}, ""),
    ],
)
def test_the_checks_follow_from_the_forces(keys, checks):
    assert set(Checked(**keys).checks) == set(checks.split())


def test_the_worst_case_governs_and_a_failure_outranks_a_gap():
    cases = [
        {"name": "light", "N_t_Ed": "100 kN"},
        {"name": "gap", "F_z_Ed": "1 kN", "s_s": "900 mm", "bearing": "through"},
        {"name": "heavy", "N_t_Ed": "2000 kN"},
    ]
    members = [
        {
            "id": f"T{count}",
            "type": "member",
            "section": "IPE 330",
            "steel": "S235",
            "length": "1 m",
            "cases": cases[:count],
        }
        for count in (1, 2, 3)
    ]
    data = codecheck.check(codecheck.Design(elements=members)).to_dict()
    verdicts = [(element["status"], element["governing"]["case"]) for element in data["elements"]]
    assert verdicts == [("pass", "light"), ("not_covered", "gap"), ("fail", "heavy")]
    assert data["status"] == "fail"


def test_net_section():
    # Steel Buildings in Europe, Single-Storey Part 5, 4.2.1: 1711 kN on 4661 mm2 with f_u = 510 MPa.
    keys = {"steel": {"f_y": "355 MPa", "f_u": "510 MPa"}, "N_t_Ed": "1582 kN"}
    assert Checked(**keys, given={"A_net": "4661 mm2"})["N_t_Rd"] == approx(1711e3, rel=0.001)
    slip_resistant = Checked(**keys, given={"A_net": "4661 mm2", "connection_category": "C"})
    assert slip_resistant["N_t_Rd"] == approx(4661 * 355)


@pytest.mark.parametrize(
    ("keys", "f_y", "f_u"),
    [
        ({"steel": "S355J2"}, 355, 490),
        ({"steel": "s 355 JR", "section": "UC 356x406x340"}, 335, 470),  # t_f = 42.9 mm
        ({"steel": "S355", "section": "HEM 320"}, 355, 490),  # t_f = 40 mm
        ({"steel": "S355J2H", "section": "SHS 100x10", "finish": "hot"}, 355, 510),
        ({"steel": "S460NLH", "section": "SHS 100x10", "finish": "cold"}, 460, 550),
        ({"steel": "S275", "section": "HEB 240", "annex": "UK"}, 265, 410),
    ],
)
def test_strengths_by_product_and_thickness(keys, f_y, f_u):
    member = Checked(**keys, N_t_Ed="1 kN", given={"A_net": "10 cm2"})
    assert (member["f_y"], member["f_u"]) == (f_y, f_u)


def test_a_given_value_is_marked_and_carried_through():
    member = Checked(N_t_Ed="100 kN", given={"A": "10 cm2", "M_cr": "1 kNm"}, parameters={"gamma_M0": "1,1"})
    assert member["N_pl_Rd"] == approx(1000 * 235 / 1.1)
    assert (member.steps["A"]["origin"], member.steps["gamma_M0"]["origin"]) == ("given", "override")
    assert member.element["unused_given"] == ["M_cr"]


def test_a_value_given_in_one_case_does_not_leak_into_another():
    cases = [
        {"name": name, "N_t_Ed": "1 kN", "given": given}
        for name, given in (("a", {}), ("b", {"f_y": "100 MPa"}), ("c", {}))
    ]
    member = {"id": "T", "type": "member", "section": "IPE 330", "steel": "S235", "length": "1 m"}
    result = codecheck.check(
        codecheck.Design(elements=[{**member, "given": {"A": "10 cm2"}, "cases": cases}])
    )
    assert [result.value("T", "N_pl_Rd", name).m_as("kN") for name in "abc"] == approx([235, 100, 235])


def test_waivers_apply_only_when_asked_for():
    # N / N_cr,z = 0.03; M / M_cr = 0.06
    for force, factor in (({"N_c_Ed": "20 kN"}, "chi_z"), ({"M_y_Ed": "10 kNm"}, "chi_LT")):
        assert Checked(**force)[factor] < 0.7
        assert Checked(**force, waivers=True)[factor] == 1


BEAM_COLUMN = {"N_c_Ed": "50 kN", "M_y_Ed": "20 kNm", "ltb_method": "rolled"}


def test_a_diagram_earns_no_credit_where_the_restraints_lie_elsewhere():
    whole, segment = (
        Checked(**BEAM_COLUMN, psi_y=0),
        Checked(**BEAM_COLUMN, psi_y=0, L_LT="2 m", L_cr_y="2 m"),
    )
    factors = ("C_1", "k_c", "C_mLT", "C_my")
    assert [whole[name] for name in factors] == approx([1.77, 1 / 1.33, 0.6, 0.6])
    assert [segment[name] for name in factors] == [1, 1, 1, 1]
    located = Checked(**BEAM_COLUMN, psi_y=0, L_LT="2.5 m", psi_LT=0.5, L_cr_y="4 m", bracing_y="ends")
    assert [located[name] for name in factors] == approx([1.31, 1 / 1.165, 0.8, 0.6])


SPAN = {"length": "5.7 m", "M_y_Ed": "88 kNm"}


def test_a_segments_own_ratio_does_not_hide_a_destabilising_load():
    keys = {**SPAN, "diagram_y": "point", "L_LT": "2.85 m", "psi_LT": 0}
    assert Checked(**keys)["C_2"] == approx(0.5 * 1.77 * 0.5)
    assert Checked(**keys, load_position="shear_centre")["C_2"] == 0


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({**SPAN, "psi_y": 1, "psi_LT": -1}, "not_covered"),
        ({**SPAN, "diagram_y": "uniform", "given": {"z_g": "400 mm"}}, "not_covered"),
        ({"length": "0.6 m", "M_y_Ed": "180 kNm", "psi_y": -1}, "fail"),  # V = 600 kN, V_pl = 418 kN
        ({"length": "1 m", "M_y_Ed": "180 kNm", "psi_y": -1}, "not_covered"),  # V = 360 kN reduces M_c
        (
            {"section": "IPE 600", "steel": "S355", "N_c_Ed": "1 kN", "given": {"A_eff": "1450 cm2"}},
            "not_covered",
        ),
        ({"length": "5.7 m", "N_c_Ed": "330 kN", "M_y_Ed": "20 kNm", "waivers": True}, "fail"),
        (
            {"length": "5.7 m", "L_cr_y": "1 m", "L_cr_z": "1 m", "N_c_Ed": "940 kN", "M_y_Ed": "20 kNm"},
            "fail",
        ),
        ({"N_t_Ed": "500 kN", "M_y_Ed": "9 kNm", "given": {"N_u_Rd": "510 kN"}}, "not_covered"),
    ],
)
def test_inputs_that_leave_out_or_contradict_something_do_not_pass(keys, status):
    assert Checked(**keys).status == status


@pytest.mark.parametrize(
    ("diagram", "shear"),  # the larger support reaction of each textbook case, for M = 20 kNm on 5 m
    [
        ("udl", 16),
        ("point", 8),
        ("udl_fixed", 24),
        ("point_fixed", 16),
        ("udl_propped", 20),
        ("point_propped", 44 / 3),
    ],
)
def test_a_shear_that_is_left_out_is_taken_from_the_diagram(diagram, shear):
    keys = {"M_y_Ed": "20 kNm", "diagram_y": diagram}
    assert Checked(**keys)["V_M_z"] == approx(shear * 1e3)
    assert "implied_shear_z" not in Checked(**keys, V_z_Ed=f"{shear:.1f} kN").checks


def test_a_trace_of_moment_does_not_improve_the_class():
    assert Checked(section="IPE 600", steel="S355", N_c_Ed="900 kN", M_y_Ed="0.001 kNm")["section_class"] == 4


def test_a_sway_mode_takes_0_9():
    assert Checked(**BEAM_COLUMN, psi_y=-1, L_cr_y="10 m", bracing_y="sway")["C_my"] == 0.9


def ordinates(*values, **keys):
    return Checked(**BEAM_COLUMN | {"M_y_Ed": [f"{value} kNm" for value in values]}, **keys)


def test_straight_ordinates_are_end_moments():
    assert ordinates(10, -5, -20).checks == Checked(**BEAM_COLUMN, psi_y=-0.5).checks


def test_ordinates_of_a_uniform_load():
    member = ordinates(0, 15, 20, 15, 0)
    assert member["M_y_Ed"] == 20e6
    assert ordinates(0, 15, 20, 15, 0, load_position="shear_centre")["C_1_eq"] == approx(
        1.127, abs=0.006
    )  # SN003
    assert (member["C_my"], member["z_g"]) == (0.95, 165)


def test_ordinates_with_unequal_end_moments():
    # End moments -20 and 10 with a free moment of 15: M_s is 13.75, at three quarters.
    member = ordinates(-20, -1.25, 10, 13.75, 10)
    assert member["C_my"] == approx(0.1 * (1 + 0.5) + 0.8 * 13.75 / 20)


@pytest.mark.parametrize("values", [(20, 20, 0, 0, 0), (0, 20, 0)], ids=["not in Table B.3", "too few"])
def test_other_ordinates_are_taken_as_uniform(values):
    assert ordinates(*values)["C_my"] == 1


@pytest.mark.parametrize(
    ("name", "moment", "deflection"),  # textbook coefficients of the load times L^4 / EI (or L^3), over M_max
    [
        ("udl_fixed", lambda x: 6 * x * (1 - x) - 1, (1 / 384) / (1 / 12)),
        ("point_fixed", lambda x: 4 * min(x, 1 - x) - 1, (1 / 192) / (1 / 8)),
        ("udl_propped", lambda x: (4 * x - 1) * (1 - x), (1 / 184.63) / (1 / 8)),
        ("point_propped", lambda x: 8 / 3 * min(x, 1 - x) - (1 - x), (1 / 107.33) / (3 / 16)),
    ],
)
def test_annex_a_takes_the_deflection_of_the_diagram(name, moment, deflection):
    named = Checked(**BEAM_COLUMN, diagram_y=name, interaction="annex_A")
    drawn = ordinates(*(round(20 * moment(step / 80), 6) for step in range(81)), interaction="annex_A")
    assert [named["k_delta_y"], drawn["k_delta_y"]] == approx([deflection] * 2, rel=0.002)
    assert named["C_my_0"] == approx(1 + (pi**2 * deflection - 1) * 50e3 / named["N_cr_y"], rel=1e-5)


def test_class_4_runs_on_effective_properties_that_the_engineer_gives():
    keys = {"section": "IPE 600", "steel": "S355", "N_c_Ed": "2500 kN", "M_y_Ed": "90 kNm", "length": "2 m"}
    member = Checked(**keys, given={"A_eff": "140 cm2", "W_eff_y": "3000 cm3"})
    assert member["section_class"] == 4
    assert member["lambda_z"] == approx(sqrt(14000 * 355 / member["N_cr_z"]))
    assert member.checks["effective_section"]["utilisation"] == approx(
        2500e3 / 14000 / 355 + 90e6 / 3e6 / 355
    )


@pytest.mark.parametrize(
    ("keys", "plateau", "curve"),
    [
        ({"section": "UB 457x152x82"}, 0.4, "c"),
        ({"section": "UB 1016x305x222"}, 0.4, "d"),  # h/b = 3.23
        ({"section": "RHS 200x100x8", "finish": "hot"}, 0.4, "b"),
        (
            {"section": {"shape": "welded_I", "h": "400 mm", "b": "200 mm", "t_w": "10 mm", "t_f": "15 mm"}},
            0.2,
            "c",
        ),
    ],
)
def test_uk_lateral_torsional_curves(keys, plateau, curve):
    member = Checked(**keys, annex="UK", steel="S275", M_y_Ed="10 kNm", psi_y=0, ltb_method="rolled")
    assert (member["lambda_LT_0"], member["curve_LT"]) == (plateau, curve)
    assert member["k_c"] == approx(1 / sqrt(1.77))
