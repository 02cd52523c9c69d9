"""Building designs and reading results, through the public interface."""

import random
from pathlib import Path

import codecheck
from codecheck.catalogue import all_sections
from codecheck.elements import starters

ROOT = Path(__file__).parent.parent
STARTERS = starters()
EXAMPLE = ROOT / "examples" / "beam-column.yaml"
CASE_KEYS = set(codecheck.MemberCase.model_fields) - {"given"}
SYMMETRIC = [s for s in all_sections() if s.shape in ("I", "RHS", "CHS") and "taper" not in s.dimensions]
DESIGN_KEYS = {"code", "annex", "reading", "parameters", "project"}
DIAGRAMS = ["udl", "point", "udl_fixed", "point_fixed", "udl_propped", "point_propped", "uniform"]


def design_of(**keys):
    """One member with one case. Each key goes to the level that it belongs to."""
    keys = {"section": "IPE 330", "steel": "S235", "length": "5 m", **keys}
    case = {"name": "ULS", **{key: keys.pop(key) for key in list(keys) if key in CASE_KEYS}}
    top = {key: keys.pop(key) for key in list(keys) if key in DESIGN_KEYS}
    return codecheck.Design(**top, elements=[{"id": "M1", "type": "member", **keys, "cases": [case]}])


class Checked:
    def __init__(self, **keys):
        self.result = codecheck.check(design_of(**keys))
        self.element = self.result.to_dict()["elements"][0]
        self.status, self.utilisation = self.element["status"], self.element["utilisation"]
        self.checks = {check["id"]: check for check in self.element["cases"][0]["checks"]}
        self.steps = {step["symbol"]: step for step in self.element["cases"][0]["steps"]}

    def __getitem__(self, symbol):
        return self.steps[symbol]["value"]


def overlay(folder, text):
    folder.mkdir(exist_ok=True)
    (folder / "pack.toml").write_text('format = 1\nname = "Office"\ntitle = "Office rules"\n')
    (folder / "rules.toml").write_text(text)
    return str(folder)


def random_member(seed):
    """Keys of a valid member, with forces from slight to far past its resistance."""
    rng = random.Random(seed)
    keys = {"steel": rng.choice(["S235", "S275", "S355", "S460"]), "length": f"{rng.uniform(0.5, 12):.2f} m"}
    if rng.random() < 0.2:
        size = {"h": rng.randrange(300, 1000, 50), "b": rng.randrange(150, 350, 10)}
        size |= {"t_w": rng.choice([6, 10, 14, 20]), "t_f": rng.choice([10, 15, 25, 45])}
        keys["section"] = {"shape": "welded_I", **{name: f"{value} mm" for name, value in size.items()}}
    else:
        section = rng.choice(SYMMETRIC)
        keys["section"], size = section.name, section.dimensions
        if section.shape != "I":
            keys["finish"] = section.fabrication
    depth = size.get("h") or size["d"]
    squash = 3 * depth * (size.get("t_f") or size["t"]) * 0.3  # kN, roughly
    level = rng.choice([0.15, 0.4, 0.4, 0.8, 3])
    forces = {
        rng.choice(["N_c_Ed", "N_c_Ed", "N_t_Ed"]): (squash, "kN"),
        "V_z_Ed": (squash / 2.5, "kN"),
        "V_y_Ed": (squash / 4, "kN"),
        "M_y_Ed": (squash * depth / 3500, "kNm"),
        "M_z_Ed": (squash * depth / 12000, "kNm"),
    }
    for name in rng.sample(list(forces), rng.randint(1, 5)):
        scale, unit = forces[name]
        keys[name] = f"{scale * level * rng.uniform(0.05, 1):.4g} {unit}"
        if unit == "kNm":
            kind = rng.randrange(4)
            if kind == 0:
                keys[f"psi_{name[2]}"] = round(rng.uniform(-1, 1), 2)
            elif kind == 1:
                keys[f"diagram_{name[2]}"] = rng.choice(DIAGRAMS)
            elif kind == 2:
                ends, free, gaps = (
                    [rng.uniform(-1, 1) for _ in "ab"],
                    rng.uniform(-1, 1),
                    rng.choice([2, 4, 8]),
                )
                xs = [index / gaps for index in range(gaps + 1)]
                shape = [ends[0] * (1 - x) + ends[1] * x + free * 4 * x * (1 - x) for x in xs]
                keys[name] = [f"{scale * level * ordinate:.4g} kNm" for ordinate in shape]
    options = {
        "ltb_method": ["rolled", "general"],
        "interaction": ["annex_A", "annex_B"],
        "lateral_restraint": ["none", "none", "continuous"],
        "load_position": ["shear_centre", "stabilising", "destabilising"],
        "waivers": [True, False],
        "annex": ["UK", "recommended", "recommended"],
        "bracing_y": ["ends", "sway", "intermediate"],
        "L_cr_z": ["1 m", "3 m"],
        "L_LT": ["1 m", "3 m"],
    }
    return keys | {name: rng.choice(values) for name, values in options.items() if rng.random() < 0.5}


UNSYMMETRIC = [s for s in all_sections() if s not in SYMMETRIC]
MORE_SHAPES = [
    "FL 200x20",
    "RD 40",
    "T IPE 300",
    "T HEB 200",
    "2L 100x100x10/10",
    {"shape": "welded_box", "h": "600 mm", "b": "400 mm", "t_w": "8 mm", "t_f": "14 mm"},
    {"shape": "welded_I", "h": "800 mm", "b": "350 mm", "t_w": "8 mm", "t_f": "20 mm", "b_bottom": "200 mm"},
]


def any_member(seed):
    """Like `random_member`, with every shape and the rarer options."""
    rng, keys = random.Random(-seed), random_member(seed)
    if rng.random() < 0.6:
        keys.pop("finish", None)
        keys["section"] = rng.choice([rng.choice(UNSYMMETRIC).name, rng.choice(MORE_SHAPES)])
    if str(keys["section"]).startswith(("L ", "2L")):
        keys["end_connection"] = rng.choice(["concentric", "welded"])
        keys |= {"connected_leg": "h"} if keys["section"][0] == "L" else {}
    length = float(keys["length"].split()[0])
    options = [
        {"elastic": True},
        {"effective_web": True},
        {"ltb_method": "flange"},
        {"interaction": "general"},
        {"critical_moment": "solved"},
        {"T_Ed": f"{rng.uniform(0.01, 3):.2f} kNm"},
    ]
    keys |= {key: value for option in options if rng.random() < 0.15 for key, value in option.items()}
    held = rng.random()
    if held < 0.25:
        keys.pop("L_LT", None)
        keys["restraints"] = [f"{length * share:.3f} m" for share in rng.choice([[0.5], [0.3, 0.75]])]
    elif held < 0.4:
        keys = {key: value for key, value in keys.items() if not key.startswith("diagram") and key != "L_LT"}
        keys |= {"supports": "cantilever", "root_warping": rng.choice(["free", "fixed"])}
    elif held < 0.5:
        keys |= {"truss": rng.choice(["chord", "web"]), "truss_plane": "y"}
    return keys
