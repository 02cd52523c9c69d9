"""Sample splices for tests."""

from tests.connections import changed, mm, plate, random_bolts, random_plate

BOLTS = {"size": "M20", "grade": "8.8", "rows": 4}
SPLICE = {
    "type": "splice",
    "member": {"section": {"shape": "rolled_I", **mm(h=440, b=240, t_w=10, t_f=20, r=0)}, "steel": "S275"},
    "gap": "10 mm",
    "flange_bolts": BOLTS | mm(p_1=70, p_2=120, e_1=45),
    "flange_cover": plate(20, **mm(b=240)),
    "web_bolts": BOLTS | {"columns": 2} | mm(p_1=80, p_2=70, e_1=40, e_2=45),
    "web_covers": plate(10),
}


def random_splice(rng):
    flange = random_bolts(rng) | mm(p_2=rng.uniform(90, 170))
    web = changed(random_bolts(rng), **{key: flange.get(key) for key in ("category", "surface", "grade")})
    inner = {"inner_covers": random_plate(rng, **mm(b=rng.uniform(50, 90)))} if rng.random() < 0.6 else {}
    return {
        "type": "splice",
        "member": {"section": rng.choice(["IPE 500", "HEB 300", "HEM 400"]), "steel": "S355"},
        "gap": rng.choice(["0 mm", "10 mm"]),
        "flange_bolts": flange,
        "flange_cover": random_plate(rng, **mm(b=rng.uniform(180, 300))),
        "web_bolts": web | {"columns": rng.randint(1, 2)} | mm(e_2=rng.uniform(25, 60)),
        "web_covers": random_plate(rng),
        **inner,
    }
