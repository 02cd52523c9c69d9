"""Sample column bases for tests."""

from tests.connections import mm
from tests.elements.shared.connections.one_case import (
    BY_SHAPE,
    STEELS,
    random_bolt_keys,
    random_forces,
    some_of,
)


def random_column_base(rng):
    section = rng.choice(BY_SHAPE[rng.choice(["I", "I", "RHS", "CHS"])])
    h, b = (section.dimensions.get(side) or section.dimensions["d"] for side in "hb")
    column = {"section": section.name, "steel": rng.choice(STEELS)}
    column |= {} if section.shape == "I" else {"finish": section.fabrication}
    plate = mm(h=h + 240, b=b + 240, t=rng.choice([10, 25, 60])) | {"steel": rng.choice(STEELS)}
    concrete = {"f_ck": f"{rng.choice([12, 30, 90])} MPa", "grout": f"{rng.choice([0, 30, 70])} mm"}
    concrete |= mm(h=h + 900, b=b + 700, depth=500) if rng.random() < 0.5 else {}
    keys = {"type": "column_base", "column": column, "plate": plate, "concrete": concrete, "weld": "6 mm"}
    anchors = random_bolt_keys(rng) | some_of(rng, 0.2, holes=["oversize"], cut_threads=[True])
    if section.shape == "I" and h > 250 and rng.random() < 0.4:
        keys["anchors"] = anchors | mm(s_h=rng.choice([0, 80]), s_b=140)
    elif rng.random() < 0.85:
        keys["anchors"] = (
            anchors | mm(s_h=h + 130, s_b=rng.choice([60, 90])) | {"per_row": rng.choice([2, 3])}
        )
    names = rng.sample([rng.choice(["N_c_Ed", "N_t_Ed"]), "V_Ed", "M_Ed"], rng.randint(1, 3))
    return keys | some_of(rng, 0.4, contact=[True]) | random_forces(rng, names, 150)
