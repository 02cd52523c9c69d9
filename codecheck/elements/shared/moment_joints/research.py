"""The research models of a joint. They have working and curves, and no checks."""

from contextlib import suppress
from dataclasses import replace

from codecheck.analysis.springs import Spring, respond
from codecheck.elements.shared.connections.part_checks import PartWorking
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.moment_joints.components import Components
from codecheck.elements.shared.moment_joints.curves import with_plateau
from codecheck.elements.shared.moment_joints.research_model import Channels
from codecheck.elements.shared.moment_joints.springs import ComponentSprings, SpringSource
from codecheck.elements.shared.scopes import geometry, inner_scope, known_steps, known_values, solved
from codecheck.engine import Calculation, NoValue
from codecheck.results import Curve, Matrix

_OF_A_CHANNEL = ("F_cfb", "F_cfb_u", "K_cfb", "F_cwt", "F_cwt_u", "K_cwt", "T_panel", "T_panel_u")
_OF_A_SPRING = ("spring", "h_spring", "F_e", "F_u", "K_e", "K_p", "ductility_class", "yield_order", "M_yield")
_CORNERS = {
    "three_line": (("phi_three_1", "M_advanced"), ("phi_three_2", "M_k")),
    "four_line": (("phi_four_1", "M_elastic"), ("phi_four_2", "M_advanced"), ("phi_four_3", "M_k")),
}


class ResearchModels:
    def __init__(self, joint: Components) -> None:
        self._checker, self._joint = joint.checker, joint
        self.workings: list[PartWorking] = []
        self.curves: list[Curve] = []
        research, is_hogging = joint.beam_end.stated.research, joint.layout.is_hogging
        if research is None:
            return
        with suppress(NoValue):  # the code's own checks say why a component has no value
            if research.own_springs and is_hogging:
                self._spring_model([SpringSource(spring.symbols()) for spring in research.own_springs])
            elif research.springs or research.channels:
                channels = self._channels(research.channels) if research.channels and is_hogging else None
                self._spring_model(ComponentSprings(joint, channels).springs())
        if research.advanced:
            self._advanced()

    def _channels(self, channels: Channels) -> Calculation:
        joint, rows = self._joint, self._joint.layout.rows
        assert joint.column is not None
        scope = inner_scope(
            joint.column, {**geometry(C_ch=rows[1] - rows[0]), **channels.symbols()}, "channel"
        )
        channel = SteelPart.of(channels, max(channels.t_f, channels.t_w))
        scope.parts["channel"] = channel.scope_in(joint.scope, "channel")
        scope.parts["stiffened web"] = inner_scope(scope, geometry(b_eff_t_wc=scope.value("l_eff_ch_c")))
        self.workings.append(self._checker.working("channel", scope, _OF_A_CHANNEL))
        return scope

    def _spring_model(self, springs: list[SpringSource]) -> None:
        title, working, outer = self._checker.title, self._checker.working, self._joint.scope
        scopes = [spring.scope_in(outer, f"spring {n}") for n, spring in enumerate(springs, 1)]
        if not any(scope.value("h_spring") for scope in scopes):
            return
        response = respond([_spring(scope) for scope in scopes])
        for order, event in enumerate(response.yields, 1):
            yields = solved({"yield_order": order, "M_yield": event.moment})
            scopes[event.spring] = inner_scope(scopes[event.spring], {}, solvers=yields)
        (rotation, moment), failure = response.points[1], response.failure
        results = {"S_springs": moment / rotation, "M_u": failure.moment, "phi_u": failure.rotation}
        results["failing_spring"] = failure.spring + 1.0
        model = inner_scope(outer, {}, "springs", solved(results))
        rows = tuple(
            (title("spring_number", n), known_steps(s, _OF_A_SPRING)) for n, s in enumerate(scopes, 1)
        )
        table = Matrix(title("spring_table"), rows, frozenset([scopes[failure.spring].step("F_u")]))
        self.workings += [working("spring", s, ["ductility_class"], n) for n, s in enumerate(scopes, 1)]
        self.workings.append(working("springs", model, results, matrices=(table,)))
        self.curves.append(Curve("springs", title("springs_curve"), tuple(response.points)))

    def _advanced(self) -> None:
        title, scope = self._checker.title, inner_scope(self._joint.scope, {}, "advanced")
        rows = tuple(
            (title("row", n), known_steps(row, ["y_row", "k_row", "delta_y"]))
            for n, row in enumerate(self._joint.rows, 1)
        )
        tables = (Matrix(title("advanced_rows"), rows),) if rows else ()
        symbols = ["k_PZ", "k_compr", "phi_three_2", "phi_four_3"]
        run = self._checker.working("advanced", scope, symbols, matrices=tables).run
        steps = (*run.extra_steps, *(step for _, own in rows for step in own))
        self.workings.append(PartWorking(replace(run, extra_steps=steps)))
        for name, corners in _CORNERS.items():
            points = [known_values(scope, *corner) for corner in corners]
            if all(len(point) == 2 for point in points):
                self.curves.append(
                    Curve(name, title(f"{name}_curve"), with_plateau([(x, y) for x, y in points]))
                )


def _spring(scope: Calculation) -> Spring:
    lever, yields, breaks, stiffness = known_values(scope, "h_spring", "F_e", "F_u", "K_e")
    return Spring(
        lever, yields, breaks, stiffness, float(scope.value("K_p")) if breaks > yields else stiffness
    )
