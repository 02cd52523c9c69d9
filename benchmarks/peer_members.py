"""2,000 seeded members, checked by codecheck and by steelsnakes. Fails if a disagreement is unexplained.

    python benchmarks/peer_members.py PEER_PYTHON

PEER_PYTHON is a Python 3.12 with steelsnakes 0.0.1a11 (--no-deps), numpy and pydantic.

Both sides take the peer's tabulated section properties and eta = 1.2. The peer is given two results of codecheck
that it cannot find: C_2, and the effective properties of class 4. Those are therefore not compared.

A disagreement is explained only by experiment. The peer is asked again, with one of its conventions after another
changed to the one that codecheck documents, and at the end every figure must agree. Of the conventions only C_1 hands
over a result of codecheck; tests/analysis/test_critical_moment.py checks that one.
"""

import math
import random
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from peer import started

import codecheck

Data = dict[str, Any]

SCRIPT = "peer_members_steelsnakes.py"
MEMBERS = 2000
TOLERANCE = 0.005
DIAGRAMS = ["udl", "point", "udl_fixed", "point_fixed", "udl_propped", "point_propped"]
HEIGHTS = {0.5: "destabilising", 0: "shear_centre", -0.5: "stabilising"}
# Each property's names in the peer's tables, and the power of a millimetre with the factor to it.
PROPERTIES = {"A": (["A"], 2, 1e2), "I_t": (["I_t"], 4, 1e4), "I_w": (["I_w"], 6, 1e12)} | {
    f"{name}_{axis}": ([f"{name}_{axis * 2}", name], power, 10**power)
    for name, power in (("I", 4), ("i", 1), ("W_el", 3), ("W_pl", 3))
    for axis in "yz"
}
CHECKS = {
    "biaxial_bending": "(6.41)",
    "longitudinal_stress": "(6.42), (6.44)",
    "effective_section": "(6.42), (6.44)",
    "bending_axial_shear": "(6.42), (6.44)",
    "beam_column_y": "(6.61)",
    "beam_column_z": "(6.62)",
}


class Kind(NamedTuple):
    convention: str
    clause: str
    verdict: str
    what: str
    applies: Callable[[Data], bool]


# In the order of the calculation, so that a figure is put down to the last thing that kept it apart.
KINDS = [
    Kind("web_under_M_z", "Table 5.2", "peer cautious", "with M_z the peer takes a bent web as in even compression",
         lambda m: m["M_z"] > 0 and (m["shape"] == "I" or (m["shape"] == "RHS" and m["M_y"] > 0))),
    Kind("acting_psi", "Table 5.2", "open", "class 3: psi from the stresses that act; the peer raises M to yield",
         lambda m: m["shape"] != "CHS" and (m["N"] > 0 or m["M_y"] * m["M_z"] > 0)),
    Kind("slight_moment", "Table 5.2", "codecheck cautious", "a moment under a tenth of the axial stress earns no credit",
         lambda m: m["shape"] != "CHS" and m["N"] > 0),
    Kind("exact_c", "Table 5.2", "rounding", "the peer takes c from its rounded table",
         lambda m: m["shape"] != "CHS"),
    Kind("flange_area", "6.2.6(3)", "open", "rolled I, shear along y: 2 b t_f; the peer takes the welded area",
         lambda m: m["shape"] == "I" and m["V_y"] > 0),
    Kind("resultant_shear", "6.2.8(2)", "peer errs", "CHS: the peer does not combine V_y and V_z",
         lambda m: m["shape"] == "CHS" and m["V_y"] * m["V_z"] > 0),
    Kind("whole_tube", "6.2.10(3)", "codecheck cautious", "CHS, high shear: the whole area is reduced, not 2 A / pi",
         lambda m: m["shape"] == "CHS"),
    Kind("shear_area_only", "6.2.8(3), 6.2.10(3)", "peer simplifies",
         "high shear: the peer reduces whole moduli, but not the share a", lambda m: m["shape"] != "CHS"),
    Kind("resultant_moment", "6.2.9.2(1)", "peer cautious", "class 3 CHS: the peer adds stresses of different fibres",
         lambda m: m["shape"] == "CHS" and m["M_y"] * m["M_z"] > 0),
    Kind("C_1", "6.3.2.2(2)", "open", "C_1 from SN003 or the solver; the peer takes 1 / k_c^2",
         lambda m: m["C_1"] is not None),
    Kind("RHS_twists", "6.3.3(1)", "open", "RHS in (6.61), (6.62): the peer takes chi_LT = 1 and no twist",
         lambda m: m["shape"] == "RHS" and m["size"]["h"] != m["size"]["b"] and not m["restrained"]),
    Kind("table_A2", "Table A.2", "peer errs", "the peer swaps the rows for uniform and point loads",
         lambda m: m["annex"] == "A" and bool({m["diagram_y"], m["diagram_z"]} & {"udl", "point"})),
]  # fmt: skip


def random_section(rng: random.Random, tables: Data) -> Data:
    while True:
        family = rng.choices(list(tables), [2 if "HS" not in name else 1.5 for name in tables])[0]
        row = rng.choice(tables[family])
        if family.endswith("CHS"):
            shape, size = "CHS", {"d": row["d"], "t": row["t"]}
        elif family.endswith("HS"):
            h, b = map(float, (row.get("hxb") or row["hxh"]).split("x"))
            shape, size = "RHS", {"h": h, "b": b, "t": row["t"]}
        else:
            shape, size = (
                "I",
                {"h": row["h"], "b": row["b"], "t_w": row["tw"], "t_f": row["tf"], "r": row["r"]},
            )
        # The range of 1.1.2(1) and Table 3.1.
        if 3 <= size.get("t", size.get("t_f")) <= 80:
            break
    properties = {
        name: row[key] * factor
        for name, (keys, _, factor) in PROPERTIES.items()
        for key in keys
        if key in row
    }
    return {"family": family, "row": row, "shape": shape, "size": size, "properties": properties}


def random_member(seed: int, tables: Data) -> Data:
    """In N and mm. The forces run from slight to beyond the resistance, with N below the critical force."""
    rng = random.Random(seed)
    m = random_section(rng, tables)
    p, size = m["properties"], m["size"]
    strength = rng.choice([235, 275, 355, 460])
    m["grade"] = f"S{strength}{'N' * (strength == 460)}{'H' * (m['shape'] != 'I')}"
    m["L"] = 2 * round(p["i_z"] * rng.uniform(15, 170) / 2)
    m["gamma_M0"], m["gamma_M1"] = rng.choice([(1.0, 1.0), (1.0, 1.1), (1.05, 1.05)])
    m["annex"], m["ltb_method"] = rng.choice("AB"), rng.choice(["general", "rolled"])
    m["restrained"], m["sway"] = rng.random() < 0.15, m["annex"] == "B" and rng.random() < 0.1

    axes = rng.choice(["y", "y", "yz", "yz", "yz", "z"])
    for axis, most in (("y", 0.7), ("z", 0.4)):
        level = rng.uniform(0.01, most) * rng.choices([1, 0.03], [9, 1])[0]
        m[f"M_{axis}"] = p[f"W_el_{axis}"] * strength * level * (axis in axes)
        diagram = rng.choice([round(rng.uniform(-1, 1), 2), rng.choice(DIAGRAMS)])
        m[f"diagram_{axis}"] = diagram if axis in axes else 1.0
    m["height"] = rng.choice(list(HEIGHTS)) if m["diagram_y"] in DIAGRAMS else 0
    m["L_z"], m["diagram_LT"] = m["L"], m["diagram_y"]
    if m["M_y"] and m["diagram_y"] not in DIAGRAMS and rng.random() < 0.3:
        m["L_z"], m["diagram_LT"] = m["L"] / 2, (1 + m["diagram_y"]) / 2

    euler = math.pi**2 * 210e3 * min(p["I_y"] / m["L"] ** 2, p["I_z"] / m["L_z"] ** 2)
    m["N"] = (
        rng.choices([1, 0, -1], [8, 1, 1])[0] * rng.uniform(0.02, 0.6) / (1 / (p["A"] * strength) + 1 / euler)
    )
    if m["shape"] == "I":
        areas = {"z": size["h"] * size["t_w"], "y": 2 * size["b"] * size["t_f"]}
    else:
        share = size["h"] / (size["h"] + size["b"]) if m["shape"] == "RHS" else 0.5
        areas = {"z": p["A"] * share, "y": p["A"] * (1 - share)}
    for axis, chance, most in (("z", 0.85, 0.75), ("y", 0.3, 0.55)):
        m[f"V_{axis}"] = areas[axis] * strength / 3**0.5 * rng.uniform(0.02, most) * (rng.random() < chance)
    return m


def design(m: Data) -> codecheck.Design:
    case = {"name": "ULS"}
    if m["N"]:
        case["N_c_Ed" if m["N"] > 0 else "N_t_Ed"] = f"{abs(m['N']) / 1e3} kN"
    for axis in "yz":
        if m[f"V_{axis}"]:
            case[f"V_{axis}_Ed"] = f"{m[f'V_{axis}'] / 1e3} kN"
        if m[f"M_{axis}"]:
            diagram = m[f"diagram_{axis}"]
            case[f"M_{axis}_Ed"] = f"{m[f'M_{axis}'] / 1e6} kNm"
            case[f"diagram_{axis}" if diagram in DIAGRAMS else f"psi_{axis}"] = diagram
    member = {
        "id": "M1",
        "type": "member",
        "section": {"shape": "rolled_I" if m["shape"] == "I" else m["shape"]}
        | {name: f"{value} mm" for name, value in m["size"].items()},
        "steel": m["grade"],
        "length": f"{m['L']} mm",
        "ltb_method": m["ltb_method"],
        "interaction": f"annex_{m['annex']}",
        "lateral_restraint": "continuous" if m["restrained"] else "none",
        "load_position": HEIGHTS[m["height"]],
        "bracing_y": "sway" if m["sway"] else "ends",
        "L_cr_y": f"{m['L']} mm",
        "bracing_z": "ends",
        "given": {
            name: f"{value} mm{PROPERTIES[name][1]}".removesuffix("1")
            for name, value in m["properties"].items()
        },
        "cases": [case],
    }
    if m["shape"] != "I":
        member["finish"] = "hot" if m["family"].startswith("HF") else "cold"
    if m["L_z"] != m["L"]:
        member |= dict.fromkeys(("L_cr_z", "L_cr_T", "L_LT"), f"{m['L_z']} mm")
        case["psi_LT"] = m["diagram_LT"]
    factors = {name: m[name] for name in ("gamma_M0", "gamma_M1")}
    return codecheck.Design(parameters=factors, elements=[member])


def our_figures(m: Data) -> Data:
    case = codecheck.check(design(m)).to_dict()["elements"][0]["cases"][0]
    found = {step["symbol"]: step["value"] for step in case["steps"]}
    checks = [check for check in case["checks"] if check["id"] in CHECKS and check["utilisation"] is not None]
    return found | {CHECKS[check["id"]]: check["utilisation"] for check in checks}


def beyond_the_peer(m: Data, ours: Data) -> Data:
    effective = {}
    if ours["section_class"] == 4 and m["shape"] != "CHS":
        # The peer asks for all three, though a case may use only one.
        gross = {"A_eff": "A", "W_eff_y": "W_el_y", "W_eff_z": "W_el_z"}
        effective = {name: ours.get(name, m["properties"][unused]) for name, unused in gross.items()}
    c_2 = ours.get("C_2", 0)
    if {"C_1", "C_1_eq"} <= ours.keys() and ours["z_g"]:  # the factor that stands for the solved height
        ratio = ours["C_1_eq"] / ours["C_1"]
        c_2 = (1 - ratio**2) / (2 * ratio) * ours["c_T"] / ours["z_g"]
    return {"effective": effective, "C_2": c_2, "C_1": ours.get("C_1", ours.get("C_1_eq"))}


def gaps(ours: Data, theirs: Data) -> dict[str, float]:
    """How far each of the peer's figures is from ours, positive where the peer is the bolder."""
    found = {}
    for name, value in theirs.items():
        demand = name.startswith(("k_", "(", "section_class"))
        found[name] = (value / ours[name] - 1) * (-1 if demand else 1) if name in ours else math.inf
    # A check of ours that the peer leaves out must not pass for agreement.
    return found | {name: math.inf for name in CHECKS.values() if name in ours and name not in theirs}


def apart(found: dict[str, float]) -> set[str]:
    return {name for name, gap in found.items() if not abs(gap) <= TOLERANCE}


class Tally:
    def __init__(self) -> None:
        self.compared, self.agreed = Counter(), Counter()
        self.residue: dict[str, float] = defaultdict(float)
        self.kinds: dict[str, list[list[float]]] = defaultdict(list)
        self.untouched = 0
        self.unexplained: list[str] = []

    def add(self, seed: int, m: Data, ask: Callable[[Data, list[str]], Data]) -> None:
        ours = our_figures(m)
        m = m | beyond_the_peer(m, ours)
        first = last = gaps(ours, ask(m, []))
        conventions, causes = [], {}
        for kind in KINDS:
            if kind.applies(m):
                conventions.append(kind.convention)
                before, last = last, gaps(ours, ask(m, conventions))
                # A figure that the peer could not give before, for want of the right class, was apart too.
                for name in last.keys() - apart(last):
                    if name not in before or name in apart(before):
                        causes[name] = kind.convention
        by_kind = defaultdict(list)
        for name, gap in last.items():
            self.compared[name] += 1
            self.residue[name] = max(self.residue[name], abs(gap))
            if name in apart(last):
                self.unexplained.append(
                    f"seed {seed}, {m['family']} {m['row']['designation']}: {name} {gap:+.2%}"
                )
            elif name in first and name not in apart(first):
                self.agreed[name] += 1
            else:
                by_kind[causes[name]].append(first.get(name, math.inf))
        for convention, found in by_kind.items():
            self.kinds[convention].append(found)
        self.untouched += not by_kind and not apart(last)

    def show(self) -> None:
        print(f"{'figure':16}{'compared':>9}{'agree at once':>15}{'worst gap, same conventions':>29}")
        for name in sorted(self.compared):
            print(f"{name:16}{self.compared[name]:9}{self.agreed[name]:15}{self.residue[name]:29.4%}")
        print(f"{'all':16}{self.compared.total():9}{self.agreed.total():15}")
        print(
            f"\n{self.untouched} of {MEMBERS} members agree at once on every figure, within {TOLERANCE:.1%}.\n"
        )
        print(f"{'members':>7}{'figures':>8}{'peer bolder':>12}  {'clause':21}{'verdict':20}kind")
        for kind in KINDS:
            members = self.kinds[kind.convention]
            found = [gap for member in members for gap in member]
            bolder = sum(0 < gap < math.inf for gap in found)
            print(f"{len(members):7}{len(found):8}{bolder:12}  {kind.clause:21}{kind.verdict:20}{kind.what}")
        print(f"\nUnexplained: {len(self.unexplained)}", *self.unexplained[:40], sep="\n")


def agreements(peer_python: str) -> Iterator[tuple[codecheck.Design, set[str]]]:
    """Each member, if the peer agrees at once on all its figures, with their symbols and checks."""
    with started(peer_python, SCRIPT) as peer:
        tables = peer.read()
        for seed in range(MEMBERS):
            m = random_member(seed, tables)
            ours = our_figures(m)
            found = gaps(ours, peer.ask(m | beyond_the_peer(m, ours), []))
            # In class 4, and with a load's height, the peer works from results of ours.
            if ours["section_class"] < 4 and not ours.get("z_g") and not apart(found):
                yield design(m), {*found, *(check for check, name in CHECKS.items() if name in found)}


def main(peer_python: str) -> int:
    tally = Tally()
    with started(peer_python, SCRIPT) as peer:
        tables = peer.read()
        for seed in range(MEMBERS):
            tally.add(seed, random_member(seed, tables), peer.ask)
    tally.show()
    return 1 if tally.unexplained else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
