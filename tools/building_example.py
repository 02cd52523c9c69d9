"""Writes examples/building: a four-storey braced frame, analysed with PyNiteFEA.

pip install PyNiteFEA && python tools/building_example.py
"""

import csv
from itertools import product
from pathlib import Path

from Pynite import FEModel3D

from codecheck import load_registry
from codecheck.catalogue import find_section
from codecheck.elements.shared.properties import section_properties

FOLDER = Path(__file__).parent.parent / "examples" / "building"
X, Z, STOREYS, HEIGHT = (0, 7, 14, 21), (0, 5, 10), 4, 3.6  # m; PyNite's Y is upwards
DEAD, LIVE, WIND = 4.0, 3.0, 0.9  # kN/m2
COMBINATIONS = {
    "ULS1 gravity": {"G": 1.35, "Q": 1.5},
    "ULS2 wind X": {"G": 1.35, "Q": 1.05, "WX": 1.5},
    "ULS3 wind Z": {"G": 1.35, "Q": 1.05, "WZ": 1.5},
    "ULS4 wind -Z": {"G": 1.0, "WZ": -1.5},
}


class Building:
    """Moment frames along X, and pinned ties with braces along Z. In kN and m."""

    def __init__(self) -> None:
        self.model = FEModel3D()
        self.model.add_material("steel", 210e6, 81e6, 0.3, 78.5)
        self.rows: list[tuple[str, ...]] = []
        for i, level, k in product(range(len(X)), range(STOREYS + 1), range(len(Z))):
            self.model.add_node(node(i, level, k), X[i], level * HEIGHT, Z[k])
            if level == 0:
                self.model.def_support(node(i, 0, k), *[True] * 6)
        for i, level, k in product(range(len(X)), range(1, STOREYS + 1), range(len(Z))):
            self.add_bay(i, level, k)

    def add_bay(self, i: int, level: int, k: int) -> None:
        top, grid = node(i, level, k), f"{level}-{'ABCD'[i]}{k + 1}"
        self.add(f"C{grid}", node(i, level - 1, k), top, "HEB 220" if level <= 2 else "HEB 180")
        width = Z[1] / (1 if k == 1 else 2)
        if i + 1 < len(X):
            self.add(
                f"B{grid}",
                top,
                node(i + 1, level, k),
                "IPE 400" if k == 1 else "IPE 330",
                restraint="continuous",
            )
            for case, load in (("G", DEAD), ("Q", LIVE)):
                self.model.add_member_dist_load(f"B{grid}", "FY", -load * width, -load * width, case=case)
        if k + 1 < len(Z):
            self.add(f"T{grid}", top, node(i, level, k + 1), "HEA 140", pinned=True)
        if k == 0 and i in (0, len(X) - 1):
            self.add(f"D{grid}", node(i, level - 1, 0), node(i, level, 1), "CHS 114.3x5", pinned=True)
            self.model.add_node_load(top, "FZ", WIND * HEIGHT * X[-1] / 2, "WZ")
        if i == 0:
            self.model.add_node_load(top, "FX", WIND * HEIGHT * width, "WX")

    def add(
        self, name: str, start: str, end: str, section: str, *, pinned: bool = False, restraint: str = ""
    ) -> None:
        finish = "hot" if section.startswith("CHS") else ""
        if section not in self.model.sections:
            steps = section_properties(find_section(section), ("A", "I_z", "I_y", "I_t"), load_registry())
            self.model.add_section(section, steps[0].value / 1e6, *(step.value / 1e12 for step in steps[1:]))
        self.model.add_member(name, start, end, "steel", section)
        if pinned:
            self.model.def_releases(name, Rxi=True, Ryi=True, Rzi=True, Ryj=True, Rzj=True)
        self.rows.append((name, section, finish, "S275", f"{self.model.members[name].L():.3f}", restraint))

    def write(self) -> None:
        self.model.add_member_self_weight("FY", -1, "G")
        for name, factors in COMBINATIONS.items():
            self.model.add_load_combo(name, factors)
        self.model.analyze_PDelta()
        write(FOLDER / "members.csv", "id,section,finish,steel,length [m],lateral_restraint", self.rows)
        forces = []
        for (name, member), case, quarter in product(self.model.members.items(), COMBINATIONS, range(5)):
            x = member.L() * quarter / 4
            # PyNite's axial force is positive in compression, and its local z is the major axis.
            values = (
                *(-member.axial(x, case), member.shear("Fz", x, case), member.shear("Fy", x, case)),
                *(member.torque(x, case), member.moment("Mz", x, case), member.moment("My", x, case)),
            )
            forces.append((name, case, f"{x:.3f}", *(f"{round(value, 2) + 0.0:g}" for value in values)))
        header = "member,case,station [m],N [kN],V_y [kN],V_z [kN],T [kNm],M_y [kNm],M_z [kNm]"
        write(FOLDER / "forces.csv", header, forces)


def node(i: int, level: int, k: int) -> str:
    return f"{i}-{level}-{k}"


def write(path: Path, header: str, rows: list[tuple[str, ...]]) -> None:
    with path.open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(","), *rows])


if __name__ == "__main__":
    Building().write()
