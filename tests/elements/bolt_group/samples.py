"""Sample bolt groups for tests."""

from tests.connections import changed, mm, plate, random_bolts, random_plate

# M20 8.8: A_s = 245 mm2 and d_0 = 22 mm. S275: f_u = 430 MPa.
GROUP = {
    "type": "bolt_group",
    "bolts": {"size": "M20", "grade": "8.8", "rows": 3, "columns": 2, **mm(p_1=70, p_2=90, e_1=40, e_2=40)},
    "plates": [plate(10)],
}
NO_GRID = dict.fromkeys(("rows", "columns", "p_1", "p_2"))


def group(plates=None, **bolts):
    return changed(GROUP, bolts=bolts, plates=plates or GROUP["plates"])


def at(*points):
    return {**NO_GRID, "at": [[f"{along} mm", f"{across} mm"] for along, across in points]}


def random_group(rng):
    bolts = random_bolts(rng) | {"columns": rng.randint(1, 3)} | mm(e_2=rng.uniform(20, 70))
    if rng.random() < 0.3:
        places = {(40 * rng.randrange(6), 55 * rng.randrange(3)) for _ in range(rng.randint(1, 6))}
        bolts = changed(bolts, **at(*sorted(places)))
    if rng.random() < 0.1:
        bolts = changed(bolts, grade="rivet", size=None, f_ur="400 MPa", **mm(d_0=17))
    options = [{"count": 2}, {"compression": True}, {"part_of_member": True}, mm(countersink=4), mm(e_1=50)]
    plates = [
        random_plate(rng, **{k: v for option in options if rng.random() < 0.25 for k, v in option.items()})
        for _ in range(rng.randint(1, 2))
    ]
    resin = {"f_resin": "130 MPa"} if rng.random() < 0.3 else {}
    return {"type": "bolt_group", "bolts": bolts | resin, "plates": plates}
