"""The options of moment joints. Every expected value is derived here by plain arithmetic, in N and mm, not by codecheck."""

import random
from math import atan, cos, pi, sin, sqrt, tan

import pytest
from pydantic import ValidationError

import codecheck

# IPE 400 on HEB 240, all in S275, with M20 8.8 bolts.
F_Y, E, ROOT_2 = 275, 210e3, sqrt(2)
EPSILON, F_W = sqrt(235 / F_Y), 430 / (0.85 * 1.25)
Z, D_WC, D_WB = 400 - 13.5, 240 - 2 * (17 + 21), 400 - 2 * (13.5 + 21)
FILLET = (1 - pi / 4) * 21**2
A_COLUMN, A_BEAM = 2 * 240 * 17 + 206 * 10 + 4 * FILLET, 2 * 180 * 13.5 + 373 * 8.6 + 4 * FILLET
A_VC = A_COLUMN - 2 * 240 * 17 + (10 + 2 * 21) * 17
V_WP = 0.9 * F_Y * A_VC / sqrt(3)
F_T, F_V = 0.9 * 800 * 245 / 1.25, 0.6 * 800 * 245 / 1.25
M_COLUMN, E_COLUMN = (100 - 10) / 2 - 0.8 * 21, 70
M_PLATE = (100 - 8.6) / 2 - 0.8 * ROOT_2 * 5
SPREAD = 13.5 + 2 * ROOT_2 * 7 + 5 * (17 + 21)


def mm(**sizes):
    return {name: f"{size:g} mm" for name, size in sizes.items()}


def rows(tension, shear=()):
    return {"tension_rows": [f"{y} mm" for y in tension], "shear_rows": [f"{y} mm" for y in shear]}


def changed(base, **changes):
    return base | {
        key: changed(base[key], **value) if isinstance(base.get(key), dict) else value
        for key, value in changes.items()
    }


STEEL = {"steel": "S275"}
BEAM = {"beam": {"section": "IPE 400", "span": "8 m", **STEEL}}
COLUMN = {"column": {"section": "HEB 240", "continuous": True, **STEEL}}
WELDS, M20 = {"welds": mm(flange=7, web=5)}, {"size": "M20", "grade": "8.8", "exposure": "sheltered"}
WELDED = {"type": "welded_joint", **BEAM, **COLUMN, **WELDS}
SPLICE = {
    **{"type": "end_plate_splice", **BEAM, **WELDS},
    "plate": mm(b=200, t=25, above=85, below=30) | STEEL,
    "bolts": M20 | mm(gauge=100) | rows([-45, 60], [340]),
}
END_PLATE = SPLICE | {"type": "end_plate_joint", **COLUMN}
CLEATS = {
    **{"type": "cleat_joint", **BEAM, **COLUMN, **mm(gap=5)},
    "cleats": {"section": "L 200x100x14", **mm(b=180), **STEEL},
    "bolts": M20 | mm(p_2=100, offset=55, p_1=80, e_1=60) | {"rows": 2},
}
STIFFENERS = mm(t=15, b=100, weld=8) | STEEL
STIFFENED = changed(WELDED, column={"stiffeners": STIFFENERS})
HAUNCH = {"haunch": mm(depth=300, length=400)}


def design_of(element, *cases):
    """Forces are in kN and kNm."""
    named = [
        {
            "name": str(number),
            **{key: f"{v:.6f} {'kNm' if key[0] == 'M' else 'kN'}" for key, v in case.items()},
        }
        for number, case in enumerate(cases)
    ]
    return codecheck.Design(elements=[{"id": "J1", **element, "cases": named}])


class Joint:
    def __init__(self, element, **forces):
        self.case = codecheck.check(design_of(element, forces or {"M_Ed": 10})).to_dict()["elements"][0][
            "cases"
        ][0]
        self.status = self.case["status"]
        self.checks = {f"{check['scope']}.{check['id']}": check for check in self.case["checks"]}

    def __getitem__(self, name):
        scope, _, symbol = name.rpartition(".")
        (value,) = {
            s["value"] for s in self.case["steps"] if s["symbol"] == symbol and scope in ("", s["scope"])
        }
        return value

    def used(self, check):
        return self.checks[check]["utilisation"]

    def not_passed(self):
        return {name: check["status"] for name, check in self.checks.items() if check["status"] != "pass"}


def near(value):
    return pytest.approx(value, rel=1e-3)


def omega(width, factor=1.3, thickness=10, area=A_VC):
    return 1 / sqrt(1 + factor * (width * thickness / area) ** 2)


def t_stub(length, t, m, n, bolts=2):
    hinge = length * t**2 * F_Y / 4
    return min(4 * hinge / m, (2 * hinge + n * bolts * F_T) / (m + n), bolts * F_T)


def w_pl(h):
    return 180 * 13.5 * (h - 13.5) + 8.6 * (h - 27) ** 2 / 4 + 4 * FILLET * (h / 2 - 13.5 - 0.2234 * 21)


def test_welded_joint_and_its_classes():
    joint = Joint(WELDED)
    assert joint["M_j_Rd"] == near(min(omega(SPREAD) * SPREAD * 10 * F_Y, V_WP) * Z)
    stiffness = E * Z**2 / (Z / (0.38 * A_VC) + 2 * D_WC / (0.7 * SPREAD * 10))
    assert joint["S_j_ini"] == near(stiffness)
    assert 8 < stiffness / (E * 23130e4 / 8000) < 25
    assert joint["stiffness_class"] == "semi_rigid"
    assert Joint(WELDED | {"frame": "braced"})["stiffness_class"] == "rigid"
    assert joint["M_full"] == near(w_pl(400) * F_Y)
    assert (joint["strength_class"], joint["phi_Cd"]) == ("partial", near(0.015))


@pytest.mark.parametrize(
    ("other", "beta", "factor"),
    [(100, 0, 1), (25, 0.75, (1 + omega(SPREAD)) / 2), (-50, 1.5, (omega(SPREAD) + omega(SPREAD, 5.2)) / 2)],
)
def test_a_beam_on_the_other_side(other, beta, factor):
    joint = Joint(WELDED, M_Ed=100, M_other_Ed=other)
    assert joint["beta"] == beta
    assert joint["F_t_welded_Rd"] == near(min(factor * SPREAD * 10, (10 + 42 + 7 * 17) * 13.5) * F_Y)
    assert not beta or joint["M_j_Rd"] <= 1.001 * V_WP / beta * Z


@pytest.mark.parametrize("own", [0, 20, -20])
def test_the_panel_takes_both_moments_where_beta_stops_at_two(own):
    joint = Joint(WELDED, M_Ed=own, M_other_Ed=-250)
    assert joint.used("joint.panel_shear") == near((250 + own) * 1e6 / Z / V_WP)
    assert joint.not_passed() == {"joint.panel_shear": "fail"}


def test_the_columns_own_stress():
    stress = 2000e3 / A_COLUMN + 60e6 * (D_WC / 2) / 11260e4
    assert Joint(WELDED, M_Ed=10, N_column_Ed=2000, M_column_Ed=-60)["k_wc"] == near(1.7 - stress / F_Y)
    assert Joint(WELDED, M_Ed=10, N_column_Ed=3000, M_column_Ed=0).status == "fail"


@pytest.mark.parametrize(("count", "welds", "pushed", "pulled"), [(1, "butt", 15, 15), (2, "fillet", 20, 14)])
def test_web_plates(count, welds, pushed, pulled):
    joint = Joint(changed(WELDED, column={"web_plates": {"t": "10 mm", "count": count, "welds": welds}}))
    area = A_VC + D_WC * 10
    assert joint["V_wp_Rd"] == near(V_WP * area / A_VC)
    assert joint["F_c_wc_Rd"] == near(omega(SPREAD, 1.3, pushed, area) * SPREAD * pushed * F_Y)
    assert joint["F_web_Rd"] == near(omega(SPREAD, 1.3, pulled, area) * SPREAD * pulled * F_Y)


def test_stiffeners():
    joint = Joint(STIFFENED)
    hinges = 2 * 240 * 17**2 * F_Y / 4 + 2 * 200 * 15**2 * F_Y / 4
    assert joint["M_j_Rd"] == near(V_WP * Z + hinges)
    assert joint["F_c_wc_Rd"] == near((2 * 79 * 15 + omega(SPREAD) * SPREAD * 10) * F_Y)
    assert joint["S_j_ini"] == near(E * Z * 0.38 * A_VC)


@pytest.mark.parametrize("element", [WELDED, END_PLATE])
def test_narrow_stiffeners_are_not_covered(element):
    assert Joint(changed(element, column={"stiffeners": STIFFENERS | mm(b=40)})).status == "not_covered"


def ending(element, above):
    return changed(element, column={"continuous": False, **mm(above=above)})


def test_a_column_that_ends():
    joint = Joint(ending(END_PLATE, 75))
    assert joint["column 1.l_eff_nc"] == near(2 * M_COLUMN + 0.625 * E_COLUMN + 30)
    assert joint["column 1.l_eff_cp"] == near(pi * M_COLUMN + 60)
    assert joint["M_full"] == near(1053e3 * F_Y)
    assert Joint(ending(WELDED, 20), M_Ed=-10)["b_eff_c_wc"] == near(SPREAD / 2 + 20 + 6.75)
    assert Joint(ending(WELDED, 20)).status == "not_covered"
    strut = 2 * 100 * 15 + (15 * EPSILON * 10 + 7.5 + 6.75 + 20) * 10
    assert Joint(ending(STIFFENED, 20), M_Ed=-10)["A_strut"] == near(strut)


def test_backing_plates_help_mode_one():
    joint = Joint(changed(END_PLATE, column={"backing": mm(t=12) | STEEL}))
    length = 2 * pi * M_COLUMN
    assert joint["column.F_T_1_Rd"] == near(length * F_Y * (17**2 + 12**2 / 2) / M_COLUMN)
    assert joint["column 1.F_T_2_Rd"] == Joint(END_PLATE)["column 1.F_T_2_Rd"]


def test_rows_under_one_that_its_bolts_limit_share_linearly():
    joint = Joint(changed(SPLICE, plate=mm(t=35), bolts=rows([-45, 60, 140], [340])))
    arms = [393.25 - level for level in (-45, 60, 140)]
    assert joint["M_j_Rd"] == near(2 * F_T * sum(arm**2 for arm in arms) / arms[0])


def test_a_splice_bends_two_plates():
    joint = Joint(changed(SPLICE, plate=mm(t=12), bolts=rows([-45], [340])))
    m = 45 - 0.8 * ROOT_2 * 7
    assert joint["M_j_Rd"] == near(t_stub(100, 12, m, 40) * 438.25)
    flexibility = 2 * m**3 / (0.9 * 100 * 12**3) + (24 + 2 * 3 + (12.5 + 18) / 2) / (1.6 * 245)
    assert joint["S_j_ini"] == near(E * 438.25**2 / flexibility)


def test_a_reversed_moment_pulls_the_lower_rows():
    column = t_stub(4 * M_COLUMN + 1.25 * E_COLUMN, 17, M_COLUMN, 1.25 * M_COLUMN)
    assert Joint(END_PLATE, M_Ed=-10)["M_j_Rd"] == near(column * (340 - 6.75))
    assert Joint(changed(END_PLATE, bolts=rows([-45, 60])), M_Ed=-10).status == "fail"


@pytest.mark.parametrize("moment", [10, -10])
def test_a_haunch_in_either_sense(moment):
    joint, slope = Joint(STIFFENED | HAUNCH, M_Ed=moment), atan(300 / 400)
    assert joint["F_c_fb_Rd"] == near(180 * 13.5 * F_Y / 0.8 * cos(slope))
    width = 13.5 / sin(slope) + 5 * (13.5 + 21)
    slenderness = 0.932 * sqrt(width * D_WB * F_Y / E) / 8.6
    web = 0.7 * (slenderness - 0.2) / slenderness**2 * width * 8.6 * F_Y
    assert joint["M_j_Rd"] == near(web / tan(slope) * (700 - 13.5))
    assert Joint(STIFFENED | {"haunch": mm(depth=300, length=250)}, M_Ed=moment).status == "not_covered"


def test_axial_force():
    plate = changed(SPLICE, plate=mm(t=35), bolts=rows([60], [340]))
    moment = 2 * F_T * 333.25
    assert 0.05 * A_BEAM * F_Y < 150e3
    pulled = Joint(plate, M_Ed=40, N_t_Ed=150).used("joint.moment_axial")
    assert pulled == near(40e6 / moment + 150e3 / (2 * moment / Z))
    pushed = Joint(plate, M_Ed=40, N_c_Ed=150).used("joint.moment_axial")
    assert pushed == near(40e6 / moment + 150e3 / (2 * w_pl(400) * F_Y / Z))
    assert "joint.moment_axial" not in Joint(plate, M_Ed=40, N_t_Ed=100).checks


def test_a_slight_tension_needs_bolts_at_each_flange_that_it_pulls():
    top_only = changed(END_PLATE, bolts=rows([-45, 60]))
    assert Joint(top_only, M_Ed=50, N_t_Ed=100).status == "pass"
    assert Joint(top_only, N_t_Ed=100).status == "fail"
    assert Joint(changed(END_PLATE, bolts=rows([260], [340])), M_Ed=1, N_t_Ed=200).status == "fail"


def test_stiffness_is_not_known_under_a_large_axial_force():
    rigid = WELDED | {"frame": "braced", "assumed": "rigid"}
    assert Joint(rigid, M_Ed=10, N_c_Ed=100).status == "pass"
    assert Joint(rigid, M_Ed=10, N_c_Ed=150).not_passed() == {"joint.rigid_axial": "not_covered"}


@pytest.mark.parametrize(
    ("forces", "bolts"),
    [
        ({"M_Ed": 50}, 2 + 4 / 3.5),
        ({"M_Ed": -50}, 4 + 2 / 3.5),
        ({"M_Ed": 50, "N_t_Ed": 200}, 2 + 4 / 3.5),
        ({"M_Ed": 10, "N_t_Ed": 400}, 6 / 3.5),
        ({"N_t_Ed": 0.001}, 2 + 4 / 3.5),
    ],
)
def test_bolts_in_tension_keep_little_shear(forces, bolts):
    for shear in (100, -100):
        assert Joint(END_PLATE, V_Ed=shear, **forces).used("joint.bolt_shear_joint") == near(
            100e3 / (bolts * F_V)
        )


def test_cleats():
    m = 55 - 14 - 0.8 * 15
    assert Joint(CLEATS)["M_j_Rd"] == near(t_stub(90, 14, m, 1.25 * m) * (55 + 400 + 7))
    assert Joint(CLEATS | mm(gap=10))["cleat.m_T"] == near(55 - 7)
    assert Joint(CLEATS | mm(gap=16), V_Ed=10).status == "not_covered"


@pytest.mark.parametrize("sign", [1, -1])
def test_only_the_cleat_in_compression_takes_shear(sign):
    joint = Joint(CLEATS, M_Ed=10 * sign, V_Ed=50 * sign)
    assert joint.used("joint.bolt_shear_joint") == near(50e3 / (2 * F_V))
    assert Joint(CLEATS, M_Ed=10 * sign, V_Ed=-50 * sign).status == "not_covered"


def test_flange_welds_carry_the_joints_resistance():
    plate = changed(SPLICE, plate=mm(t=35), bolts=rows([60], [340]))
    throat = ROOT_2 * 2 * F_T / ((360 - 8.6) * F_W)
    for more, k in (({}, 1), ({"frame": "braced"}, 1.4), ({"frame": "unbraced"}, 1.7)):
        joint = Joint(plate | more | ({"global_analysis": "plastic"} if more else {}))
        assert joint.used("flange_weld.weld_outlasts_joint") == near(k * throat / 7)
    assert Joint(changed(plate, plate=mm(above=5))).status == "not_covered"


def test_the_other_flanges_weld():
    light = changed(WELDED, welds=mm(bottom_flange=3))
    assert Joint(light).status == "pass"
    assert Joint(changed(WELDED, welds=mm(bottom_flange=2))).status == "fail"
    full = 13.5 * F_Y / (ROOT_2 * F_W)
    assert Joint(light, N_t_Ed=300).used("other_flange_weld.weld_outlasts_joint") == near(full / 3)


def test_a_welded_web_takes_the_moment_that_the_flanges_cannot_and_the_shear():
    heavy = changed(STIFFENED, column={"section": "HEM 300", "stiffeners": mm(b=130)}, welds=mm(web=3))
    rest = (w_pl(400) - 180 * 13.5 * Z) * F_Y
    assert rest / (373**2 / 4) > 8.6 * F_Y
    assert Joint(heavy).used("web_weld.weld_outlasts_joint") == near(8.6 * F_Y / (ROOT_2 * F_W) / 3)


def test_a_web_weld_under_pull_and_shear_together():
    wide = changed(SPLICE, plate=mm(t=35, b=280), bolts=rows([60], [270, 340]))  # so the circles govern
    joint = Joint(changed(wide, welds=mm(web=4)), M_Ed=10, V_Ed=300)
    m = M_PLATE + 0.8 * ROOT_2
    pull, shear = 2 * F_T / (2 * pi * m) / 2, 300e3 / (2 * D_WB)
    across = pull / ROOT_2
    greatest_shear = sqrt(((4 * F_W) ** 2 - across**2) / 3 - across**2)
    assert joint.used("web_weld.weld_pull_shear") == near(shear / greatest_shear)


def test_rotation_capacity():
    thin = changed(SPLICE, plate=mm(t=12), bolts=rows([60], [340]), global_analysis="plastic")
    assert 12 < 0.36 * 20 * sqrt(800 / F_Y) < 15
    assert Joint(thin).status == "pass"
    hinge = {"joint.plastic_hinge": "not_covered"}
    assert Joint(changed(thin, plate=mm(t=15))).not_passed() == hinge
    assert Joint(changed(thin, plate={"t": "8 mm", "steel": "S460"})).not_passed() == hinge
    assert Joint(thin, M_Ed=1, N_c_Ed=150).not_passed() == hinge
    below = changed(WELDED, column={"stiffeners": STIFFENERS | {"at": "bottom"}})
    assert Joint(below, M_Ed=10, M_other_Ed=10)["phi_Cd"] == near(0.025 * 240 / 400)


def random_joint(rng):
    def maybe(chance, **keys):
        return keys if rng.random() < chance else {}

    def steel():
        return {"steel": rng.choice(["S235", "S275", "S355", "S355", "S460"])}

    joint = rng.choice([END_PLATE, END_PLATE, SPLICE, WELDED, CLEATS])
    joint = changed(
        joint, beam=steel(), **maybe(0.2, global_analysis="plastic"), **maybe(0.2, assumed="rigid")
    )
    haunch = rng.choice([0, 0, 150, 380]) * ("welds" in joint)
    joint |= {"haunch": mm(depth=haunch, length=rng.choice([300, 1500]))} if haunch else {}
    if "plate" in joint:
        levels = [y for y in (-45, 60, 140, 260, 340 + haunch, 445 + haunch) if rng.random() < 0.7] or [60]
        cut = rng.randint(1, len(levels))
        plate = mm(t=rng.choice([8, 15, 25, 45]), below=85) | steel()
        joint = changed(joint, plate=plate, bolts=rows(levels[:cut], levels[cut:]))
    if "column" in joint:
        column = {"section": rng.choice(["HEB 240", "HEA 240", "HEM 240", "IPE 600"]), **steel()}
        column |= maybe(0.3, stiffeners=STIFFENERS | {"at": rng.choice(["both", "top", "bottom"])})
        column |= maybe(0.2, web_plates={"t": "18 mm", "welds": rng.choice(["fillet", "butt"])})
        column |= maybe(0.2, backing=mm(t=10) | steel())
        column |= maybe(0.3, continuous=False, **mm(above=rng.choice([0, 90, 200])))
        joint = changed(joint, column=column)
    forces = maybe(0.9, M_Ed=rng.uniform(-60, 120)) | maybe(0.6, V_Ed=rng.uniform(-50, 150))
    forces |= maybe(0.4, **{rng.choice(["N_t_Ed", "N_c_Ed"]): rng.uniform(0, 200)})
    if "column" in joint:
        forces |= maybe(0.3, M_other_Ed=rng.choice([forces.get("M_Ed", 0), rng.uniform(-100, 100)]))
        forces |= maybe(0.2, N_column_Ed=rng.uniform(0, 1500), M_column_Ed=rng.uniform(-50, 50))
    return joint, forces or {"M_Ed": 10}


@pytest.mark.parametrize("seed", range(40))
def test_more_force_never_earns_a_pass(seed):
    rng, design = random.Random(seed), None
    while design is None:
        joint, forces = random_joint(rng)
        cases = ({key: force * scale for key, force in forces.items()} for scale in (0.3, 1, 1.6, 4))
        try:
            design = design_of(joint, *cases)
        except ValidationError:
            continue
    result = codecheck.check(design)
    passes = [case["status"] == "pass" for case in result.to_dict()["elements"][0]["cases"]]
    assert passes == sorted(passes, reverse=True)
    assert seed % 10 or result.to_html()


def test_a_joint_with_no_row_in_tension_is_not_rigid():
    joint = Joint(changed(END_PLATE, bolts=rows([-45, 60]), assumed="rigid"), M_Ed=-50)
    assert joint.not_passed()["joint.rigid"] == "fail"
    assert "No row of bolts" in joint.checks["joint.rigid"]["reason"]
    assert "joint.rigid_axial" not in joint.checks


def test_behind_a_haunch_the_margin_for_a_hinge_is_on_the_joints_own_moment():
    haunched = changed(STIFFENED, column={"section": "HEB 300"}, haunch=mm(depth=300, length=1500))
    resistance = Joint(haunched)["resistance.M_j_Rd"] / 1e6
    assert Joint(haunched, M_Ed=0.8 * resistance)["ductility"] == "strong"
    assert Joint(haunched, M_Ed=0.9 * resistance)["ductility"] != "strong"


def welded_column(throat):
    return {"section": {"shape": "welded_I", **mm(h=300, b=240, t_w=14, t_f=22, a_weld=throat)}}


def test_a_welded_columns_fillets_carry_the_flanges_force_and_the_panels_shear():
    light = changed(WELDED, beam={"section": "IPE 240"}, column=welded_column(6))
    joint = Joint(light)
    force = joint["resistance.F_sum_Rd"]
    across, along = force / (9.8 + 2 * ROOT_2 * 7 + 5 * (22 + ROOT_2 * 6)) / 2, force / 278 / 2
    assert joint.used("joint.column_fillets") == near(sqrt(2 * across**2 + 3 * along**2) / F_W / 6)
    thin = Joint(changed(WELDED, column=welded_column(3)), M_Ed=200)
    assert thin.not_passed() == {"joint.column_fillets": "fail"}
    assert thin.used("joint.column_fillets") == near(14 * F_Y / (ROOT_2 * F_W) / 3)


def test_an_axial_force_pushes_on_a_welded_columns_fillets():
    weak = changed(END_PLATE, plate=mm(t=8), column=welded_column(3))
    assert Joint(weak).status == "pass"
    assert Joint(weak, N_c_Ed=900).not_passed() == {"joint.column_fillets_axial": "fail"}


def test_behind_a_haunch_the_top_flange_takes_more_of_an_axial_force():
    deep = changed(SPLICE | HAUNCH, plate=mm(t=35), bolts=rows([60], [640]))
    top = 480e3 * (693.25 - 200) / 686.5
    assert Joint(deep, N_t_Ed=480).used("joint.moment_axial") == near(top / (2 * F_T * 633.25 / 686.5))
    assert "other_flange_weld.weld_outlasts_joint" in Joint(deep, N_t_Ed=200, M_Ed=-90).checks


def test_rows_of_both_halves_yield_as_one_group_under_tension():
    column = {"section": {"shape": "rolled_I", **mm(h=240, b=240, t_w=10, t_f=10, r=21)}}
    shallow = changed(END_PLATE, beam={"section": "IPE 240"}, column=column, plate=mm(above=80, below=80))
    joint = Joint(changed(shallow, bolts=rows([-40, 50], [190, 280])), N_t_Ed=530)
    length = 4 * M_COLUMN + 1.25 * E_COLUMN + 320
    assert joint["N_j_t_Rd"] == near(t_stub(length, 10, M_COLUMN, 1.25 * M_COLUMN, bolts=8))
    assert joint["resistance.N_t_sense"] > 530e3 and joint.status == "fail"


@pytest.mark.parametrize("force", ["N_t_Ed", "N_c_Ed"])
def test_a_shallow_beams_flanges_share_the_columns_web(force):
    shallow = changed(WELDED, beam={"section": "HEB 200"}, column={"section": "HEB 300"})
    joint = Joint(shallow, M_Ed=1, M_other_Ed=1, **{force: 1450})
    length = 200 + 2 * ROOT_2 * 7 + 5 * (19 + 27)
    assert joint[f"N_j_{force[2]}_Rd"] <= length * 11 * F_Y * 1.000001 < 1450e3
    assert joint.checks["joint.moment_axial"]["status"] == "fail"


def test_thin_stiffeners_do_not_spare_the_flange_of_a_welded_joint():
    column = {
        "section": "HEA 320",
        "web_plates": {"t": "10 mm", "count": 2, "welds": "butt"},
        "stiffeners": STIFFENERS | mm(t=9, b=115),
    }
    joint = Joint(changed(WELDED, beam={"section": "HEB 300"}, column=column), M_Ed=355, M_other_Ed=355)
    area = (9 + 2 * 27) * 19 + 7 * 15.5**2 + 2 * (115 - 27) * 9
    assert joint.used("joint.moment") == near(355e6 / (area * F_Y * 281))


def test_stiffeners_must_hold_the_rows_beside_them():
    thin = STIFFENERS | mm(t=4, b=90, weld=4) | {"at": "top"}
    joint = Joint(changed(END_PLATE, bolts={"size": "M24"}, column={"stiffeners": thin}))
    to_welds = (y - 2 - 0.8 * ROOT_2 * 4 for y in (45 + 6.75, 60 - 6.75))
    pull = sum(joint[f"row {r}.F_tr_Rd"] * M_COLUMN / (M_COLUMN + m) for r, m in enumerate(to_welds, 1))
    assert joint.used("joint.stiffeners_hold_flange") == near(pull / (2 * 69 * 4 * F_Y))
    assert joint.status == "fail"


def test_bolts_far_beyond_the_tips_of_the_flange_are_not_covered():
    wide = changed(SPLICE, plate=mm(b=400), bolts=mm(gauge=300))
    assert Joint(wide).status == "not_covered"
