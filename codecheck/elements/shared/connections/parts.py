"""What connections are made of."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, ClassVar

from pydantic import Field

from codecheck.catalogue import Section
from codecheck.elements.shared.model import Case, Element, SteelField, looks_hollow, material_of
from codecheck.elements.shared.shapes import Finish, SectionField, section_of
from codecheck.inputs.faults import Fault, Location
from codecheck.inputs.fields import Length, Offset
from codecheck.inputs.model import InputModel
from codecheck.rules import Value

Point = tuple[float, float]
Position = Annotated[list[Offset], Field(min_length=2, max_length=2)]

TOLERANCE = 0.5  # mm, between dimensions that must add up


class Connection(Element):
    def symbols(self) -> dict[str, Value]:
        """Its keys belong to its parts, and the checks of each take them from there."""
        return {}


class ConnectionCase(Case):
    renamed: ClassVar[Mapping[str, str]] = {
        "V_Ed": "V_j_Ed",
        "M_Ed": "M_j_Ed",
        "serviceability": "in_service",
    }

    def _value_faults(self) -> Iterator[Fault]:
        for key in (key for key in self.forces if "_c_" in key):
            if getattr(self, key) and getattr(self, tension := key.replace("_c_", "_t_"), None):
                yield (tension,), f"cannot act together with {key}. Make two cases."


class ServiceCase(ConnectionCase):
    """A case of a connection that may have to be checked in service too."""

    serviceability: bool | None = Field(None, description="These are serviceability forces.")


class OfSteel(InputModel):
    steel: SteelField

    def material(self) -> dict[str, Value]:
        return material_of(self.steel)


class Plate(OfSteel):
    t: Length


class Profile(OfSteel):
    """A member that the connection joins."""

    shapes: ClassVar[tuple[str, ...]]  # values of the symbol `shape`
    described: ClassVar[str]

    section: SectionField
    finish: Finish | None = Field(None, description="Required for a hollow section.")

    def profile(self) -> Section:
        return section_of(self.section, self.finish)

    @property
    def size(self) -> Mapping[str, float]:
        return self.profile().dimensions

    def _value_faults(self) -> Iterator[Fault]:
        if looks_hollow(self.section) != bool(self.finish):
            why = "is for hollow sections only. Remove it." if self.finish else "is missing: hot or cold."
            yield ("finish",), why
            return
        try:
            shape = self.profile().shape
        except ValueError as error:
            yield ("section",), str(error)
        else:
            yield from (
                self._section_faults()
                if shape in self.shapes
                else [(("section",), f"must be {self.described}.")]
            )

    def _section_faults(self) -> Iterator[Fault]:
        return iter(())


class ISection(Profile):
    shapes, described = ("I",), "an I or H section with equal flanges"

    @property
    def root(self) -> float:
        """From a flange's inner face to the flat of the web."""
        return self.size.get("r") or 2**0.5 * self.size.get("a_weld", 0)

    @property
    def web_depth(self) -> float:
        """Of the flat, between the roots."""
        return self.size["h"] - 2 * (self.size["t_f"] + self.root)

    @property
    def is_welded(self) -> bool:
        return self.profile().fabrication == "welded"


def clash(place: Location, has: float, needs: float, what: str) -> Iterator[Fault]:
    """A fault if there is less room than something needs."""
    if has < needs - 1e-9:
        yield place, f"{what}: there is {has:.4g} mm where it needs {needs:.4g} mm."


def off_the_edge(place: Location, distance: float, hole: float, part: str) -> Iterator[Fault]:
    return clash(place, distance, hole / 2 + TOLERANCE, f"puts a hole off the edge of the {part}")


def service_faults(cases: Sequence[ServiceCase], is_wanted: bool, wanted_for: str) -> Iterator[Fault]:
    for index, case in enumerate(cases):
        if case.serviceability and not is_wanted:
            yield (
                ("cases", index, "serviceability"),
                f"is for {wanted_for}: nothing else is checked in service.",
            )
    if cases and all(case.serviceability for case in cases):
        yield ("cases",), "needs an ultimate case too."
