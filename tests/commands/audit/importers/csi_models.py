"""Models of our own making, in the layouts of SAP2000 and ETABS."""

from pytest import approx

A_HEB_200 = 7808  # mm2, from the tables
HEB_200 = {"Shape": "I/Wide Flange", "t3": 200, "t2": 200, "tf": 15, "tw": 9, "t2b": 200, "tfb": 15}
FORCES = {"P": "kN", "V2": "kN", "V3": "kN", "T": "kN-m", "M2": "kN-m", "M3": "kN-m"}
SIZES = ["t3", "t2", "tf", "tw", "t2b", "tfb", "dis"]
SIZES += ["Total Depth", "Total Width", "Top Flange Width", "Fillet Radius"]
UNITS = FORCES | dict.fromkeys([*SIZES, "Top Flange Thickness", "Flange Thickness", "Web Thickness"], "mm")
UNITS |= dict.fromkeys(["Length", "Station", "GlobalX", "GlobalY", "GlobalZ"], "m")
UNITS |= {"Fy": "MPa", "Fu": "MPa", "Area": "cm²"}


def sheet(title, rows):
    headers = list(dict.fromkeys(key for row in rows for key in row))
    cells = ([row.get(key, "") for key in headers] for row in rows)
    return [[f"TABLE:  {title}"], headers, [UNITS.get(key, "Text") for key in headers], *cells]


def rows_of(case="ULS", kind="Combination", step="", frame=1, stations=(0, 2.5, 5), **forces):
    """A force is a number, or one for each station."""
    return [
        {"Frame": frame, "Station": x, "OutputCase": case, "CaseType": kind, "StepType": step}
        | dict.fromkeys(FORCES, 0)
        | {key: value[n] if isinstance(value, list) else value for key, value in forces.items()}
        for n, x in enumerate(stations)
    ]


def sap(name="HE200B", section=HEB_200, material="S275", forces=None, frames=None, **more):
    frames = frames or [{"Frame": 1, "JointI": "a", "JointJ": "b", "IsCurved": "No", "Length": 5}]
    return {
        "Frame Section Assignments": [{"Frame": f["Frame"], "AnalSect": name} for f in frames],
        "Connectivity - Frame": frames,
        "Frame Section Properties 01 - General": [{"SectionName": name, "Material": material, **section}],
        "Element Forces - Frames": forces or rows_of(P=500),
    } | more


def etabs(name="HE200B", shape="Steel I/Wide Flange", area=78.1, **more):
    brace = {"Story": "Roof", "Label": "D4"}
    forces = [{"Story": "Roof", "Brace": "D4", **row} for row in rows_of(P=500)]
    return {
        "Frame Assignments - Summary": [brace | {"Length": 5, "Analysis Section": name}],
        "Frame Section Property Definitions - Summary": [
            {"Name": name, "Material": "S355", "Shape": shape, "Area": area}
        ],
        "Element Forces - Braces": [{k: v for k, v in row.items() if k != "Frame"} for row in forces],
    } | more


def steel_data(material, f_y, f_u=360):
    return {"Material Properties 03a - Steel Data": [{"Material": material, "Fy": f_y, "Fu": f_u}]}


def tie(area, f_y=275):
    return approx(500e3 / (area * f_y), rel=0.002)


def framed(*joints, supports="a", load=-900, **more):
    """A line of 5 m frames up the Z axis."""
    frames = [
        {"Frame": n + 1, "JointI": joint, "JointJ": joints[n + 1], "Length": 5}
        for n, joint in enumerate(joints[:-1])
    ]
    places = [{"Joint": j, "GlobalX": 0, "GlobalY": 0, "GlobalZ": 5 * n} for n, j in enumerate(joints)]
    tables = {"Joint Coordinates": places, "Joint Restraint Assignments": [{"Joint": j} for j in supports]}
    forces = [row for frame in frames for row in rows_of(frame=frame["Frame"], P=load)]
    return sap(frames=frames, forces=forces, **tables | more)
