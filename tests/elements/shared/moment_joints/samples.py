"""Moment joints for tests, and their dimensions in N and mm."""

from math import pi, sqrt

import codecheck
from tests.connections import changed, mm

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
SPREAD = 13.5 + 2 * ROOT_2 * 7 + 5 * (17 + 21)


def rows(tension, shear=()):
    return {"tension_rows": [f"{y} mm" for y in tension], "shear_rows": [f"{y} mm" for y in shear]}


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


def design_in_kn(element, *cases):
    """Forces are in kN and kNm."""
    named = [
        {
            "name": str(number),
            **{key: f"{v:.6f} {'kNm' if key[0] == 'M' else 'kN'}" for key, v in case.items()},
        }
        for number, case in enumerate(cases)
    ]
    return codecheck.Design(elements=[{"id": "J1", **element, "cases": named}])


class JointInNewtons:
    def __init__(self, element, **forces):
        self.case = codecheck.check(design_in_kn(element, forces or {"M_Ed": 10})).to_dict()["elements"][0][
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


def omega(width, factor=1.3, thickness=10, area=A_VC):
    return 1 / sqrt(1 + factor * (width * thickness / area) ** 2)


def t_stub(length, t, m, n, bolts=2):
    hinge = length * t**2 * F_Y / 4
    return min(4 * hinge / m, (2 * hinge + n * bolts * F_T) / (m + n), bolts * F_T)


def w_pl(h):
    return 180 * 13.5 * (h - 13.5) + 8.6 * (h - 27) ** 2 / 4 + 4 * FILLET * (h / 2 - 13.5 - 0.2234 * 21)


def random_moment_joint(rng):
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


def welded_column(throat):
    return {"section": {"shape": "welded_I", **mm(h=300, b=240, t_w=14, t_f=22, a_weld=throat)}}


I_COLUMN, W_COLUMN = 11260e4, 1053e3  # HEB 240, from the producers' tables
F_WEB = omega(SPREAD) * SPREAD * 10 * F_Y
CODES = ["EN1993", "SY2020"]


def loads(**forces):
    return {name: f"{force:g} {'kNm' if name[0] == 'M' else 'kN'}" for name, force in forces.items()}


# A hinge in a member
STRONG_COLUMN = {
    "section": "HEM 600",
    "steel": "S355",
    "stiffeners": mm(t=20, b=135, weld=14) | {"steel": "S355"},
}
