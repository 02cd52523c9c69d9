"""The springs of the research model, taken from the code's components."""

from collections.abc import Iterator
from typing import Any

from codecheck.elements.shared.moment_joints.components import Components
from codecheck.elements.shared.moment_joints.layout import MomentSense
from codecheck.elements.shared.scopes import Inputs, geometry, inner_scope, known_values
from codecheck.engine import Calculation

_NO_FACTORS = dict.fromkeys(("gamma_M0", "gamma_M1", "gamma_M2", "gamma_M2_j"), 1.0)
_STIFF = 1e4  # times the softest spring, for a component that the code takes as rigid


class ComponentSprings:
    """The joint is worked twice more with no partial factors: at f_y, and at f_u."""

    def __init__(self, joint: Components, channels: Calculation | None) -> None:
        nominal = inner_scope(joint.sense.outer, _NO_FACTORS)
        self._joint, self._channels = joint, channels
        senses = (MomentSense(joint.layout, nominal, at_f_u=at_f_u) for at_f_u in (False, True))
        self._models = [Components(joint.beam_end, sense) for sense in senses]
        self._modulus = float(nominal.value("E"))

    def springs(self) -> list[Inputs]:
        found = [*(self._rows() if self._joint.beam_end.plies else self._welded()), *self._compression()]
        stiff = _STIFF * min((spring["K_e"] for spring in found if spring["K_e"]), default=1e6)
        return [{**spring, "K_e": spring["K_e"] or stiff} for spring in found]

    def _of(
        self, name: str, lever: float, forces: list[float], coefficient: float, steel: Calculation
    ) -> dict[str, Any]:
        sizes = {"F_e": forces[0], "F_u": max(forces), "K_e": self._modulus * coefficient}
        return {"spring": name, **geometry(h_spring=lever), **sizes, "f_y_spring": steel.value("f_y")}

    def _both(self, symbol: str, part: str = "column") -> list[float]:
        return [float(model.compression[part].value(symbol)) for model in self._models]

    def _with_channels(self, symbol: str) -> list[float]:
        return known_values(self._channels, symbol, f"{symbol}_u") if self._channels else []

    def _compression(self) -> Iterator[dict[str, Any]]:
        joint, column = self._joint, self._joint.column
        if column and (beta := float(joint.scope.value("beta"))):
            area = self._channels.value("A_v_ch") if self._channels else None
            panel = inner_scope(joint.scope, {"A_v_panel": area})
            forces = [force / beta for force in self._with_channels("T_panel") or self._both("V_wp_Rd")]
            yield self._of("panel", 0, forces, float(panel.value("k_1_j")), column)
        if column:
            coefficient = 0 if joint.layout.stiffened[1] else float(joint.scope.value("k_2_j"))
            yield self._of("web_compression", 0, self._both("F_c_wc_Rd"), coefficient, column)
        yield self._of("beam_flange", 0, self._both("F_c_fb_Rd", "beam"), 0, joint.beam)

    def _welded(self) -> Iterator[dict[str, Any]]:
        joint = self._joint
        if joint.column:
            coefficient = 0 if joint.layout.stiffened[0] else float(joint.scope.value("k_3"))
            lever = float(joint.scope.value("z_flanges"))
            yield self._of("column_web", lever, self._both("F_web_Rd"), coefficient, joint.column)

    def _rows(self) -> Iterator[dict[str, Any]]:
        joint, channels = self._joint, self._channels
        for number, row in enumerate(joint.rows):
            lever, plate = float(row.value("h_r")), next(g.scope for g in joint.groups if g.part == "plate")
            for name, symbol, stiffened, coefficient in (
                ("column_flange", "F_T_Rd", "cfb", "k_4"),
                ("column_web", "F_web_Rd", "cwt", "k_3"),
            ):
                if joint.column:
                    forces = self._with_channels(f"F_{stiffened}") or self._shares("column", number, symbol)
                    own = (
                        float(channels.value(f"K_{stiffened}")) / self._modulus
                        if channels
                        else float(row.value(coefficient))
                    )
                    yield self._of(name, lever, forces, own, joint.column)
            for _ in range(1 if joint.column else 2):
                yield self._of(
                    "plate", lever, self._shares("plate", number, "F_T_Rd"), float(row.value("k_5")), plate
                )
            bolts = 2 * float(self._models[0].scope.value("F_t_Rd"))
            yield self._of("bolts", lever, [bolts], float(row.value("k_10")), plate)

    def _shares(self, part: str, row: int, symbol: str) -> list[float]:
        """The row's least share of the groups that it is in."""
        return [
            min(
                float(g.scope.value(symbol)) / g.size
                for g in model.groups
                if g.part == part and g.first <= row <= g.last
            )
            for model in self._models
        ]
