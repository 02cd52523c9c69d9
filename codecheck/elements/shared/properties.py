"""A section and its holes as symbols, and the properties that come from its outline."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cached_property, lru_cache, partial
from math import cos, pi, sin

from codecheck.analysis.area import Area
from codecheck.analysis.coupled_buckling import least_critical_force
from codecheck.analysis.fracture_paths import worst_path
from codecheck.catalogue import Section
from codecheck.catalogue.outlines import outline_of
from codecheck.engine import Calculation, NoValue, Origin, Solvers, Step
from codecheck.errors import InputError, Problem
from codecheck.rules import Registry, Value


class _Views:
    """The area as seen for bending about each axis."""

    def __init__(self, section: Section) -> None:
        self.y = Area(outline_of(section))
        self.known: dict[str, float] = {}
        self._section = section

    @cached_property
    def least_radius_of_one_part(self) -> float:
        part = Area(outline_of(self._section)[:1])
        return float((part.turned(part.principal_angle + pi / 2).second_moment / part.size) ** 0.5)

    @cached_property
    def z(self) -> Area:
        return self.y.turned(pi / 2)

    @cached_property
    def u(self) -> Area:
        return self.y.turned(self.y.principal_angle)

    @cached_property
    def v(self) -> Area:
        return self.u.turned(pi / 2)


FROM_OUTLINE: dict[str, Callable[[_Views], float]] = {
    "A": lambda area: area.y.size,
    "e_y": lambda area: area.y.left,
    "e_z": lambda area: area.y.top,
    "e_z_back": lambda area: area.y.bottom,
    "I_y": lambda area: area.y.second_moment,
    "I_z": lambda area: area.z.second_moment,
    "I_u": lambda area: area.u.second_moment,
    "I_v": lambda area: area.v.second_moment,
    "W_el_y": lambda area: area.y.elastic_modulus,
    "W_el_z": lambda area: area.z.elastic_modulus,
    "W_el_u": lambda area: area.u.elastic_modulus,
    "W_el_v": lambda area: area.v.elastic_modulus,
    "W_pl_y": lambda area: area.y.plastic_modulus,
    "W_pl_z": lambda area: area.z.plastic_modulus,
    "A_el_z": lambda area: area.y.elastic_shear_area,
    "A_el_y": lambda area: area.z.elastic_shear_area,
    "cos_u": lambda area: cos(area.y.principal_angle),
    "sin_u": lambda area: sin(area.y.principal_angle),
    "i_min": lambda area: area.least_radius_of_one_part,
    "z_W": lambda area: area.y.polar_first_moment,
    "y_W": lambda area: area.z.polar_first_moment,
    "v_W": lambda area: area.u.polar_first_moment,
}
# These need no more than their rule reads, and take columns as well as numbers.
FROM_READINGS: Solvers = {"N_cr_TF": least_critical_force}


def section_inputs(section: Section) -> dict[str, Value]:
    return {"shape": section.shape, "fabrication": section.fabrication, **section.dimensions}


def section_solvers(section: Section) -> Solvers:
    return {**FROM_READINGS, **{name: partial(outline_property, section, name) for name in FROM_OUTLINE}}


def outline_property(section: Section, name: str) -> float:
    views = _views(section.shape, tuple(section.dimensions.items()))
    if name not in views.known:
        value = FROM_OUTLINE[name](views)
        views.known[name] = value if abs(value) > 1e-9 else 0.0  # symmetry leaves only rounding
    return views.known[name]


def section_properties(section: Section, names: Iterable[str], registry: Registry) -> list[Step]:
    calculation = Calculation(
        registry, {Origin.INPUT: section_inputs(section)}, solvers=section_solvers(section)
    )
    return [calculation.step(name) for name in names]


def section_property(section: Section, name: str, registry: Registry, key: str | None = None) -> float:
    """One that is needed before any check is made, so that to lack it is an error at `key`."""
    try:
        return float(section_properties(section, [name], registry)[0].value)
    except NoValue as error:
        raise InputError(Problem(error.stop.reason, key=key)) from None


@lru_cache(maxsize=1024)
def _views(shape: str, dimensions: tuple[tuple[str, float], ...]) -> _Views:
    return _Views(Section("", shape, "", dict(dimensions)))


def path_inputs(
    plates: Mapping[str, Sequence[tuple[float, float, float]]], registry: Registry
) -> dict[str, Value]:
    """For each plate, its holes as (across, along, diameter)."""

    @cache
    def allowance(along: float, across: float) -> float:
        return float(
            Calculation(registry, {Origin.INPUT: {"s_hole": along, "p_hole": across}}).value("stagger")
        )

    inputs: dict[str, Value] = {"n_holes": float(sum(map(len, plates.values())))}
    for plate, holes in plates.items():
        inputs[f"d_sum_{plate}"], inputs[f"stagger_{plate}"] = worst_path(holes, allowance)
    return inputs
