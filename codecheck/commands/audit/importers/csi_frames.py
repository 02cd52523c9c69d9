"""What a model of SAP2000 or ETABS shows of each frame's line, and of what holds its ends."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from codecheck.commands.audit.importers.csi_tables import NOT_STATED, Cells, Export, by_name, headers_of
from codecheck.elements.member.batch.members import StraightRun
from codecheck.tables.headers import letters, title_of
from codecheck.units import LENGTH, NUMBER, STRESS

TOUCHING_WITHIN = 10.0  # mm
STRAIGHT_ON = 0.999  # two frames' centres lie apart by this share of half their lengths

_AXES = dict.fromkeys("xyz", LENGTH)
_STRAIGHT = {"", "no", "none", "straight", "na"}
_CORNERS = ("1", "2", "3", "4")
_JOINTS = headers_of("csi_joints")
_SUPPORTS = "^joint.*restraint"
# For each length, the columns of its share of the frame's, and of its effective length factors.
_FACTORS = {
    "L_cr_y": ("XLMajor", "XKMajor", "K1Major", "K2Major"),
    "L_cr_z": ("XLMinor", "XKMinor", "K1Minor", "K2Minor"),
    "L_LT": ("XLLTB", "KLTB"),
}

_OVERWRITES = "overwrites - steel design|steel (frame )?(design )?overwrites"
# ETABS spells them out, in words that differ from code to code.
_SPELT_OUT = re.compile(
    r"(unbraced|effective) length\D*?([12])?(?(2).*|\D*)(major|minor|ltb)\W*", re.IGNORECASE
)


class Frames:
    """By their names in lower case."""

    def __init__(self, export: Export) -> None:
        self._export = export
        title = "connectivity - frame|(beam|column|brace).* connectivity"
        lines = headers_of("csi_frame", "csi_connectivity")
        self._frames = by_name(export.rows(title, lines, (), {"length": LENGTH, **_AXES}))
        factors = {column: NUMBER for columns in _FACTORS.values() for column in columns}
        columns = headers_of("csi_frame", "csi_overwrites") | _spelt_out(export)
        self._overwrites: dict[str, list[Cells]] = {}  # of several tables, the strictest counts
        for row in export.rows(_OVERWRITES, columns, (), factors | {"f_y": STRESS, "net": NUMBER}):
            self._overwrites.setdefault(row["name"].casefold(), []).append(row)

    def assigned(self, name: str) -> tuple[str, str]:
        """Its section, and the material that replaces the section's, if any."""
        frame = self._assigned.get(name, {})
        material = frame.get("material", "")
        return frame.get("section", ""), "" if letters(material) in NOT_STATED else material

    @cached_property
    def _assigned(self) -> dict[str, Cells]:
        title = "frame section assignments|frame assignments - (summary|section|material)"
        columns = headers_of("csi_frame", "csi_assignments")
        return by_name(self._export.rows(title, columns, (), {"length": LENGTH}))

    def length(self, name: str) -> float:
        """0 if the tables do not give it."""
        return float((self._assigned.get(name, {}) | self._frames.get(name, {})).get("length", 0))

    def has_overwrites(self) -> bool:
        return self._export.has(_OVERWRITES)

    def is_curved(self, name: str) -> bool:
        return letters(self._frames.get(name.casefold(), {}).get("curve", "")) not in _STRAIGHT

    def design_strength(self, name: str) -> float | None:
        return self._least(name, "f_y")

    def net_share(self, name: str) -> float:
        """Of the gross area."""
        return min(self._least(name, "net") or 1, 1)

    def _least(self, name: str, key: str) -> float | None:
        return min((row[key] for row in self._overwrites.get(name, ()) if row.get(key, 0) > 0), default=None)

    def longer_lengths(self, name: str) -> Iterator[tuple[str, float]]:
        """The design overwrites that exceed the frame's length, as shares of it. 0 is left to the program."""
        rows = self._overwrites.get(name, [])
        for key, (share, *factors) in _FACTORS.items() if rows else ():
            whole = max((row.get(share) or 1) * (max(row.get(k, 0) for k in factors) or 1) for row in rows)
            if whole > 1:
                yield key, whole

    def runs(self) -> dict[str, StraightRun]:
        """For each frame with an end that nothing in the model holds, the straight run that it is part of."""
        loose = self._loose_joints()
        knows_supports = self._export.has(_SUPPORTS)
        found: dict[str, StraightRun] = {}
        done: set[str] = set()
        for first in (name for names in loose.values() for name in names if name not in done):
            run, tips = [first], 0
            done.add(first)
            for name in run:  # it grows
                for joint in self._ends(name):
                    meeting = loose.get(joint, [])
                    tips += len(meeting) == 1
                    if len(meeting) == 2 and self._are_in_line(*meeting):
                        run += [other for other in meeting if other not in done]
                        done.update(meeting)
            # With two free ends it would fall, so something that was not exported holds it.
            has_tip = knows_supports and tips == 1
            if has_tip or len(run) > 1:
                length = sum(self._frames[name].get("length", 0.0) for name in run)
                found |= dict.fromkeys(run, StraightRun(length, has_tip))
        return found

    def _ends(self, name: str) -> list[str]:
        return [self._frames[name][end].casefold() for end in ("start", "end") if end in self._frames[name]]

    def _loose_joints(self) -> dict[str, list[str]]:
        """Those where one frame ends or two meet, and nothing else: the frames of each."""
        meeting: dict[str, list[str]] = defaultdict(list)
        for name in self._frames:
            for joint in self._ends(name):
                meeting[joint].append(name)
        rows = self._export.rows
        held = set(by_name(rows(f"{_SUPPORTS}|^joint.*(spring|constraint)", _JOINTS)))
        links = rows("connectivity - (link|cable|tendon)|link object connectivity", headers_of("csi_links"))
        held |= {link.get(end, "").casefold() for link in links for end in ("start", "end")}
        held |= {corner for corners in self._areas for corner in corners}
        loose = {joint: names for joint, names in meeting.items() if len(names) <= 2 and joint not in held}
        for joint in list(self._touching(loose)):
            del loose[joint]
        return loose

    @cached_property
    def _areas(self) -> list[list[str]]:
        """The corners of each. One with more than four goes on in further rows."""
        corners: dict[tuple[str, str], list[str]] = defaultdict(list)
        title = "connectivity - area|(floor|wall) object connectivity"
        for row in self._export.rows(title, headers_of("csi_areas")):
            corners[row["title"], row["name"]] += [row[key].casefold() for key in _CORNERS if key in row]
        return list(corners.values())

    @cached_property
    def _places(self) -> dict[str, list[float]]:
        tables = {"joint coordinates": "global", "point object connectivity": ""}
        return {
            row["name"].casefold(): [row.get(axis, 0.0) for axis in _AXES]
            for title, prefix in tables.items()
            for row in self._export.rows(
                title, _JOINTS | {prefix + axis: axis for axis in _AXES}, _AXES, _AXES
            )
        }

    def _touching(self, joints: dict[str, list[str]]) -> Iterator[str]:
        """Those that lie along another frame or within an area's bounds, where the program joins them to it."""
        places = self._places
        lines = [[places[j] for j in ends if j in places] for ends in map(self._ends, self._frames)]
        starts, ends = (
            np.array([line for line in lines if len(line) == 2]).reshape(-1, 2, 3).transpose(1, 0, 2)
        )
        outlines = [[places[j] for j in corners if j in places] for corners in self._areas]
        bounds = [(np.min(outline, axis=0), np.max(outline, axis=0)) for outline in outlines if outline]
        low, high = np.array(bounds).reshape(-1, 2, 3).transpose(1, 0, 2)
        spans = ends - starts
        squares = np.maximum((spans**2).sum(axis=1), 1.0)
        for joint in joints.keys() & places.keys():
            offsets = np.array(places[joint]) - starts
            along = np.clip((offsets * spans).sum(axis=1) / squares, 0, 1)
            near = ((offsets - along[:, None] * spans) ** 2).sum(axis=1) <= TOUCHING_WITHIN**2
            within = (low - TOUCHING_WITHIN <= places[joint]) & (places[joint] <= high + TOUCHING_WITHIN)
            if np.count_nonzero(near) > len(joints[joint]) or within.all(axis=1).any():
                yield joint

    def _are_in_line(self, *pair: str) -> bool:
        half = sum(self._frames[name].get("length", math.inf) for name in pair) / 2
        return math.dist(*map(self._centre, pair)) > STRAIGHT_ON * half

    def _centre(self, name: str) -> list[float]:
        frame: Cells = self._frames[name]
        ends = [self._places[joint] for joint in self._ends(name) if joint in self._places]
        return list(np.mean(ends, axis=0)) if len(ends) == 2 else [frame.get(axis, 0.0) for axis in _AXES]


def _spelt_out(export: Export) -> dict[str, str]:
    """From ETABS's headers of overwrites to SAP2000's."""
    grids = (grid for grid in export.grids if re.search(_OVERWRITES, title_of(grid).lower()))
    columns = {}
    for found in filter(None, (_SPELT_OUT.fullmatch(c) for g in grids for row in g.head[:5] for c in row)):
        share, *factors = _FACTORS[{"major": "L_cr_y", "minor": "L_cr_z", "ltb": "L_LT"}[found[3].lower()]]
        columns[found[0]] = share if found[1].lower() == "unbraced" else factors[-int(found[2] or 0)]
    return columns
