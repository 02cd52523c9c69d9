"""The lines and patches of weld that a group's keys describe."""

from collections.abc import Iterator
from math import pi

from codecheck.analysis.weld_lines import Patch, ThroatLine, closed, ring
from codecheck.catalogue import Section
from codecheck.elements.weld_group.model import WeldGroup


def weld_lines(stated: WeldGroup) -> list[ThroatLine]:
    if section := stated.outline():
        return list(_around(section, stated.throat))
    if stated.kind == "all_round":  # at the middle of the throat, inside the hole
        rings = (ring((h.at[0], h.at[1]), h.d - stated.throat, stated.throat) for h in stated.holes or ())
        return [line for lines in rings for line in lines]
    return [
        ThroatLine((line.start[0], line.start[1]), (line.end[0], line.end[1]), line.a or stated.throat)
        for line in stated.lines or ()
    ]


def weld_patches(stated: WeldGroup, lines: list[ThroatLine]) -> list[Patch]:
    plugs = (Patch(pi * hole.d**2 / 4, (hole.at[0], hole.at[1])) for hole in stated.holes or ())
    return [Patch.of(line) for line in lines] or list(plugs)


def _around(section: Section, throat: float) -> Iterator[ThroatLine]:
    size = section.dimensions
    if section.shape == "CHS":
        yield from ring((0, 0), size["d"], throat)
        return
    y, z = size["b"] / 2, size["h"] / 2
    if section.shape == "RHS":  # cutting the corners keeps the line within the rounded ones
        cut = 2 * size["t"]
        half = [(y - cut, z), (y, z - cut), (y, cut - z), (y - cut, -z)]
        yield from closed([*half, *((-across, -up) for across, up in half)], throat)
        return
    inner, web, root = z - size["t_f"], size["t_w"] / 2, size.get("r", 0)
    for up in (1, -1):
        yield ThroatLine((-y, up * z), (y, up * z), throat)
        yield ThroatLine((up * web, root - inner), (up * web, inner - root), throat)
        yield from (
            ThroatLine((side * (web + root), up * inner), (side * y, up * inner), throat) for side in (1, -1)
        )
