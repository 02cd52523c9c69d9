"""Sections given by their dimensions."""

from collections.abc import Iterator
from math import sqrt
from typing import Annotated, Any, ClassVar, Literal, get_args

from pydantic import BeforeValidator, ValidationInfo

from codecheck.catalogue import Section, find_section
from codecheck.inputs.conditions import Condition, KeyTest, stated
from codecheck.inputs.declarations import Catalogued, optional
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Length, LengthOrZero, Quantity
from codecheck.inputs.model import InputModel, one_of
from codecheck.units import NUMBER
from codecheck.words import Words, message

Taper = Annotated[float, Quantity(NUMBER, above=0, most=0.17, objection="shapes.not_a_taper")]
Finish = Literal["hot", "cold"]

_NOT_IN_THE_NAME = ("r", "r_toe", "taper", "a_weld")


class Shape(InputModel):
    family: ClassVar[str]  # the value of the symbol `shape`
    fabrication: ClassVar[str | None] = None  # a hollow section's comes from its finish

    def dimensions(self) -> dict[str, float]:
        return {name: size for name, size in self if isinstance(size, float)}

    def section(self, finish: str | None) -> Section:
        fabrication = self.fabrication or finish
        assert fabrication is not None
        dimensions = self.dimensions()
        family = "mono" if "b_bottom" in dimensions else self.family
        sizes = "x".join(f"{size:g}" for name, size in dimensions.items() if name not in _NOT_IN_THE_NAME)
        return Section(f"{self.family.replace('_', ' ')} {sizes}", family, fabrication, dimensions)


class _Flanged(Shape):
    flanges: ClassVar[int] = 2
    outstands: ClassVar[int] = 2  # of each flange
    h: Length
    b: Length
    t_w: Length
    t_f: Length

    def _value_faults(self) -> Iterator[Fault]:
        size = self.dimensions()
        key, fillet = ("r", size["r"]) if "r" in size else ("a_weld", sqrt(2) * size.get("a_weld", 0))
        clear = self.h - self.t_f - (self.flanges - 1) * size.get("t_bottom", self.t_f)
        width, slope = min(self.b, size.get("b_bottom", self.b)), size.get("taper", 0)
        if clear <= 0:
            yield ("t_f",), message("shapes.no_web", flange=self.t_f, depth=self.h)
        elif self.t_w >= width:
            yield ("t_w",), message("shapes.thick_web", web=self.t_w, width=width)
        elif self.flanges * fillet >= clear or self.outstands * fillet >= width - self.t_w:
            yield (key,), message("shapes.large_fillets")
        elif slope * width / self.outstands >= min(2 * self.t_f, clear - 2 * fillet):
            yield ("taper",), message("shapes.steep_taper")
        elif self.outstands * (fillet + size.get("r_toe", 0)) >= width - self.t_w:
            yield ("r_toe",), message("shapes.large_toe")


class RolledI(_Flanged):
    family, fabrication = "I", "rolled"
    shape: Literal["rolled_I"] = "rolled_I"
    r: LengthOrZero
    r_toe: LengthOrZero | None = optional(only=stated("taper").because("shapes.toe_without_taper"))
    taper: Taper | None = None


class WeldedI(_Flanged):
    """`b` and `t_f` are the top flange's, and the bottom one's unless it is stated."""

    family, fabrication = "I", "welded"
    shape: Literal["welded_I"] = "welded_I"
    a_weld: LengthOrZero | None = None
    b_bottom: Length | None = None
    t_bottom: Length | None = None

    def dimensions(self) -> dict[str, float]:
        top = {name: size for name, size in super().dimensions().items() if not name.endswith("bottom")}
        bottom = {"b_bottom": self.b_bottom or self.b, "t_bottom": self.t_bottom or self.t_f}
        return top if list(bottom.values()) == [self.b, self.t_f] else top | bottom


class Channel(_Flanged):
    family, fabrication, outstands = "channel", "rolled", 1
    shape: Literal["channel"] = "channel"
    r: LengthOrZero
    r_toe: LengthOrZero | None = None
    taper: Taper | None = None


class RolledTee(_Flanged):
    family, fabrication, flanges = "tee", "rolled", 1
    shape: Literal["rolled_tee"] = "rolled_tee"
    r: LengthOrZero


class WeldedTee(_Flanged):
    family, fabrication, flanges = "tee", "welded", 1
    shape: Literal["welded_tee"] = "welded_tee"
    a_weld: LengthOrZero | None = None


class WeldedBox(_Flanged):
    """`b` is measured over the webs."""

    family, fabrication = "box", "welded"
    shape: Literal["welded_box"] = "welded_box"
    a_weld: LengthOrZero | None = None

    def _value_faults(self) -> Iterator[Fault]:
        yield from _wall_faults(self.t_f, self.h, 2, "t_f")
        yield from _wall_faults(self.t_w, self.b, 2, "t_w")


class _Legs(Shape):
    fabrication = "rolled"
    h: Length
    b: Length
    t: Length
    r: LengthOrZero
    r_toe: LengthOrZero | None = None

    def _value_faults(self) -> Iterator[Fault]:
        if self.t + self.r + (self.r_toe or 0) >= min(self.h, self.b):
            yield ("t",), message("shapes.short_leg")


class Angle(_Legs):
    family = "angle"
    shape: Literal["angle"] = "angle"

    def _value_faults(self) -> Iterator[Fault]:
        yield from _upright_faults(self.h, self.b, "b")
        yield from super()._value_faults()


class DoubleAngle(_Legs):
    """The legs `h` stand back to back, `gap` apart."""

    family = "double_angle"
    shape: Literal["double_angle"] = "double_angle"
    gap: LengthOrZero


class Flat(Shape):
    family, fabrication = "flat", "rolled"
    shape: Literal["flat"] = "flat"
    h: Length
    t: Length

    def _value_faults(self) -> Iterator[Fault]:
        yield from _upright_faults(self.h, self.t, "t")


class Round(Shape):
    family, fabrication = "round", "rolled"
    shape: Literal["round"] = "round"
    d: Length


class RHS(Shape):
    family = "RHS"
    shape: Literal["RHS"] = "RHS"
    h: Length
    b: Length
    t: Length

    def _value_faults(self) -> Iterator[Fault]:
        yield from _upright_faults(self.h, self.b, "b")
        yield from _wall_faults(self.t, min(self.h, self.b), 4)


class SHS(Shape):
    family = "RHS"
    shape: Literal["SHS"] = "SHS"
    b: Length
    t: Length

    def dimensions(self) -> dict[str, float]:
        return {"h": self.b, **super().dimensions()}

    def _value_faults(self) -> Iterator[Fault]:
        yield from _wall_faults(self.t, self.b, 4)


class CHS(Shape):
    family = "CHS"
    shape: Literal["CHS"] = "CHS"
    d: Length
    t: Length

    def _value_faults(self) -> Iterator[Fault]:
        yield from _wall_faults(self.t, self.d, 2)


def _upright_faults(depth: float, width: float, key: str) -> Iterator[Fault]:
    if width > depth:
        yield (key,), message("shapes.lies_flat", key=key)


def _wall_faults(thickness: float, width: float, walls_across: int, key: str = "t") -> Iterator[Fault]:
    """`walls_across` counts the two walls, and the inner corner radii if there are any."""
    if walls_across * thickness >= width:
        yield (key,), message("shapes.thick_wall", wall=thickness, width=width)


_Open = RolledI | WeldedI | Channel | RolledTee | WeldedTee | Angle | DoubleAngle
_AnyShape = _Open | WeldedBox | RHS | SHS | CHS | Flat | Round
SHAPES: dict[str, type[Shape]] = {shape.model_fields["shape"].default: shape for shape in get_args(_AnyShape)}


def _section(raw: Any, info: ValidationInfo) -> str | InputModel:
    return (
        find_section(raw).name
        if isinstance(raw, str)
        else one_of("shape", SHAPES, SHAPES.__getitem__)(raw, info)
    )


# A catalogue name, or a shape with its dimensions.
SectionField = Annotated[str | _AnyShape, BeforeValidator(_section), Catalogued("sections")]


def section_of(section: str | Shape, finish: str | None = None) -> Section:
    return section.section(finish) if isinstance(section, Shape) else find_section(section, finish)


def shape_of(section: Section) -> Shape:
    """A catalogue section as a shape."""
    shape = SHAPES.get(section.family) or SHAPES.get(section.shape) or SHAPES[f"rolled_{section.shape}"]
    sizes = {name: f"{size!r}{'' if name == 'taper' else ' mm'}" for name, size in section.dimensions.items()}
    return shape.model_validate({name: size for name, size in sizes.items() if name in shape.model_fields})


class _ShapeIs(KeyTest):
    kind = "shape"

    def passes(self, value: str | Shape) -> bool:
        section = section_of(value, "hot" if isinstance(value, Shape) else None)
        is_unequal = section.shape == "angle" and section.dimensions["h"] != section.dimensions["b"]
        return section.shape in self.values or (is_unequal and "unequal_angle" in self.values)

    def named(self, value: str, tick: str) -> Words:
        return message(f"shapes.a_{value}")


def shape_is(*shapes: str, of: tuple[str, ...] = ("section",)) -> Condition:
    """One of those sections has one of these values of the symbol `shape`, or is an `unequal_angle`."""
    return _ShapeIs(of, shapes)


def finish_of(*keys: str) -> Any:
    """Declares the finish that the hollow ones among these sections share."""
    hollow = shape_is("RHS", "CHS", of=keys)
    only, needed = hollow.because("shapes.needless_finish"), hollow.because("shapes.needs_finish")
    return optional("essentials", symbol=None, only=only, needed=needed)
