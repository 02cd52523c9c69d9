"""The joints of Steel Buildings in Europe, Multi-Storey, Part 5 (2009), and random ones."""

from tests.connections import ROOT_3, kn, mm, plate, random_bolts, random_plate

BEAM = {"section": {"shape": "rolled_I", **mm(h=547, b=210, t_w=9, t_f=15.7, r=24)}, "steel": "S275"}
BOLTS = {"size": "M20", "grade": "8.8", **mm(p_1=70, e_1=40)}
FIN = {
    "type": "fin_plate",
    "beam": BEAM | mm(e_1=90, e_2=40),
    "plate": plate(10, **mm(h=360, b=160)),
    "bolts": BOLTS | {"rows": 5, "columns": 2} | mm(p_2=60, e_2=50),
    **mm(z=80, weld=5.6),
}
END_PLATE = {
    "type": "partial_end_plate",
    "beam": BEAM,
    "plate": plate(12, **mm(h=430, b=200)),
    "bolts": BOLTS | {"rows": 6} | mm(p_2=140, d_w=37),
    **mm(weld=5.6),
}
CLEATS = {
    "type": "angle_cleats",
    "beam": BEAM | mm(e_1=90, e_2=40),
    "cleats": {"section": "L 90x90x10", "steel": "S275", **mm(h=430)},
    "bolts": BOLTS | {"rows": 6} | mm(d_w=37),
    **mm(z=50, gauge=109),
}
LOAD = kn(V_Ed=100, N_tie_Ed=100)
SHEARS = 275 / ROOT_3 / 1000  # kN/mm2


def resistance(joint, name):
    """A check's resistance under LOAD, or a value of the working."""
    return 100 / joint.used(name) if name in joint.checks else joint[name]


def support(section, face, **more):
    return {"section": section, "steel": "S275", "face": face, **more}


def random_simple_joint(rng, kind):
    beam = {"section": rng.choice(["IPE 300", "IPE 500", "HEA 400"]), "steel": rng.choice(["S275", "S355"])}
    if rng.random() < 0.5:
        beam["notch"] = mm(length=rng.uniform(60, 250), top=rng.choice([0, 45]), bottom=rng.choice([0, 45]))
    bolts, joint = random_bolts(rng, in_lap=False), {"type": kind}
    if rng.random() < 0.8:
        face = rng.choice(["column_flange", "column_web", "beam_web"])
        joint["support"] = support(rng.choice(["HEB 300", "IPE 600"]), face, two_sided=rng.random() < 0.3)
    if kind != "partial_end_plate":
        beam |= mm(e_1=rng.uniform(70, 130), e_2=rng.uniform(25, 50))
        bolts["columns"] = rng.randint(1, 2)
        joint |= mm(z=rng.uniform(45, 160))
    if kind == "angle_cleats":
        section = rng.choice(["L 90x90x10", "L 150x90x10", "L 120x120x12"])
        joint |= {"cleats": {"section": section, "steel": "S275"}, **mm(gauge=rng.uniform(80, 160))}
    else:
        joint |= {"plate": random_plate(rng, **mm(b=rng.uniform(140, 260))), **mm(weld=rng.choice([4, 8]))}
        bolts |= mm(e_2=rng.uniform(25, 60)) if kind == "fin_plate" else mm(p_2=rng.uniform(60, 150))
    return joint | {"beam": beam, "bolts": bolts}
