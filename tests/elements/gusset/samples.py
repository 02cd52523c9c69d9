"""Sample gussets for tests."""

from tests.connections import changed, kn, mm, plate, random_bolts, random_plate

# An angle of 100 x 100 x 10 with sharp corners has A = 1900 mm2, and its centroid 28.68 mm from the heel.
SHARP = {"shape": "angle", **mm(h=100, b=100, t=10, r=0)}
ANGLE = {
    "type": "gusset",
    "brace": {"section": SHARP, "steel": "S275"},
    "plate": plate(12, **mm(b=300, L_cr=150)),
    "bolts": {"size": "M20", "grade": "8.8", "rows": 3, **mm(p_1=70, e_1=45, e_2=40)},
}
FLAT = changed(ANGLE, brace={"section": "FL 160x12"}, bolts={"columns": 2, "e_2": None, **mm(p_2=80)})
CHANNEL = changed(FLAT, brace={"section": {"shape": "channel", **mm(h=200, b=80, t_w=6, t_f=10, r=0)}})
WELDED_ANGLE = changed(ANGLE, bolts=None, weld=mm(a=5, length=180))
LUGS = {"section": "L 80x80x8", "steel": "S275", "to_gusset": 3, "to_brace": 3, **mm(e_2=35)}
PULL, PUSH = kn(N_t_Ed=100), kn(N_c_Ed=100)


def random_gusset(rng):
    section = rng.choice(["FL 160x12", "L 90x90x10", "L 150x90x10", "2L 100x100x10/12", "UPE 200", "UPN 240"])
    brace = {"section": section, "steel": rng.choice(["S235", "S355"])}
    brace |= {"connected_leg": rng.choice("hb")} if "150" in section else {}
    joint = {"type": "gusset", "brace": brace, "plate": random_plate(rng, **mm(b=rng.uniform(150, 450)))}
    joint["plate"] |= mm(L_cr=rng.uniform(50, 400)) if rng.random() < 0.8 else {}
    if rng.random() < 0.4:
        joint["edge"] = {"angle": f"{rng.choice([20, 45, 90])} deg", **mm(a=5, length=250)}
    if rng.random() < 0.2:
        return joint | {"weld": mm(a=rng.choice([3, 6]), length=rng.uniform(20, 900))}
    across = mm(e_2=rng.uniform(25, 50)) if "L " in section[:3] != "FL " else {"columns": rng.randint(1, 2)}
    lugs = {"lugs": LUGS | {"to_gusset": rng.randint(1, 4)}} if rng.random() < 0.5 else {}
    return joint | {"bolts": random_bolts(rng) | across} | lugs
