"""What a section of SAP2000 or ETABS is. Its shape and dimensions count before its name."""

from collections.abc import Iterator
from math import pi, sqrt

from codecheck.catalogue import Section
from codecheck.commands.audit.importers.csi_tables import (
    IN_CONFLICT,
    SPELLINGS,
    Cells,
    Export,
    by_name,
    headers_of,
)
from codecheck.commands.audit.importers.options import NotCovered
from codecheck.commands.audit.importers.section_names import listed, without_copy_suffix
from codecheck.elements.shared.properties import section_properties
from codecheck.errors import quoted
from codecheck.rules import Registry
from codecheck.tables.headers import letters, vocabulary
from codecheck.units import LENGTH, Dimension
from codecheck.words import message

# Catalogues round differently.
SIZE_ALLOWANCE = 0.01
LEAST_ALLOWANCE = 0.06  # mm
# The area decides only where dimensions are missing. A tube drawn with square corners has more than the real one.
AREA_BETWEEN = (0.97, 1.1)
LEAST_AREA = 0.95  # of the bare plates', where the dimensions are known
AREA_ROUNDING = 5.0  # mm2: ETABS prints 0.1 cm2
LEAST_INERTIA = 0.95  # of the catalogue's: a section that is drawn on its side keeps its area

_SIZES = dict.fromkeys(("h", "b", "t_f", "t_w", "b_bottom", "t_bottom", "r", "gap"), LENGTH)
_PROPERTIES = {"area": Dimension(0, 2), "I_y": Dimension(0, 4), "I_z": Dimension(0, 4)}
_FAMILIES = {word: shape for shape, words in SPELLINGS["csi_shapes"].items() for word in words.split()}
_PLATES = ("h", "b", "t_w", "t_f")
_NEEDED = {"CHS": ("h", "t_w"), "flat": ("h", "b"), "round": ("h",)}


class Sections:
    """By their names in any letter case."""

    def __init__(self, export: Export, registry: Registry) -> None:
        self._registry = registry
        rows = export.rows("frame section", headers_of("csi_sections"), {"material"}, _SIZES | _PROPERTIES)
        tapered = export.rows("frame section.*nonprismatic", vocabulary(name="SectionName"))
        self._drawn = by_name([*(row | {"shape": "Nonprismatic"} for row in tapered), *map(_tidied, rows)])

    def material(self, name: str) -> str | None:
        return self._drawn.get(name.casefold(), {}).get("material")

    def shape(self, name: str) -> str:
        return letters(self._drawn.get(name.casefold(), {}).get("shape", ""))

    def is_in_conflict(self, name: str) -> bool:
        return IN_CONFLICT in self._drawn.get(name.casefold(), {})

    def differs_from(self, name: str, section: Section) -> bool:
        """By its shape and dimensions, or else by its name."""
        drawn, named = self._drawn.get(name.casefold(), {}), listed(without_copy_suffix(name))
        if _family(drawn) not in (None, section.shape) or any(_mismatches(drawn, section)):
            return True
        if "h" in drawn or not named:
            return False
        sizes = ("h", "d", "b", "t", "t_w", "t_f")
        return any(named.dimensions.get(key) != section.dimensions.get(key) for key in sizes)

    def is_solid(self, name: str) -> bool:
        return _family(self._drawn.get(name.casefold(), {})) in ("flat", "round")

    def identified(self, name: str) -> str | Cells:
        """A catalogue name, or the keys of a shape with its dimensions in mm."""
        drawn, original = self._drawn.get(name.casefold(), {}), without_copy_suffix(name)
        family = _family(drawn)
        if IN_CONFLICT in drawn:
            raise NotCovered(message("importers.section_twice"))
        if self.shape(name) == "nonprismatic":
            raise NotCovered(message("importers.tapered"))
        if "shape" in drawn and not family:
            raise NotCovered(message("importers.unread_shape", name=quoted(name)))
        if family == "round" and "area" in drawn:
            drawn = {"h": round(sqrt(4 * drawn["area"] / pi), 2)} | drawn
        is_whole = bool(family) and drawn.keys() >= set(_NEEDED.get(family or "", _PLATES))
        if family and is_whole and _lacks_area(family, drawn):
            raise NotCovered(message("importers.less_area", name=quoted(name)))
        named = listed(original)
        # A copy is made in order to be changed, so its name alone says nothing.
        if named and (original == name or is_whole or "area" in drawn):
            is_alike = family in (None, named.shape) and not any(_mismatches(drawn, named))
            if is_alike and (is_whole or self._has_properties_of(drawn, named)):
                return original
        if family and is_whole and (shape := _by_dimensions(family, drawn)):
            return shape
        if named:
            raise NotCovered(message("importers.may_differ", name=quoted(name)))
        raise NotCovered(message("importers.not_in_catalogue", name=quoted(name)))

    def _has_properties_of(self, drawn: Cells, named: Section) -> bool:
        def fits(section: Section) -> bool:
            area, *inertias = (
                float(p.value) for p in section_properties(section, ["A", *axes], self._registry)
            )
            is_as_stiff = all(
                drawn[key] >= LEAST_INERTIA * own for key, own in zip(axes, inertias, strict=True)
            )
            return is_as_stiff and AREA_BETWEEN[0] <= drawn["area"] / area <= AREA_BETWEEN[1]

        if "area" not in drawn:
            return True
        axes = [key for key in ("I_y", "I_z") if key in drawn]
        finishes = filter(None, (listed(named.name, finish) for finish in ("hot", "cold")))
        return any(map(fits, finishes))


def _tidied(row: Cells) -> Cells:
    """ETABS has a table for each shape, and names the shape in its title. A size of 0 is no size."""
    shape = row["title"].partition("definitions - ")[2]
    sizes = {key: value for key, value in row.items() if value or key == "gap"}
    return sizes if shape in ("", "summary") else {"shape": shape} | sizes


def _family(drawn: Cells) -> str | None:
    return _FAMILIES.get(letters(drawn.get("shape", "")).removeprefix("steel"))


def _lacks_area(family: str, drawn: Cells) -> bool:
    """Against the least that the dimensions can mean: no fillets, and a tube's roundest corners."""
    h, b, t_w, t_f = (drawn.get(key, 0.0) for key in _PLATES)
    b_bottom, t_bottom = drawn.get("b_bottom", b), drawn.get("t_bottom", t_f)
    areas = {
        "I": b * t_f + b_bottom * t_bottom + (h - t_f - t_bottom) * t_w,
        "channel": 2 * b * t_f + (h - 2 * t_f) * t_w,
        "tee": b * t_f + (h - t_f) * t_w,
        "angle": b * t_f + (h - t_f) * t_w,
        "double_angle": (b - drawn.get("gap", b)) * t_f + 2 * (h - t_f) * t_w,
        "RHS": 2 * b * t_f + 2 * (h - 2 * t_f) * t_w - 5 * (4 - pi) * t_f * t_w,
        "CHS": pi * (h - t_w) * t_w,
        "flat": h * b,
        "round": pi * h**2 / 4,
    }
    return "area" in drawn and bool(drawn["area"] + AREA_ROUNDING < LEAST_AREA * areas[family])


def _mismatches(drawn: Cells, named: Section) -> Iterator[bool]:
    size = named.dimensions
    right = {
        "h": size.get("h", size.get("d")),
        "b": size.get("b", size.get("t") if named.shape == "flat" else None),
        **{key: size.get(key, None if named.shape == "flat" else size.get("t")) for key in ("t_f", "t_w")},
    }
    if named.shape == "I":
        right |= {"b_bottom": size["b"], "t_bottom": size["t_f"]}
    elif named.shape == "CHS":
        right["t_f"] = None
    elif named.shape == "double_angle":
        right["b"] = 2 * size["b"] + drawn.get("gap", size["gap"])
        yield drawn.get("gap", size["gap"]) < size["gap"] - LEAST_ALLOWANCE
    for key, value in right.items():
        if value and key in drawn:
            yield abs(drawn[key] - value) > max(SIZE_ALLOWANCE * value, LEAST_ALLOWANCE)


def _by_dimensions(family: str, drawn: Cells) -> Cells | None:
    """What may be welded is taken so, with no fillets and the lower curves, unless a library shows it rolled."""
    size = {key: float(f"{drawn[key]:.5g}") for key in _SIZES if key in drawn}
    plates = {key: size.get(key) for key in _PLATES}
    h, b, t = size["h"], size.get("b", 0.0), size.get("t_w")
    has_one_thickness = t == size.get("t_f")
    radius = size.get("r", 0.0) if drawn.get("from_file", "").lower() == "yes" else 0.0
    if b > h and (family in ("flat", "angle") or (family == "RHS" and has_one_thickness)):
        raise NotCovered(message("importers.on_its_side"))
    match family:
        case "I":
            bottom = {"b_bottom": size.get("b_bottom", b), "t_bottom": size.get("t_bottom", size["t_f"])}
            if list(bottom.values()) != [b, size["t_f"]]:
                return {"shape": "welded_I", **plates, **bottom}
            return {"shape": "rolled_I", **plates, "r": radius} if radius else {"shape": "welded_I", **plates}
        case "tee":
            return (
                {"shape": "rolled_tee", **plates, "r": radius}
                if radius
                else {"shape": "welded_tee", **plates}
            )
        case "channel":
            return {"shape": "channel", **plates, "r": radius}
        case "RHS" if has_one_thickness:
            return {"shape": "RHS", "h": h, "b": b, "t": t}
        case "RHS":
            return {"shape": "welded_box", **plates}
        case "angle" if has_one_thickness:
            return {"shape": "angle", "h": h, "b": b, "t": t, "r": radius}
        case "double_angle" if has_one_thickness and "gap" in size:
            leg = (b - size["gap"]) / 2
            return {"shape": "double_angle", "h": h, "b": leg, "t": t, "r": radius, "gap": size["gap"]}
        case "CHS":
            return {"shape": "CHS", "d": h, "t": t}
        case "flat":
            return {"shape": "flat", "h": h, "t": b}
        case "round":
            return {"shape": "round", "d": h}
    return None
