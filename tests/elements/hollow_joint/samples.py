"""Sample hollow joints for tests."""

from tests.elements.shared.connections.one_case import STEELS, random_forces, some_of, tube
from tests.elements.weld_group.samples import lengths


def random_hollow_joint(rng):
    kind, is_round = rng.choice("TYXKKN"), rng.random() < 0.4
    chords = ["CHS 168.3x8", "CHS 219.1x5"] if is_round else ["SHS 150x150x8", "RHS 200x120x6.3"]
    sections = ["CHS 88.9x4", "CHS 114.3x5", "CHS 168.3x5"]
    sections += [] if is_round else ["SHS 80x80x4", "SHS 100x100x5", "RHS 120x80x5", "SHS 120x120x5"] * 2

    def member(section, **more):
        return tube(section, rng.choice(STEELS), **more) | some_of(rng, 0.25, turned=[True])

    angles = {"K": [45, 45], "N": [90, 45], "T": [90]}.get(kind) or [rng.choice([25, 30, 60, 90])]
    brace = member(rng.choice(sections))
    braces = [brace | {"angle": f"{angle} deg"} | some_of(rng, 0.3, weld=lengths(3, 8)) for angle in angles]
    keys = {"type": "hollow_joint", "kind": kind, "chord": member(rng.choice(chords)), "braces": braces}
    sense = rng.choice(["ct", "tc"])
    keys |= random_forces(rng, [f"N_1_{sense[0]}_Ed"], 150) | random_forces(
        rng, [f"N_0_{rng.choice('ct')}_Ed"], 600
    )
    if len(braces) == 2:
        keys |= rng.choice(
            [{"gap": f"{rng.choice([0, 15, 30])} mm"}, {"overlap": rng.choice([0.1, 0.3, 0.6, 0.9])}]
        )
        force = float(keys[f"N_1_{sense[0]}_Ed"].split()[0]) * (1.4 if kind == "N" else 1)
        keys[f"N_2_{sense[1]}_Ed"] = f"{force} kN"
    return keys | random_forces(
        rng, [m for m in ("M_0_Ed", "M_ip_1_Ed", "M_op_1_Ed") if rng.random() < 0.25], 40
    )
