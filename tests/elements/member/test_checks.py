"""Which checks apply, and what a given value does. Expected values are worked by hand here."""

import json
from math import sqrt

import pytest
from pytest import approx

import codecheck
from tests.elements.frames import left_out, moments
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


def test_a_trace_of_moment_does_not_improve_the_class():
    assert Checked(section="IPE 600", steel="S355", N_c_Ed="900 kN", M_y_Ed="0.001 kNm")["section_class"] == 4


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


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize(
    ("forces", "is_listed"),
    [
        ({"cases": [{"name": "U", "V_z_Ed": "300 kN"}]}, True),
        ({"cases": [{"name": "U", "V_y_Ed": "30 kN"}]}, True),
        ({"cases": [{"name": "U", "V_z_Ed": "300 kN", "M_y_Ed": "1 kNm"}]}, True),
        ({"cases": [{"name": "U", "V_z_Ed": "20 kN", "M_y_Ed": "30 kNm", "diagram_y": "udl"}]}, False),
        ({"cases": [{"name": "U", "V_z_Ed": "10 kN", "M_y_Ed": moments(0, 30, 0)}]}, False),
        ({"cases": [{"name": "U", "N_c_Ed": "100 kN"}]}, False),
        ({"actions": [{"name": "G", "kind": "permanent", "loads": [{"w": "5 kN/m"}]}]}, False),
    ],
)
def test_a_member_under_shear_alone_lists_its_bending_as_not_checked(code, forces, is_listed):
    beam = {"type": "member", "section": "IPE 300", "steel": "S275", "length": "6 m", "supports": "simple"}
    assert ("go with a shear" in left_out(beam | forces, code)) == is_listed
