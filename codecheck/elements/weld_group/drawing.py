"""A weld group in its plane."""

from codecheck.analysis.weld_lines import Group
from codecheck.elements.shared.views import AXIS, WELD, View
from codecheck.elements.weld_group.layout import weld_lines, weld_patches
from codecheck.elements.weld_group.model import WeldGroup
from codecheck.report.figures import Pen
from codecheck.words import message


def views(group: WeldGroup) -> list[View]:
    lines, section, holes = weld_lines(group), group.outline(), group.holes or []
    throats = (f"a = {throat:g}" for throat in sorted({line.throat for line in lines}))
    plugs = (f"Ø{size:g}" for size in sorted({hole.d for hole in holes}))
    view = View(message("drawing.welds"), section.name if section else None, *throats, *plugs)
    if section:
        view.section(section)
    for line in lines:
        view.line(line.start, line.end, style=WELD)
    for hole in () if lines else holes:
        view.holes([(hole.at[0], hole.at[1])], (hole.d, hole.d), Pen(0, fill="#777"))
    ends = [(hole.at[0], hole.at[1]) for hole in holes] or [end for line in lines for end in line[:2]]
    if section and section.shape == "CHS":
        ends = [(edge, edge) for edge in (-section.dimensions["d"] / 2, section.dimensions["d"] / 2)]
    across, up = zip(*ends, strict=True)
    y, z = Group(weld_patches(group, lines)).centroid
    past = 0.08 * max(max(across) - min(across), max(up) - min(up), *(8 * hole.d for hole in holes), 1)
    view.line((min(across) - past, z), (max(across) + past, z), style=AXIS)
    view.line((y, min(up) - past), (y, max(up) + past), style=AXIS)
    view.label((max(across) + 1.3 * past, z), "y")
    view.label((y, max(up) + 1.3 * past), "z")
    for side, values, centre in (("below", across, y), ("left", up, z)):
        view.chain(side, [] if section else [min(values), centre])
        view.chain(side, [min(values), max(values)] if section else values)
    return [view]
