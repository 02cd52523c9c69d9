"""The springs of the research model, taken from the code's components."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from codecheck.elements.shared.moment_joints.components import Components
from codecheck.elements.shared.moment_joints.layout import MomentSense
from codecheck.elements.shared.scopes import Inputs, geometry, inner_scope, known_values, solved
from codecheck.engine import Calculation
from codecheck.rules import Value

_NO_FACTORS = dict.fromkeys(("gamma_M0", "gamma_M1", "gamma_M2", "gamma_M2_j"), 1.0)
_STIFF = 1e4  # times the softest spring, for a component that the code takes as rigid
# Each spring, its share of a group's resistance, its suffix with channels, and its stiffness coefficient.
_ON_A_COLUMN = (("column_flange", "F_row_flange", "cfb", "k_4"), ("column_web", "F_row_web", "cwt", "k_3"))


@dataclass(frozen=True)
class SpringSource:
    """A spring as it is typed, or as it is found from a component of that steel."""

    inputs: Inputs
    found: dict[str, float] = field(default_factory=dict)
    steel: Calculation | None = None

    def scope_in(self, outer: Calculation, name: str) -> Calculation:
        scope = inner_scope(outer, self.inputs, name, solved(self.found))
        scope.parts |= {"steel": self.steel} if self.steel else {}
        return scope


class ComponentSprings:
    """The joint is worked twice more with no partial factors: at f_y, and at f_u."""

    def __init__(self, joint: Components, channels: Calculation | None) -> None:
        self._joint, self._channels = joint, channels
        nominal = inner_scope(joint.sense.outer, _NO_FACTORS)
        senses = (MomentSense(joint.layout, nominal, at_f_u=at_f_u) for at_f_u in (False, True))
        self._models = [Components(joint.beam_end, sense) for sense in senses]

    def springs(self) -> list[SpringSource]:
        springs = [*(self._rows() if self._joint.beam_end.plies else self._welded()), *self._compression()]
        stiff = _STIFF * min(filter(None, (spring.found["K_e"] for spring in springs)), default=1e6)
        for spring in springs:
            spring.found["K_e"] = spring.found["K_e"] or stiff
        return springs

    def _compression(self) -> Iterator[SpringSource]:
        joint, column = self._joint, self._joint.column
        if column and joint.scope.value("beta"):
            area = self._channels.value("A_v_ch") if self._channels else None
            panel = inner_scope(joint.scope, {"A_v_panel": area})
            shears = self._with_channels("T_panel") or self._both("V_wp_Rd")
            forces = [
                float(inner_scope(panel, {"V_panel_spring": shear}).value("F_panel")) for shear in shears
            ]
            yield _spring("panel", 0, forces, _stiffness(panel, "k_1_j"), column)
        if column:
            stiffness = 0 if joint.layout.stiffened[1] else _stiffness(joint.scope, "k_2_j")
            yield _spring("web_compression", 0, self._both("F_c_wc_Rd"), stiffness, column)
        yield _spring("beam_flange", 0, self._both("F_c_fb_Rd", "beam"), 0, joint.beam)

    def _welded(self) -> Iterator[SpringSource]:
        joint = self._joint
        stiffness = 0 if joint.layout.stiffened[0] else _stiffness(joint.scope, "k_3")
        yield _spring(
            "column_web", joint.scope.value("z_flanges"), self._both("F_web_Rd"), stiffness, joint.column
        )

    def _rows(self) -> Iterator[SpringSource]:
        joint, channels = self._joint, self._channels
        for number, row in enumerate(joint.rows):
            lever, plate = row.value("h_r"), next(g.scope for g in joint.groups if g.part == "plate")
            for name, share, stiffened, coefficient in _ON_A_COLUMN if joint.column else ():
                forces = self._with_channels(f"F_{stiffened}") or self._shares("column", number, share)
                stiffness = (
                    float(channels.value(f"K_{stiffened}")) if channels else _stiffness(row, coefficient)
                )
                yield _spring(name, lever, forces, stiffness, joint.column)
            for _ in range(1 if joint.column else 2):
                yield _spring(
                    "plate",
                    lever,
                    self._shares("plate", number, "F_row_flange"),
                    _stiffness(row, "k_5"),
                    plate,
                )
            bolts = [float(self._models[0].scope.value("F_row_bolts"))]
            yield _spring("bolts", lever, bolts, _stiffness(row, "k_10"), plate)

    def _both(self, symbol: str, part: str = "column") -> list[float]:
        return [float(model.compression[part].value(symbol)) for model in self._models]

    def _with_channels(self, symbol: str) -> list[float]:
        return known_values(self._channels, symbol, f"{symbol}_u") if self._channels else []

    def _shares(self, part: str, row: int, symbol: str) -> list[float]:
        """The row's least share of the groups that it is in."""
        return [
            min(
                float(g.scope.value(symbol))
                for g in model.groups
                if g.part == part and g.first <= row <= g.last
            )
            for model in self._models
        ]


def _stiffness(scope: Calculation, coefficient: str) -> float:
    return float(inner_scope(scope, {"k_spring": scope.value(coefficient)}).value("K_spring"))


def _spring(
    name: str, lever: Value, forces: list[float], stiffness: float, steel: Calculation | None
) -> SpringSource:
    found = {"F_e": forces[0], "F_u": max(forces), "K_e": stiffness}
    return SpringSource({"spring": name, **geometry(h_spring=lever)}, found, steel)
