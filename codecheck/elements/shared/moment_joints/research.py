"""The research models of a joint. They have working and curves, and no checks."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from codecheck.analysis.springs import Spring, respond
from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.part_checks import PartWorking
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.moment_joints.components import Components
from codecheck.elements.shared.moment_joints.curves import levelled, values
from codecheck.elements.shared.moment_joints.research_model import Channels, TypedSpring
from codecheck.elements.shared.scopes import Inputs, inner_scope, known_steps
from codecheck.engine import Calculation, NoValue
from codecheck.results import Curve, Matrix

_NO_FACTORS = dict.fromkeys(("gamma_M0", "gamma_M1", "gamma_M2", "gamma_M2_j"), 1.0)
_OF_A_CHANNEL = ("F_cfb", "F_cfb_u", "K_cfb", "F_cwt", "F_cwt_u", "K_cwt", "T_panel", "T_panel_u")
_OF_A_SPRING = ("spring", "h_spring", "F_e", "F_u", "K_e", "K_p", "ductility_class", "yield_order", "M_yield")
_CORNERS = {
    "three_line": (("phi_three_1", "M_advanced"), ("phi_three_2", "M_k")),
    "four_line": (("phi_four_1", "M_elastic"), ("phi_four_2", "M_advanced"), ("phi_four_3", "M_k")),
}
_STIFF = 1e4  # times the softest spring, for a component that the code takes as rigid


class ResearchModels:
    def __init__(self, checker: ConnectionChecker, joint: Components) -> None:
        self._checker, self._joint = checker, joint
        self.stages: list[PartWorking] = []
        self.curves: list[Curve] = []
        research, is_hogging = joint.layout.stated.research, joint.layout.is_hogging
        if research is None:
            return
        with suppress(NoValue):  # the code's own checks say why a component has no value
            if research.own_springs and is_hogging:
                self._spring_model([_typed(spring) for spring in research.own_springs])
            elif research.springs or research.channels:
                channels = research.channels if is_hogging else None
                self._spring_model(
                    _Derived(checker, joint, self._channels(channels) if channels else None).springs()
                )
        if research.advanced:
            self._advanced()

    def _channels(self, channels: Channels) -> Calculation:
        joint, rows = self._joint, self._joint.layout.rows
        assert joint.column is not None
        sizes = {"t_f_ch": channels.t_f, "t_w_ch": channels.t_w, "b_ch": channels.b, "m_ch": channels.m}
        scope = inner_scope(joint.column, {**sizes, "C_ch": channels.C or rows[1] - rows[0]}, "channel")
        scope.parts["channel"] = SteelPart.plate(channels, max(channels.t_f, channels.t_w)).scope_in(
            joint.scope, "channel"
        )
        scope.parts["stiffened web"] = inner_scope(scope, {"b_eff_t_wc": scope.value("l_eff_ch_c")})
        self.stages.append(self._checker.working("channel", scope, _OF_A_CHANNEL))
        return scope

    def _spring_model(self, springs: list[Inputs]) -> None:
        checker, outer = self._checker, self._joint.scope
        scopes = [inner_scope(outer, inputs, f"spring {number}") for number, inputs in enumerate(springs, 1)]
        if not any(scope.value("h_spring") for scope in scopes):
            return
        response = respond([_spring(scope) for scope in scopes])
        for order, event in enumerate(response.yields, 1):
            scopes[event.spring] = inner_scope(
                scopes[event.spring], {"yield_order": order, "M_yield": event.moment}
            )
        (rotation, moment), failure = response.points[1], response.failure
        results = {"S_springs": moment / rotation, "M_u": failure.moment, "phi_u": failure.rotation}
        results["failing_spring"] = failure.spring + 1.0
        model = inner_scope(
            outer, {}, "springs", {name: partial(float, value) for name, value in results.items()}
        )
        rows = tuple(
            (checker.title("spring_number", n), known_steps(s, _OF_A_SPRING)) for n, s in enumerate(scopes, 1)
        )
        table = Matrix(checker.title("spring_table"), rows, frozenset([scopes[failure.spring].step("F_u")]))
        self.stages += [checker.working("spring", s, ["ductility_class"], n) for n, s in enumerate(scopes, 1)]
        self.stages.append(checker.working("springs", model, results, matrices=(table,)))
        self.curves.append(Curve("springs", checker.title("springs_curve"), tuple(response.points)))

    def _advanced(self) -> None:
        checker, joint = self._checker, self._joint
        scope = inner_scope(joint.scope, {}, "advanced")
        rows = [
            (checker.title("row", n), known_steps(row, ["y_row", "k_row", "delta_y"]))
            for n, row in enumerate(joint.rows, 1)
        ]
        tables = (Matrix(checker.title("advanced_rows"), tuple(rows)),) if rows else ()
        stage = checker.working(
            "advanced", scope, ["k_PZ", "k_compr", "phi_three_2", "phi_four_3"], matrices=tables
        )
        goals = (*stage.result.extra_steps, *(step for _, steps in rows for step in steps))
        self.stages.append(PartWorking(replace(stage.result, extra_steps=goals)))
        for name, corners in _CORNERS.items():
            points = [values(scope, *corner) for corner in corners]
            if all(len(point) == 2 for point in points):
                self.curves.append(
                    Curve(name, checker.title(f"{name}_curve"), levelled([(x, y) for x, y in points]))
                )


class _Derived:
    """Springs from the code's components, with no partial factors, at f_y and at f_u."""

    def __init__(self, checker: ConnectionChecker, joint: Components, channels: Calculation | None) -> None:
        nominal = inner_scope(joint.outer, _NO_FACTORS)
        self._joint, self._channels = joint, channels
        self._models = [Components(checker, joint.layout, nominal, at_f_u=at_f_u) for at_f_u in (False, True)]
        self._modulus = float(nominal.value("E"))

    def springs(self) -> list[Inputs]:
        found = [*(self._rows() if self._joint.rows else self._welded()), *self._compression()]
        stiff = _STIFF * min((float(spring["K_e"] or 0) for spring in found if spring["K_e"]), default=1e6)
        return [{**spring, "K_e": spring["K_e"] or stiff} for spring in found]

    def _of(
        self, name: str, lever: float, forces: list[float], coefficient: float, steel: Calculation
    ) -> Inputs:
        sizes = {"h_spring": lever, "F_e": forces[0], "F_u": max(forces), "K_e": self._modulus * coefficient}
        return {"spring": name, **sizes, "f_y_spring": steel.value("f_y")}

    def _both(self, symbol: str, part: int) -> list[float]:
        return [float(model.compression[part].value(symbol)) for model in self._models]

    def _with_channels(self, symbol: str) -> list[float]:
        return values(self._channels, symbol, f"{symbol}_u") if self._channels else []

    def _compression(self) -> Iterator[Inputs]:
        joint, column = self._joint, self._joint.column
        if column and (beta := float(joint.scope.value("beta"))):
            panel = inner_scope(
                joint.scope, {"A_v_panel": self._channels.value("A_v_ch") if self._channels else None}
            )
            forces = [force / beta for force in self._with_channels("T_panel") or self._both("V_wp_Rd", 0)]
            yield self._of("panel", 0, forces, float(panel.value("k_1_j")), column)
        if column:
            coefficient = 0 if joint.layout.stiffened[1] else float(joint.scope.value("k_2_j"))
            yield self._of("web_compression", 0, self._both("F_c_wc_Rd", 0), coefficient, column)
        yield self._of("beam_flange", 0, self._both("F_c_fb_Rd", int(bool(column))), 0, joint.beam)

    def _welded(self) -> Iterator[Inputs]:
        joint, is_stiffened = self._joint, self._joint.layout.stiffened[0]
        if joint.column and joint.scope.value("moment_joint") == "welded":
            lever, coefficient = (
                float(joint.scope.value("z_flanges")),
                0 if is_stiffened else float(joint.scope.value("k_3")),
            )
            yield self._of("column_web", lever, self._both("F_web_Rd", 0), coefficient, joint.column)

    def _rows(self) -> Iterator[Inputs]:
        joint, channels = self._joint, self._channels
        for number, row in enumerate(joint.rows):
            lever, plate = (
                float(row.value("h_r")),
                next(zone.scope for zone in joint.zones if zone.key == "plate_rows"),
            )
            for name, symbol, stiffened, coefficient in (
                ("column_flange", "F_T_Rd", "cfb", "k_4"),
                ("column_web", "F_web_Rd", "cwt", "k_3"),
            ):
                if joint.column:
                    forces = self._with_channels(f"F_{stiffened}") or self._shares(
                        "column_rows", number, symbol
                    )
                    own = (
                        float(channels.value(f"K_{stiffened}")) / self._modulus
                        if channels
                        else float(row.value(coefficient))
                    )
                    yield self._of(name, lever, forces, own, joint.column)
            for _ in range(1 if joint.column else 2):
                yield self._of(
                    "plate",
                    lever,
                    self._shares("plate_rows", number, "F_T_Rd"),
                    float(row.value("k_5")),
                    plate,
                )
            bolts = 2 * float(self._models[0].scope.value("F_t_Rd"))
            yield self._of("bolts", lever, [bolts], float(row.value("k_10")), plate)

    def _shares(self, key: str, row: int, symbol: str) -> list[float]:
        """The row's least share of the zones that it is in."""
        return [
            min(
                float(z.scope.value(symbol)) / z.size
                for z in model.zones
                if z.key == key and z.first <= row <= z.last
            )
            for model in self._models
        ]


def _typed(spring: TypedSpring) -> Inputs:
    forces = {"F_e": spring.F_e, "F_u": spring.F_u or spring.F_e}
    return {
        "spring": spring.component,
        "h_spring": spring.h or 0,
        **forces,
        "K_e": spring.K_e,
        "K_p": spring.K_p,
    }


def _spring(scope: Calculation) -> Spring:
    lever, yields, breaks, stiffness = values(scope, "h_spring", "F_e", "F_u", "K_e")
    return Spring(
        lever, yields, breaks, stiffness, float(scope.value("K_p")) if breaks > yields else stiffness
    )
