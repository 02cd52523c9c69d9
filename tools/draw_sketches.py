"""Draws the manual's keyed sketches:  python tools/draw_sketches.py [FOLDER]

They are not to scale. Blue words are keys of a design file, red ones are forces, and grey ones are notes.
"""

import sys
from collections.abc import Callable
from itertools import pairwise
from pathlib import Path

from sketch_pen import Pen

Sketch = Callable[[Pen], None]
SIZES: dict[Sketch, tuple[int, int]] = {}


def sketch(width: int, height: int) -> Callable[[Sketch], None]:
    """The function's name names the file."""
    return lambda draw: SIZES.update({draw: (width, height)})


@sketch(820, 370)
def bolt_group(p: Pen) -> None:
    rows = [190, 280, 370]
    p.box(60, 70, 440, 250, "member")
    p.box(120, 70, 500, 250)
    p.line(440, 70, 440, 250, style="hidden")
    p.holes(rows, [115, 205])
    for (start, end), key in zip(pairwise([120, *rows, 440]), ["e_1", "p_1", "p_1", "e_1"], strict=True):
        p.across(start, end, 45, key, to=(108,))
    for (start, end), key in zip(pairwise([70, 115, 205, 250]), ["e_2", "p_2", "e_2"], strict=True):
        p.down(start, end, 520, key, to=(378,))
    p.force(280, 160, 370, 160, "V_1_Ed", "right")
    p.arrow(280, 160, 280, 192)
    p.key(284, 184, "V_2_Ed", "right", "force")
    p.arc(280, 160, 30, 110, 220, "force")
    p.key(250, 158, "M_Ed", "left", "force")
    p.key(280, 268, "rows: 3, columns: 2")
    p.box(120, 310, 500, 326)
    for y in (300, 326):
        p.box(60, y, 440, y + 10, "member")
    p.bolts(rows, 297, 339)
    p.down(310, 326, 515, "t", to=(500,))
    p.note(472, 308, "plate 1", "above")
    p.note(60, 354, "plate 2", "right")
    p.key(112, 354, "count: 2", "right")
    p.view(610, 80)
    p.note(90, -40, "Or any pattern")
    p.holes([0, 140], [40])
    p.holes([70], [110])
    p.arrow(0, 40, 60, 40, "dimension")
    p.arrow(0, 40, 0, 90, "dimension")
    p.note(50, 36, "direction 1", "above")
    p.note(0, 80, "2", "left")
    p.across(0, 70, 140, "along", "below", (112, 117))
    p.down(40, 110, 105, "across", to=(133, 77))
    p.key(90, 185, "at: [[along, across], ...]")
    p.view(600, 300)
    for top, bottom, style in ((0, 22, "plate"), (22, 32, "concrete"), (32, 50, "member")):
        p.box(0, top, 100, bottom, style)
    p.shape(28, 0, 72, 0, 58, 14, 58, 58, 42, 58, 42, 14, style="hole")
    p.down(0, 14, 112, "countersink", to=(100, 58))
    p.down(22, 32, 112, "packing", to=(100,))


@sketch(780, 290)
def t_stub(p: Pen) -> None:
    p.box(110, 180, 350, 202, "member")
    p.box(110, 160, 350, 180)
    p.box(222, 70, 238, 160)
    for x, side in ((222, -1), (238, 1)):
        p.fillet(x, 160, 11 * side, -11)
        p.box(x + 22 * side, 151, x + 112 * side, 160, "member")
    p.bolts([160, 300], 148, 205)
    p.force(230, 68, 230, 30, "N_t_Ed", "above")
    p.across(222, 238, 90, "tee.t_w", "right")
    p.leader(218, 156, 190, 112, "weld, or tee.r", "left")
    p.leader(335, 155, 350, 125, "backing.t")
    p.down(160, 180, 95, "tee.t", "left", (110,))
    p.down(180, 202, 95, "t_other", "left", (110,))
    p.across(160, 300, 235, "bolts.p_2", to=(208,))
    p.across(110, 350, 268, "tee.b", to=(204,))
    p.view(470, 50)
    p.box(0, 0, 200, 190)
    p.box(93, 0, 107, 190, "member")
    p.holes([42, 158], [50, 140])
    for (start, end), key in zip(pairwise([0, 50, 140, 190]), ["e_1", "p_1", "e_1"], strict=True):
        p.down(start, end, 220, f"bolts.{key}", to=(166,))
    p.key(100, 215, "bolts.rows: 2")
    p.note(100, -20, "Plan")


@sketch(720, 290)
def pin(p: Pen) -> None:
    p.box(90, 60, 300, 240)
    p.circle(200, 150, 40)
    p.circle(200, 150, 34, "member")
    p.across(160, 240, 40, "d_0", to=(150,))
    p.across(240, 300, 40, "end", to=(150, 60))
    p.down(60, 110, 320, "side", to=(300, 200))
    p.down(190, 240, 320, "side", to=(200, 300))
    p.force(88, 150, 55, 150, "F_Ed", "left")
    p.note(195, 265, "The eye, or one plate of the fork")
    p.view(430)
    p.box(0, 130, 150, 170)
    for y in (96, 180):
        p.box(50, y, 200, y + 24, "member")
    p.box(80, 80, 120, 220, "hole")
    p.across(80, 120, 58, "pin.d", to=(80,))
    p.down(130, 170, -10, "eye.t", "left", (0,))
    p.down(96, 120, 215, "fork.t", to=(200,))
    p.down(170, 180, 215, "gap", to=(150, 200))
    p.note(100, 265, "Section through the pin")


@sketch(840, 500)
def weld_group(p: Pen) -> None:
    p.view(15)
    p.arrow(120, 270, 340, 270, "dimension")
    p.arrow(120, 270, 120, 40, "dimension")
    p.note(340, 270, "y", "right")
    p.note(120, 40, "z", "above")
    p.line(290, 80, 120, 80, 120, 270, 290, 270, style="thick")
    p.leader(120, 80, 108, 62, "start: [y, z]", "left")
    p.leader(290, 80, 300, 62, "end: [y, z]")
    p.force(175, 175, 250, 175, "V_y_Ed", "right")
    p.force(175, 175, 175, 112, "V_z_Ed", "above")
    p.arc(175, 175, 38, 12, 78, "force")
    p.key(203, 140, "T_Ed", "right", "force")
    p.circle(175, 175, 5, "force")
    p.key(175, 184, "N_Ed", "below", "force")
    p.note(175, 200, "towards you", "below")
    p.key(205, 293, "lines")
    p.note(205, 313, "Positive forces, at the welds' centroid")
    p.view(430)
    p.box(0, 130, 150, 150, "member")
    p.box(62, 50, 88, 130)
    for x, leg in ((62, -32), (88, 32)):
        p.fillet(x, 130, leg, -32)
    p.line(88, 130, 104, 114, style="force")
    p.leader(104, 114, 122, 96, "a")
    p.across(62, 88, 38, "t", to=(50,))
    p.key(75, 170, "kind: fillet")
    p.view(640)
    p.box(0, 130, 150, 150, "member")
    p.box(50, 50, 100, 130)
    for x, side in ((50, -1), (100, 1)):
        p.shape(x, 106, x + 12 * side, 130, x - 16 * side, 130, style="weld")
    p.across(66, 84, 92, "c_nom", to=(130,))
    p.key(75, 170, "kind: t_butt")
    p.view(430)
    p.box(0, 240, 360, 270)
    for start, end in ((0, 90), (150, 210), (270, 360)):
        p.box(start, 270, end, 276, "weld")
    for (start, end), key in zip(pairwise([0, 90, 150, 210]), ["end_length", "gap", "length"], strict=True):
        p.across(start, end, 292, key, "below", (276,))
    p.key(180, 225, "intermittent")
    p.down(240, 270, 375, "b", to=(360,))
    p.view(110, 450)
    p.box(0, 0, 170, 20, "member")
    p.box(50, -55, 90, 0)
    p.fillet(90, 0, 32, -32)
    p.force(70, -55, 70, -90, "N_Ed", "above")
    p.across(70, 98, -68, "eccentricity", "right", (-68, -8))
    p.note(85, 35, "A weld on one side")
    p.view(430, 370)
    p.box(0, 0, 240, 90)
    p.holes([60, 170], [45], 18)
    p.across(42, 78, -10, "holes.d", to=(45,))
    p.leader(170, 45, 185, -12, "holes.at: [y, z]")
    p.key(120, 115, "kind: plug")


def web_bolts(p: Pen, lines: list[float], plate: str) -> None:
    """A beam's end, with three rows through its web. The support's face is at x = 0."""
    p.column(-70, 20, 0, 350)
    p.beam(22, 70, 400, 300)
    p.box(0, 105, lines[-1] + 50, 265)
    p.line(22, 105, 22, 265, style="hidden")
    p.holes(lines, [135, 185, 235])
    p.down(105, 135, 205, "bolts.e_1", to=(lines[-1] + 50, lines[-1]))
    p.down(135, 185, 205, "bolts.p_1", to=(lines[-1],))
    p.down(70, 135, 305, "beam.e_1", to=(305, 205))
    p.down(105, 265, -85, f"{plate}.h", "left", (0,))
    p.key(205, 235, "bolts.rows: 3", "right")
    p.across(22, lines[0], 52, "beam.e_2", "right", (70, 128))
    middle = (lines[0] + lines[-1]) / 2
    p.line(middle, 115, middle, 280, style="axis")
    p.across(0, middle, 325, "z", to=(300, 280))
    p.force(365, 165, 365, 215, "V_Ed", "below")
    p.force(402, 185, 440, 185, "N_tie_Ed", "right")


@sketch(720, 420)
def fin_plate(p: Pen) -> None:
    p.view(170, 20)
    web_bolts(p, [70, 130], "plate")
    p.box(0, 105, 5, 265, "weld")
    p.leader(2, 255, -85, 300, "weld", "left")
    p.across(70, 130, 92, "bolts.p_2", "right", (128,))
    p.across(130, 180, 325, "bolts.e_2", "right", (242, 265))
    p.across(0, 180, 375, "plate.b", to=(350, 325))
    p.key(205, 255, "bolts.columns: 2", "right")
    p.note(-35, 8, "support")
    p.leader(165, 210, 205, 212, "plate.t")
    p.note(269, 212, "thick", "right")


@sketch(720, 610)
def angle_cleats(p: Pen) -> None:
    p.view(170)
    web_bolts(p, [70], "cleats")
    p.line(10, 105, 10, 265)
    p.view(170, 485)
    p.box(-10, -105, 0, 105, "member")
    p.box(-70, -4, -10, 4, "member")
    p.box(22, -4, 300, 4, "member")
    for s in (1, -1):
        p.shape(0, 4 * s, 120, 4 * s, 120, 14 * s, 10, 14 * s, 10, 95 * s, 0, 95 * s)
    p.bolts([70], -17, 17)
    p.level_bolts([-60, 60], -13, 13)
    p.down(-60, 60, -85, "gauge", "left", (-16,))
    p.across(0, 70, -35, "z", to=(-35, -19))
    p.leader(105, 9, 150, 55, "cleats.section")
    p.note(150, 73, "Its leg h lies on the beam.", "right")
    p.note(230, -70, "Plan")


@sketch(840, 380)
def partial_end_plate(p: Pen) -> None:
    p.column(30, 20, 100, 350)
    p.beam(112, 70, 310, 300)
    p.box(100, 95, 112, 255)
    p.box(112, 95, 117, 255, "weld")
    p.level_bolts([125, 175, 225], 87, 121)
    p.across(100, 112, 50, "plate.t", "right", (95,))
    p.leader(115, 245, 150, 270, "weld")
    p.force(270, 165, 270, 215, "V_Ed", "below")
    p.force(312, 185, 345, 185, "N_tie_Ed", "right")
    p.view(600)
    p.box(-85, 95, 85, 255)
    p.i_section(0, 185, 230, 130)
    p.holes([-48, 48], [125, 175, 225])
    p.down(95, 125, 105, "bolts.e_1", to=(85, 55))
    p.down(125, 175, 105, "bolts.p_1", to=(55,))
    p.key(105, 225, "bolts.rows: 3", "right")
    p.down(95, 255, -105, "plate.h", "left", (-85,))
    p.across(-48, 48, 325, "bolts.p_2", to=(232,))
    p.across(-85, 85, 358, "plate.b", to=(255,))


@sketch(820, 430)
def beam_ends(p: Pen) -> None:
    p.view(250)
    p.i_section(0, 125, 190, 130)
    p.shape(16, 65, 90, 65, 90, 30, 330, 30, 330, 220, 90, 220, 90, 185, 16, 185, style="member")
    for y in (39, 211):
        p.line(90, y, 330, y)
    p.across(16, 90, 100, "notch.length", "right", (100, 65))
    p.down(30, 65, 120, "notch.top", to=(90,))
    p.down(185, 220, 120, "notch.bottom", to=(90,))
    for x, face in ((80, "column_flange"), (380, "column_web"), (670, "beam_web")):
        p.view(x, 320)
        p.i_section(0, 0, 110, 90, turned=face == "column_flange")
        start = 55 if face == "column_flange" else 4
        p.box(start, -20 if face == "beam_web" else -4, start + 100, 20 if face == "beam_web" else 4)
        p.key(30, 78, f"face: {face}")
        p.note(30, 96, "in section" if face == "beam_web" else "in plan")
    p.box(-104, -20, -4, 20, "hidden")
    p.leader(-85, -20, -115, -35, "two_sided: true", "above")


def gusset_plate(p: Pen, end: float) -> None:
    """The brace ends at x = 0, and its bolts lie on y = 0."""
    p.shape(-50, -100, end, -100, end, 100, -170, 100)


@sketch(840, 570)
def gusset(p: Pen) -> None:
    p.view(330, 160)
    gusset_plate(p, 220)
    p.line(-50, -100, -170, 100, style="thick")
    p.box(0, -45, 340, 35, "member")
    p.line(0, -35, 340, -35)
    p.line(220, -45, 220, 35, style="hidden")
    p.line(-110, 0, 340, 0, style="axis")
    p.holes([45, 110, 175], [0])
    p.across(0, 45, -120, "", to=(-45, -7))
    p.key(5, -120, "bolts.e_1", "above")
    p.across(45, 110, -120, "", to=(-7,))
    p.key(88, -120, "bolts.p_1", "above")
    p.across(175, 220, -120, "plate.e_1", "right", (-7, -100))
    p.down(0, 35, 255, "bolts.e_2")
    p.down(-100, 100, -8, "")
    p.key(-8, 70, "plate.b", "right")
    p.arc(-110, 0, 32, 0, 59)
    p.key(-112, 14, "edge.angle", "right")
    p.line(-50, -100, -76, -115, -196, 85, -170, 100, style="dimension")
    p.key(-136, -20, "edge.length", "left")
    p.leader(-65, -75, -120, -90, "edge.a", "left")
    p.force(342, 0, 385, 0, "N_t_Ed", "right")
    p.note(340, -42, "heel", "right")
    p.note(340, 35, "toe", "right")
    p.key(110, 120, "bolts.rows: 3")
    p.leader(195, 75, 255, 85, "plate.t")
    p.note(319, 85, "thick", "right")
    p.view(50, 420)
    p.box(-30, -90, 160, 90)
    p.box(0, -40, 240, 40, "member")
    p.line(0, -30, 240, -30)
    for y in (-46, 40):
        p.box(0, y, 160, y + 6, "weld")
    p.across(0, 160, -65, "weld.length", to=(-46,))
    p.leader(130, 43, 175, 70, "weld.a")
    p.note(100, 125, "A welded brace")
    p.view(420, 440)
    p.box(-30, -120, 200, 90)
    p.box(0, -25, 270, 45, "member")
    p.box(0, -100, 200, -25, "member")
    for y in (-34, -16):
        p.line(0, y, 200 if y < -25 else 270, y)
    p.holes([35, 100], [15, -68])
    p.bolts([35, 100, 165], -38, -12)
    p.down(-100, -68, 220, "lugs.e_2", to=(200, 107))
    p.leader(165, -36, 220, -45, "lugs.to_brace: 3")
    p.leader(35, -75, 35, -132, "lugs.to_gusset: 2")
    p.note(100, 105, "A brace with a lug angle")


@sketch(840, 560)
def splice(p: Pen) -> None:
    p.view(250)
    rows = [-180, -115, -50, 50, 115, 180]
    for side in (1, -1):
        p.beam(8 * side, 70, 235 * side, 280)
    for y in (60, 280):
        p.box(-222, y, 222, y + 10)
    for y in (57, 268):
        p.bolts(rows, y, y + 25)
    p.box(-142, 100, 142, 250)
    p.holes([-100, -50, 50, 100], [130, 175, 220])
    p.across(-8, 8, 40, "gap", to=(70,))
    for (start, end), key in zip(pairwise([8, 50, 100, 142]), ["e_2", "p_2", "e_2"], strict=True):
        p.across(start, end, 158, key, to=(135,))
    for x in (-8, 8):
        p.line(x, 100, x, 250, style="hidden")
    p.down(100, 130, 255, "e_1", to=(142, 107))
    p.down(130, 175, 255, "p_1", to=(107,))
    p.key(0, 312, "web_bolts: {rows: 3, columns: 2}")
    p.view(250, 440)
    for side in (1, -1):
        p.box(8 * side, -60, 235 * side, 60, "member")
    p.box(-222, -52, 222, 52)
    for x in (-8, 8):
        p.line(x, -52, x, 52, style="hidden")
    p.holes(rows, [-30, 30])
    for (start, end), key in zip(pairwise([8, 50, 115, 180, 222]), ["e_1", "p_1", "p_1", "e_1"], strict=True):
        p.across(start, end, -75, key, to=(-37,))
    p.down(-30, 30, 255, "p_2", to=(187,))
    p.key(0, 85, "flange_bolts: {rows: 3}")
    p.view(680, 185)
    p.i_section(0, 0, 210, 130)
    for s in (1, -1):
        p.box(-58, 105 * s, 58, 115 * s)
        p.box(4 * s, -70, 12 * s, 70)
        for side in (1, -1):
            p.box(16 * side, 87 * s, 60 * side, 96 * s)
        p.bolts([-38, 38], 84 * s, 118 * s)
    p.across(-58, 58, -140, "flange_cover.b", to=(-115,))
    p.across(16, 60, 140, "inner_covers.b", "below", (96,))
    p.across(4, 12, 0, "web_covers.t", "right")
    p.leader(-52, -110, -60, -165, "flange_cover.t", "left")
    p.leader(55, -92, 25, -50, "inner_covers.t")


def joint_forces(p: Pen, x: float, y: float) -> None:
    p.force(x - 55, y - 25, x - 55, y + 25, "V_Ed", "below")
    p.arc(x - 25, y, 50, 50, -50, "force")
    p.key(x + 25, y, "M_Ed", "right", "force")


def end_plate_face(p: Pen, rows: dict[str, list[float]], above: float, below: float) -> None:
    """The beam's top face is at y = 0, and it is 230 deep."""
    p.box(-80, -above, 80, 230 + below)
    p.i_section(0, 115, 230, 130)
    p.line(-100, 0, 150, 0, style="axis")
    x = 100
    for key, levels in rows.items():
        p.holes([-42, 42], levels)
        for level in levels:
            p.down(0, level, x, "", to=(x, 49))
            p.line(x, level, 150, level, style="dimension")
            p.key(150, level, key, "right")
            x += 12
    p.note(150, 0, "0 mm", "right")
    p.down(-above, 0, -100, "plate.above", "left", (-80,))
    p.down(230, 230 + below, -100, "plate.below", "left", (-65, -80))
    p.across(-42, 42, -above - 16, "bolts.gauge", to=(min(map(min, rows.values())) - 7,))
    p.across(-80, 80, 255 + below, "plate.b", "below", (230 + below,))


@sketch(890, 440)
def end_plate_joint(p: Pen) -> None:
    p.view(212, 130)
    p.column(-90, -95, 0, 290)
    p.box(0, -70, 14, 255)
    p.beam(14, 0, 170, 230)
    p.level_bolts([-35, 45, 100, 190], -13, 17)
    p.box(14, 9, 18, 221, "weld")
    p.fillet(14, 0, 10, -10)
    p.fillet(14, 230, 10, 10)
    p.leader(18, -4, 50, -30, "welds.flange")
    p.leader(16, 25, 50, 25, "welds.web")
    p.leader(18, 234, 40, 275, "welds.bottom_flange")
    p.across(0, 14, -85, "plate.t", "right", (-70,))
    p.down(-95, 0, -100, "column.above", "left", (-90, 14))
    joint_forces(p, 170, 115)
    p.view(625, 130)
    end_plate_face(p, {"tension_rows": [-35, 45, 100], "shear_rows": [190]}, 70, 25)
    p.note(150, -52, "negative", "right")


@sketch(870, 430)
def end_plate_splice(p: Pen) -> None:
    p.view(170, 75)
    for side in (1, -1):
        p.box(0, -25, 14 * side, 300)
        p.beam(14 * side, 0, 150 * side, 230)
    p.level_bolts([45, 185, 265], -17, 17)
    p.across(0, 14, -40, "plate.t", "right", (-25,))
    p.arc(125, 115, 50, -50, 50, "force")
    p.key(175, 115, "M_Ed < 0", "right", "force")
    p.note(0, 330, "A sagging moment pulls the lower rows.")
    p.view(600, 75)
    end_plate_face(p, {"shear_rows": [45], "tension_rows": [185, 265]}, 25, 70)


@sketch(640, 350)
def welded_joint(p: Pen) -> None:
    p.view(260, 90)
    p.column(-110, -65, 0, 245)
    p.beam(0, 0, 240, 190)
    p.box(0, 9, 4, 181, "weld")
    for y, leg in ((0, -10), (190, 10)):
        p.fillet(0, y, 10, leg)
    p.leader(4, -4, 40, -30, "welds.flange")
    p.leader(2, 40, 40, 40, "welds.web")
    p.leader(4, 194, 40, 222, "welds.bottom_flange")
    p.down(-65, 0, -130, "column.above", "left", (-110, 0))
    joint_forces(p, 240, 95)


@sketch(860, 420)
def moment_joint_parts(p: Pen) -> None:
    p.view(250, 70)
    p.column(-120, -50, 0, 320)
    p.box(0, -25, 12, 280)
    p.beam(12, 0, 330, 140)
    p.shape(12, 140, 280, 140, 12, 255, style="member")
    p.line(12, 246, 259, 140)
    for y in (0, 246):
        p.box(-110, y, -10, y + 9)
    p.leader(-70, 4, -135, -25, "at: top", "left")
    p.leader(-70, 250, -135, 280, "at: bottom", "left")
    p.down(0, 9, -135, "stiffeners.t", "left", (-110,))
    p.down(140, 255, -135, "haunch.depth", "left", (12,))
    p.across(12, 280, 310, "haunch.length", "below", (280, 140))
    p.down(255, 280, 40, "plate.below", to=(12,))
    p.leader(110, 140, 110, 105, "haunch.welds.web", "above")
    p.leader(280, 140, 290, 158, "haunch.welds.end")
    p.view(700, 105)
    p.i_section(0, 0, 150, 130, turned=True, t=10)
    for s in (1, -1):
        p.shape(-65, 58 * s, 65, 58 * s, 65, 20 * s, 49, 4 * s, -49, 4 * s, -65, 20 * s)
    p.down(4, 58, 0, "")
    p.key(0, 58, "stiffeners.b", "below")
    p.across(49, 65, -30, "", to=(-4, -20))
    p.leader(57, -30, 40, -72, "stiffeners.snipe", "above")
    p.view(700, 315)
    p.i_section(0, 0, 150, 130, turned=True, t=10)
    p.box(-55, -12, 55, -4)
    for s in (1, -1):
        p.box(57, 20 * s, 65, 65 * s)
    p.leader(-20, -8, -10, -35, "web_plates.t", "above")
    p.leader(61, 45, 35, 45, "backing.t", "left")
    p.note(0, 85, "Sections through the column")


@sketch(860, 400)
def cleat_joint(p: Pen) -> None:
    p.view(205, 125)
    p.column(-80, -105, 0, 260)
    p.beam(16, 0, 230, 160)
    for y, s in ((0, -1), (160, 1)):
        p.shape(0, y, 175, y, 175, y + 10 * s, 10, y + 10 * s, 10, y + 85 * s, 0, y + 85 * s)
        p.level_bolts([y + 52 * s], -13, 13)
        p.bolts([70, 140], y + 13 * s, y - 12 * s)
    p.down(-52, 0, 35, "bolts.offset", to=(16, 35))
    p.down(-105, 0, -95, "column.above", "left", (-80, 16))
    p.across(0, 16, 80, "gap", "right")
    p.key(110, 200, "long_leg: beam")
    joint_forces(p, 230, 80)
    p.view(550, 200)
    p.box(16, -65, 210, 65, "member")
    p.box(0, -80, 175, 80)
    p.line(10, -80, 10, 80)
    p.line(16, -65, 16, 65, style="hidden")
    p.holes([70, 140], [-38, 38])
    p.across(16, 70, -100, "bolts.e_1", "left", (-65, -45))
    p.across(70, 140, -100, "bolts.p_1", to=(-45,))
    p.down(-38, 38, 225, "bolts.p_2", to=(147,))
    p.down(-80, 80, -12, "", to=(0,))
    p.key(-12, 60, "cleats.b", "left")
    p.key(105, 105, "bolts.rows: 2")
    p.note(105, 125, "Plan")


@sketch(860, 600)
def column_base(p: Pen) -> None:
    p.view(310, 150)
    p.box(-200, 30, 200, 130, "concrete")
    p.box(-130, 16, 130, 30, "hole")
    p.box(-130, 0, 130, 16)
    p.column(-60, -80, 60, 0)
    for x in (-60, 60):
        p.fillet(x, 0, x / 6, -10)
    p.bolts([-98, 98], -3, 95)
    p.leader(64, -4, 90, -40, "weld")
    p.down(0, 16, -150, "plate.t", "left", (-130,))
    p.down(16, 30, 220, "concrete.grout", to=(130, 200))
    p.down(30, 130, 220, "concrete.depth", to=(200,))
    p.force(0, -125, 0, -84, "N_c_Ed", "above")
    p.force(-125, -45, -65, -45, "V_Ed", "left")
    p.arc(0, -55, 65, 70, 25, "force")
    p.key(48, -108, "M_Ed", "right", "force")
    p.view(310, 445)
    p.box(-200, -120, 200, 120, "concrete")
    p.box(-130, -75, 130, 75)
    p.i_section(0, 0, 120, 110, turned=True)
    p.holes([-98, 98], [-42, 42])
    p.across(-200, 200, -135, "concrete.h", to=(-120,))
    p.across(-130, 130, -92, "plate.h", to=(-75,))
    p.across(-98, 98, 92, "anchors.s_h", "below", (49,))
    p.down(-42, 42, 145, "anchors.s_b", to=(105,))
    p.down(-75, 75, -142, "plate.b", "left", (-130,))
    p.down(-120, 120, -213, "concrete.b", "left", (-200,))
    p.key(0, 138, "anchors.per_row: 2")
    p.view(700, 445)
    p.box(-80, -75, 80, 75)
    p.i_section(0, 0, 120, 110, turned=True)
    p.holes([-25, 25], [-32, 32])
    p.across(-25, 25, 92, "s_h", "below", (39,))
    p.down(-32, 32, 95, "s_b", to=(32,))
    p.note(0, -95, "A pinned base")


def tube(p: Pen, x: float, width: float, run: float, rise: float) -> None:
    """A brace whose foot starts at x on the chord's face, y = 0."""
    p.shape(x, 0, x + width, 0, x + width + run, -rise, x + run, -rise)


@sketch(860, 420)
def hollow_joint(p: Pen) -> None:
    p.view(240, 160)
    p.box(-160, 0, 160, 55, "member")
    tube(p, -85, 65, -85, 85)
    tube(p, 20, 65, 85, 85)
    p.across(-20, 20, -25, "gap", to=(0,))
    p.arc(85, 0, 35, 0, 45)
    p.key(118, -16, "angle", "right")
    p.note(-95, -42, "1")
    p.note(95, -42, "2")
    p.force(-170, -118, -140, -88, "N_1_c_Ed", "above")
    p.force(140, -88, 170, -118, "N_2_t_Ed", "above")
    p.force(205, 28, 163, 28, "N_0_c_Ed", "right")
    p.force(-195, 28, -163, 28, "", "left")
    p.key(-192, 32, "N_p_Ed", "below", "force")
    p.key(0, 28, "chord")
    p.view(690, 160)
    p.box(-130, 0, 130, 55, "member")
    tube(p, -20, 80, 70, 85)
    tube(p, -60, 80, -70, 85)
    p.line(-20, 0, 0, -24, style="hidden")
    p.note(-55, -42, "1")
    p.note(55, -42, "2")
    p.across(-20, 20, 22, "q", "below", (0,))
    p.across(-60, 20, 70, "p", "below", (0,))
    p.key(0, -110, "overlap = q / p")
    kinds = {
        "T": [(-12, 0)],
        "Y": [(-25, 45)],
        "X": [(0, 40)],
        "K": [(-32, -35), (8, 35)],
        "N": [(-35, 0), (0, 45)],
    }
    for number, (kind, braces) in enumerate(kinds.items()):
        p.view(100 + 165 * number, 320)
        p.box(-65, 0, 65, 20, "member")
        for x, run in braces:
            tube(p, x, 24, run, 45)
        if kind == "X":
            p.shape(-18, 20, 6, 20, -34, 65, -58, 65)
        p.key(0, 84, f"kind: {kind}")


@sketch(780, 290)
def member_axes(p: Pen) -> None:
    p.view(190, 150)
    p.i_section(0, 0, 170, 100)
    p.line(-90, 0, 90, 0, style="axis")
    p.line(0, -110, 0, 110, style="axis")
    p.note(-90, 0, "y-y, major", "left")
    p.note(0, 110, "z-z, minor", "below")
    p.force(0, 0, 90, 0, "V_y_Ed", "right")
    p.force(0, 0, 0, -115, "V_z_Ed", "above")
    for y, depth, moment, view in ((80, 60, "M_y_Ed", "Elevation"), (220, 36, "M_z_Ed", "Plan")):
        p.view(430, y)
        p.beam(0, -depth / 2, 200, depth / 2, 7 if view == "Elevation" else 16)
        p.arc(185, 0, 42, -50, 50, "force")
        p.key(230, -24, moment, "right", "force")
        p.note(100, depth / 2, view, "below")
        p.force(-45, 0, -3, 0, "", "left")
        p.key(-30, -6, "N_c_Ed", "above", "force")


@sketch(820, 400)
def restraints(p: Pen) -> None:
    p.view(90, 130)
    p.beam(0, -20, 640, 20, 5)
    for x in (0, 640):
        p.pin(x, 20)
    for x in (0, 200, 440, 640):
        p.cross(x, -20)
        p.cross(x, 20)
    p.across(0, 200, -50, "2 m", to=(-28,))
    p.across(0, 440, -78, "4.4 m", to=(-28,))
    p.key(545, -78, "restraints: [2 m, 4.4 m]", "above")
    for number, x in enumerate((100, 320, 540), 1):
        p.note(x, 0, f"segment {number}")
    p.across(0, 640, 62, "length", to=(36,))
    p.note(0, -100, "start")
    for x, y, position in ((130, -45, "destabilising"), (410, 0, "shear_centre"), (690, 45, "stabilising")):
        p.view(x, 310)
        p.i_section(0, 0, 90, 60, t=6)
        p.arrow(0, y - 40, 0, y)
        p.key(0, 68, f"load_position: {position}")


@sketch(840, 330)
def moment_diagrams(p: Pen) -> None:
    diagrams: dict[str, Callable[[float], float]] = {
        "psi_y: 1": lambda x: 1,
        "psi_y: 0": lambda x: 1 - x,
        "psi_y: -0.5": lambda x: 1 - 1.5 * x,
        "udl": lambda x: 4 * x * (1 - x),
        "udl_fixed": lambda x: 6 * x * (1 - x) - 1,
        "udl_propped": lambda x: 4 * x * (1 - x) - (1 - x),
        "point": lambda x: 2 * min(x, 1 - x),
        "point_fixed": lambda x: 4 * min(x, 1 - x) - 1,
        "point_propped": lambda x: 8 / 3 * min(x, 1 - x) - (1 - x),
    }
    for number, (name, moment) in enumerate(diagrams.items()):
        p.view(40 + 280 * (number % 3), 45 + 110 * (number // 3))
        curve = (part for step in range(17) for part in (12.5 * step, 30 * moment(step / 16)))
        p.shape(0, 0, *curve, 200, 0)
        p.line(0, 0, 200, 0, style="thick")
        p.key(100, 48, name if ":" in name else f"diagram_y: {name}")


@sketch(820, 270)
def local_forces(p: Pen) -> None:
    for x, bearing in ((20, "by_shear"), (300, "through"), (580, "at_end")):
        p.view(x, 110)
        p.beam(0, 0, 220, 80, 7)
        middle = 65 if bearing == "at_end" else 110
        for y, s in ((0, -1), (80, 1))[: 2 if bearing == "through" else 1]:
            p.box(middle - 25, y, middle + 25, y + 10 * s)
            p.arrow(middle, y + 45 * s, middle, y + 11 * s)
        p.key(middle, -45, "F_z_Ed", "above", "force")
        p.across(middle - 25, middle + 25, 25, "s_s", "below", (0,))
        p.key(110, 142, f"bearing: {bearing}")
    p.across(0, 40, -25, "c_end", to=(0, -10))
    p.view(20, 110)
    for x in (20, 200):
        p.box(x - 3, 7, x + 3, 73)
    p.across(20, 200, 100, "a_st", "below", (80,))


@sketch(820, 300)
def loads(p: Pen) -> None:
    p.view(90, 100)
    p.line(0, 0, 640, 0, style="thick")
    p.shape(110, -3, 110, -28, 330, -58, 330, -3)
    p.key(110, -28, "w", "left", "force")
    p.key(330, -58, "w_end", "right", "force")
    p.force(480, -60, 480, -3, "P", "above")
    for x in (0, 640):
        p.pin(x, 0)
    for x, y, key in ((110, 40, "start"), (330, 65, "end"), (480, 90, "at")):
        p.across(0, x, y, key, to=(16, 0))
    for number, name in enumerate(("simple", "fixed", "propped", "cantilever")):
        p.view(30 + 200 * number, 245)
        p.line(0, 0, 150, 0, style="thick")
        for x in {"simple": (0, 150), "propped": (150,)}.get(name, ()):
            p.pin(x, 0)
        for x in {"simple": (), "fixed": (-8, 150)}.get(name, (-8,)):
            p.box(x, -16, x + 8, 16, "member")
        p.key(75, 36, f"supports: {name}")


@sketch(810, 490)
def holes(p: Pen) -> None:
    p.view(140, 150)
    p.i_section(0, 0, 180, 130)
    p.box(32, -90, 48, -81, "hole")
    p.box(-4, 2, 4, 18, "hole")
    p.line(0, -115, 0, -90, style="axis")
    p.across(0, 40, -108, "across", "right", (-90,))
    p.down(-90, 10, -75, "across", "left", (-65, -4))
    p.key(0, 112, "top_flange, web")
    p.view(300, 150)
    p.shape(0, -90, 80, -90, 80, -81, 8, -81, 8, 81, 80, 81, 80, 90, 0, 90, style="member")
    p.box(40, -90, 56, -81, "hole")
    p.across(0, 48, -108, "across", "right", (-90,))
    p.key(40, 112, "top_flange")
    p.view(530, 240)
    p.shape(0, 0, 0, -160, 10, -160, 10, -10, 110, -10, 110, 0, style="member")
    p.box(0, -108, 10, -92, "hole")
    p.box(57, -10, 73, 0, "hole")
    p.down(-100, 0, -18, "across", "left", (0,))
    p.across(0, 65, 18, "across", "below", (0,))
    p.key(10, -100, "leg_h", "right")
    p.key(65, -10, "leg_b", "above")
    p.view(60, 330)
    p.box(0, 0, 270, 110, "member")
    p.holes([60, 200], [30], 9)
    p.holes([130], [80], 9)
    p.down(0, 80, 285, "across", to=(270, 139))
    p.across(60, 130, 125, "along", "below", (39, 89))
    p.across(191, 209, -12, "d_0", to=(30,))
    p.key(0, -12, "plate", "right")
    p.view(520, 330)
    p.box(0, 0, 250, 90, "member")
    p.line(0, 10, 250, 10)
    p.holes([50, 120, 190], [52], 9)
    p.across(50, 120, 110, "p_1", "below", (61,))
    p.down(52, 90, 268, "e_2", to=(199, 250))
    p.key(125, -14, "end_connection: bolted, n_bolts: 3")


@sketch(880, 500)
def sections(p: Pen) -> None:
    def outline(name: str, x: float, y: float, b: float, *xy: float, width: str = "b") -> None:
        """Each is 130 deep, and its origin is at the top left."""
        p.view(x, y)
        p.shape(*xy, style="member")
        p.down(0, 130, -16, "h", "left", (0,))
        p.across(0, b, -16, width, to=(0,))
        p.key(b / 2, 185, name)

    def plates(web: float, flange: float) -> None:
        p.across(web, web + 8, 65, "t_w", "right")
        p.down(0, 10, flange + 10, "t_f", to=(flange,))

    top = 38, 16, 32, 10, 0, 10, 0, 0, 84, 0, 84, 10, 52, 10, 46, 16
    outline("rolled_I", 50, 50, 84, *top, *(84 - v if n % 2 == 0 else 130 - v for n, v in enumerate(top)))
    plates(38, 84)
    p.leader(49, 117, 70, 98, "r")
    outline("welded_I", 225, 50, 84, 0, 0, 84, 0, 84, 10, 46, 10, 46, 118, 38, 118, 38, 10, 0, 10)
    p.box(14, 118, 70, 130, "member")
    plates(38, 84)
    p.fillet(46, 10, 7, 7)
    p.leader(49, 13, 62, 35, "a_weld")
    p.across(14, 70, 144, "b_bottom", "below", (130,))
    p.down(118, 130, 80, "t_bottom", to=(70,))
    channel = 8, 20, 14, 14, 57, 8, 60, 5, 60, 0, 0, 0, 0, 130, 60, 130, 60, 125, 57, 122, 14, 116, 8, 110
    outline("channel", 420, 50, 60, *channel)
    p.across(0, 8, 65, "t_w", "right")
    p.down(0, 12, 30, "")
    p.leader(30, 12, 45, 32, "t_f")
    p.leader(11, 113, 25, 92, "r")
    p.leader(58, 123, 70, 112, "r_toe")
    p.leader(36, 119, 50, 150, "taper")
    outline("rolled_tee", 580, 50, 84, *top, 46, 130, 38, 130)
    plates(38, 84)
    p.leader(49, 13, 62, 35, "r")
    outline("welded_box", 750, 50, 84, 0, 0, 84, 0, 84, 130, 0, 130)
    p.box(8, 10, 76, 120, "hole")
    plates(0, 84)
    p.view(50, 290)
    p.shape(0, 0, 7, 0, 10, 3, 10, 113, 17, 120, 77, 120, 80, 123, 80, 130, 0, 130, style="member")
    p.down(0, 130, -16, "h", "left", (0,))
    p.across(0, 80, 144, "b", "below", (130,))
    p.across(0, 10, 55, "t", "right")
    p.leader(13, 116, 30, 95, "r")
    p.leader(9, 2, 28, 12, "r_toe")
    p.key(40, 185, "angle")
    outline("", 200, 290, 60, 0, 0, 60, 0, 60, 130, 51, 130, 51, 9, 0, 9)
    p.shape(74, 0, 134, 0, 134, 9, 83, 9, 83, 130, 74, 130, style="member")
    p.across(60, 74, 144, "gap", "below", (130,))
    p.across(74, 83, 65, "t", "right")
    p.key(67, 185, "double_angle")
    outline("RHS", 400, 290, 80, 0, 0, 80, 0, 80, 130, 0, 130)
    p.box(8, 8, 72, 122, "hole")
    p.across(0, 8, 65, "t", "right")
    outline("flat", 780, 290, 20, 0, 0, 20, 0, 20, 130, 0, 130, width="t")
    p.view(630, 355)
    p.circle(0, 0, 60, "member")
    p.circle(0, 0, 52)
    p.across(-60, 60, -81, "d", to=(0,))
    p.across(-60, -52, 0, "t", "right")
    p.key(0, 120, "CHS")


@sketch(860, 330)
def built_up(p: Pen) -> None:
    levels = [0, 55, 110, 165, 220]
    zigzag = [part for number, y in enumerate(levels) for part in (70 * (number % 2), y)]
    for number, system in enumerate(("laced_V", "laced_V_posts", "laced_N", "battened")):
        p.view(50 + 170 * number, 55)
        if system.startswith("laced_V"):
            p.line(*zigzag)
        for y, below in pairwise(levels if system == "laced_N" else ()):
            p.line(0, y, 70, below)
        for y in levels if system != "laced_V" else ():
            p.box(0, y - 6, 70, y + 6) if system == "battened" else p.line(0, y, 70, y)
        for x in (0, 70):
            p.box(x - 5, -10, x + 5, 230, "member")
        p.across(0, 70, -25, "h_0", to=(-10,))
        p.down(55, 165 if system == "laced_V" else 110, 92, "a", to=(75,))
        p.key(35, 252, system)
    p.view(770, 95)
    for s in (1, -1):
        channel = [(5, -40), (35, -40), (35, -34), (11, -34), (11, 34), (35, 34), (35, 40), (5, 40)]
        p.shape(*(part for x, y in channel for part in (x * s, y)), style="member")
    p.box(-5, -28, 5, 28)
    p.across(-15, 15, -55, "h_0", to=(0,))
    p.key(0, 58, "packed")
    p.view(770, 240)
    for s in (1, -1):
        p.shape(*(v * s for v in (4, 4, 45, 4, 45, 10, 10, 10, 10, 45, 4, 45)), style="member")
    p.box(-40, -4, 40, 4)
    p.key(0, 67, "star")


@sketch(780, 320)
def hinge_segment(p: Pen) -> None:
    p.view(110, 120)
    p.beam(0, 0, 560, 70, 6)
    p.shape(0, 70, 340, 70, 0, 135, style="member")
    p.line(0, 35, 600, 35, style="axis")
    for x in (0, 170, 340, 520):
        p.box(x - 6, -30, x + 6, 0)
        p.cross(x, 0)
    p.cross(0, 135)
    p.cross(520, 70)
    p.circle(0, 50, 7, "weld")
    p.note(-8, 45, "hinge", "left")
    p.note(346, -18, "purlin", "right")
    p.note(430, 72, "free flange", "below")
    p.across(0, 170, -52, "length", to=(-30,))
    p.across(0, 520, -85, "L_t", to=(-30,))
    p.across(0, 340, 165, "L_h", "below", (143, 70))
    p.down(70, 135, -25, "h_h", "left", (0,))
    p.down(-15, 35, 590, "a", to=(520, 590))


def main(folder: Path) -> None:
    for draw, size in SIZES.items():
        pen = Pen()
        draw(pen)
        text = pen.svg(draw.__name__.replace("_", " "), *size)
        (folder / f"{draw.__name__}.svg").write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent.parent / "docs" / "images")
