"""A chord and its braces."""

from math import cos, degrees, sin

from codecheck.elements.hollow_joint.model import HollowBrace, HollowJoint
from codecheck.elements.shared.views import AXIS, ELEVATION, HIDDEN, MEMBER, SECTION, View
from codecheck.report.figures import Point


def views(joint: HollowJoint) -> list[View]:
    chord, braces, face = joint.chord, joint.braces, joint.chord.depth / 2
    names = (f"{n}: {b.profile().name}, {degrees(b.angle):.4g}°" for n, b in enumerate(braces, 1))
    view, first = View(ELEVATION, chord.profile().name, *names), braces[0]
    gap = joint.gap or -(joint.overlap or 0) * first.footprint
    centres = [-(gap + first.footprint) / 2, (gap + braces[-1].footprint) / 2][: len(braces)]
    feet = [x + side * one.footprint / 2 for x, one in zip(centres, braces, strict=True) for side in (1, -1)]
    for number in reversed(range(len(braces))):
        _brace(view, braces[number], (centres[number], face), (-1, 1)[number], 1, str(number + 1))
    node = centres[0] + face * cos(first.angle) / sin(first.angle)
    if joint.kind == "X":
        _brace(view, first, (2 * node - centres[0], -face), 1, -1, "1")
    left = min(feet) - 2 * face
    right = max(*feet, 2 * node - centres[0] if joint.kind == "X" else node) + 2 * face
    view.box(left, -face, right, face, MEMBER)
    view.line((left, 0), (right, 0), style=AXIS)
    for wall in (face - chord.size["t"], chord.size["t"] - face):
        view.line((left, wall), (right, wall), style=HIDDEN)
    view.chain("below", feet)
    view.widths("left", chord.depth)

    end = View(SECTION)
    for up in (1, -1)[: 2 if joint.kind == "X" else 1]:
        end.box(-first.width / 2, up * face * _seat(first.width, joint), first.width / 2, up * 2.2 * face)
    end.section(chord.profile())
    end.widths("above", first.width)
    end.widths("below", chord.width)
    return [view, end]


def _seat(width: float, joint: HollowJoint) -> float:
    """How high a brace's sides meet the chord, as a share of its half depth."""
    return float(max(1 - (width / joint.chord.width) ** 2, 0) ** 0.5) if "d" in joint.chord.size else 1.0


def _brace(view: View, brace: HollowBrace, foot: Point, towards: int, up: int, label: str) -> None:
    (x, y), length, half = foot, 1.3 * brace.depth + brace.footprint / 2, brace.depth / 2
    run, rise = towards * cos(brace.angle), up * sin(brace.angle)
    tip = x + length * run, y + length * rise
    square = [(tip[0] + side * half * abs(rise), tip[1] - side * half * run * up) for side in (1, -1)]
    view.shape([(x - brace.footprint / 2, y), (x + brace.footprint / 2, y), *square])
    view.label(((x + tip[0]) / 2, (y + tip[1]) / 2), label)
