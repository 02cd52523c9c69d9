"""Sample weld groups for tests."""

from tests.connections import mm
from tests.elements.shared.connections.one_case import BY_SHAPE, STEELS, random_forces, some_of, tube


def lengths(*sizes):
    return [f"{size} mm" for size in sizes]


def line(y_0, z_0, y_1, z_1, **more):
    return {"start": lengths(y_0, z_0), "end": lengths(y_1, z_1), **more}


def random_weld_group(rng):
    kind = rng.choice(["fillet"] * 4 + ["all_round", "partial_butt", "t_butt", "full_butt", "plug"])
    t, long = rng.choice([3, 8, 12, 45]), rng.choice([25, 200, 200, 900, 6000])
    keys = {"type": "weld_group", "kind": kind, "steel": rng.choice(STEELS), "t": f"{t} mm"}
    if kind not in ("full_butt", "plug"):
        keys["a"] = f"{min(rng.choice([2, 4, 6]), t) if kind != 't_butt' else rng.choice([6, 14])} mm"
    keys |= {"c_nom": f"{rng.choice([0, 2, 5])} mm"} if kind == "t_butt" else {}
    if kind in ("plug", "all_round"):
        places = rng.sample([(0, 0), (100, 0), (0, 100), (100, 130)], rng.randint(1, 2))
        keys["holes"] = [{"at": lengths(*place), "d": f"{rng.choice([22, 50])} mm"} for place in places]
    elif kind == "fillet" and rng.random() < 0.25:
        keys["around"] = rng.choice(BY_SHAPE[rng.choice(list(BY_SHAPE))]).name
    else:
        sides = [(0, 0, 0, long), (0, 0, 150, 0), (150, 0, 150, long), (0, long, 90, long + 70)]
        keys["lines"] = [line(*side) for side in rng.sample(sides, rng.randint(1, 4))]
        if len(keys["lines"]) == 1 and kind in ("fillet", "partial_butt"):
            keys |= some_of(rng, 0.5, eccentricity=lengths(0, 4))
        if kind == "fillet":
            flanges = [{"section": "HEB 200", "steel": "S235"}, tube("SHS 200x200x10")]
            more = some_of(rng, 0.3, intermittent=[mm(length=60, gap=30)])
            keys |= {"b": "25 mm"} | (more or some_of(rng, 0.4, on_flange=flanges))
    keys |= some_of(
        rng, 0.3, method=["simplified"], joint=["stiffener", "continuous"], cold_radius=lengths(5, 30)
    )
    names = rng.sample(["N_Ed", "V_y_Ed", "V_z_Ed", "M_y_Ed", "M_z_Ed", "T_Ed"], rng.randint(1, 3))
    return keys | random_forces(rng, names, 60, (1, -1))


# Two fillets of 5 x 200 mm on a 10 mm plate: 2000 mm2 of throat.
PAIR = {"type": "weld_group", "steel": "S235", "t": "10 mm", "a": "5 mm"}
PAIR |= {"lines": [line(-5, 0, -5, 200), line(5, 0, 5, 200)]}
