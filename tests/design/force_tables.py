"""A design whose forces come from a table, and what is read from it."""

import codecheck
from tests.support import ROOT

JOINTS = (ROOT / "examples" / "forces-from-a-table.yaml").read_text()


PLAIN = "element,case,V_Ed [kN],N_tie_Ed [kN]\nF1,ULS 1,180.5,\nF2,ULS 2,-120,75\n"


READ = [("F1", "ULS 1", 180500, None), ("F2", "ULS 2", -120000, 75000)]


def loaded(folder, table=None, design=JOINTS, name="forces.csv"):
    if table is not None:
        (folder / name).write_bytes(table if isinstance(table, bytes) else table.encode())
    (folder / "design.yaml").write_text(design.replace("connection-forces.csv", name))
    return codecheck.load(folder / "design.yaml")


def cases(design):
    return [(e.id, case.name, case.V_Ed, case.N_tie_Ed) for e in design.elements for case in e.cases]
