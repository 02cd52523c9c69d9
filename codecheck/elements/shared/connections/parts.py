"""What connections are made of."""

from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar

from pydantic import Field

from codecheck.catalogue import Section
from codecheck.elements.shared.connections.clashes import clash, off_the_edge, weld_leg
from codecheck.elements.shared.model import SteelField, looks_hollow, material_of
from codecheck.elements.shared.shapes import Finish, SectionField, section_of, shape_is
from codecheck.errors import cause_of
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault, Location
from codecheck.inputs.fields import Length, Offset
from codecheck.inputs.model import InputModel
from codecheck.rules import Value
from codecheck.words import message

Point = tuple[float, float]
Position = Annotated[list[Offset], Field(min_length=2, max_length=2)]


_HOLLOW = shape_is("RHS", "CHS")


class OfSteel(InputModel):
    steel: SteelField

    def material(self) -> dict[str, Value]:
        return material_of(self.steel)


class Plate(OfSteel):
    t: Length = required(symbol="t_p", indirect=True)


class Profile(OfSteel):
    """A member that the connection joins."""

    shapes: ClassVar[tuple[str, ...]]  # values of the symbol `shape`
    wrong_shape: ClassVar[str]  # the message for any other

    section: SectionField
    finish: Finish | None = optional(
        "material", symbol=None, only=_HOLLOW.because("shapes.needless_finish"), needed=True
    )

    def profile(self) -> Section:
        return section_of(self.section, self.finish)

    @property
    def size(self) -> Mapping[str, float]:
        return self.profile().dimensions

    def _value_faults(self) -> Iterator[Fault]:
        if looks_hollow(self.section) != bool(self.finish):
            return
        try:
            shape = self.profile().shape
        except ValueError as error:
            yield ("section",), cause_of(error)
        else:
            if shape in self.shapes:
                yield from self._section_faults()
            else:
                yield ("section",), message(self.wrong_shape)

    def _section_faults(self) -> Iterator[Fault]:
        """Keys that do not suit the section. Asked only once the section itself is sound."""
        return iter(())


class AngleSection(Profile):
    shapes, wrong_shape = ("angle",), "connections.not_an_angle"

    @property
    def t(self) -> float:
        return self.size["t"]

    @property
    def heel(self) -> float:
        """From the back of one leg to the flat of the other."""
        return self.size["t"] + self.size["r"]


class ISection(Profile):
    shapes, wrong_shape = ("I",), "connections.not_an_i_section"

    @property
    def root(self) -> float:
        """From a flange's inner face to the flat of the web."""
        return self.size.get("r") or weld_leg(self.size.get("a_weld", 0))

    @property
    def web_depth(self) -> float:
        """Of the flat, between the roots."""
        return self.size["h"] - 2 * (self.size["t_f"] + self.root)

    @property
    def is_welded(self) -> bool:
        return self.profile().fabrication == "welded"

    def flange_hole_faults(self, place: Location, gauge: float, hole: float) -> Iterator[Fault]:
        """As a column, with a line of bolts on each side of its web."""
        yield from off_the_edge(place, (self.size["b"] - gauge) / 2, hole, "column_flange")
        yield from clash(place, gauge, self.size["t_w"] + 2 * self.root + hole, "connections.in_column_root")
