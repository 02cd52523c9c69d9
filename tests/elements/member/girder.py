"""A welded girder with holes, worked here by hand."""

from tests.elements.member.shapes import Plates, shape

GIRDER = shape("welded_I", h=400, b=200, t_w=10, t_f=15)
GROSS = Plates((200, 0, 15), (10, 15, 385), (200, 385, 400))


def holes(part, diameter, *across, along=0):
    return {
        "part": part,
        "d_0": f"{diameter} mm",
        "across": [f"{y} mm" for y in across],
        "along": f"{along} mm",
    }


I_T, I_W = (2 * 200 * 15**3 + 370 * 10**3) / 3, 15 * 200**3 * 385**2 / 24
