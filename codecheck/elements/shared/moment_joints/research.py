"""The research models of a joint. They have working and curves, and no checks."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from codecheck.analysis.springs import Spring, respond
from codecheck.elements.shared.connections.checker import SteelPart
from codecheck.elements.shared.connections.part_checks import PartWorking
from codecheck.elements.shared.moment_joints.components import Components
from codecheck.elements.shared.moment_joints.curves import with_plateau
from codecheck.elements.shared.moment_joints.layout import MomentSense
from codecheck.elements.shared.moment_joints.model import Channels
from codecheck.elements.shared.scopes import Inputs, geometry, inner_scope, known_steps, known_values, solved
from codecheck.engine import Calculation, NoValue
from codecheck.results import Curve, Matrix
from codecheck.rules import Value

_OF_A_CHANNEL = ("F_cfb", "F_cfb_u", "K_cfb", "F_cwt", "F_cwt_u", "K_cwt", "T_panel", "T_panel_u")
_OF_A_SPRING = ("spring", "h_spring", "F_e", "F_u", "K_e", "K_p", "ductility_class", "yield_order", "M_yield")
_CORNERS = {
    "three_line": (("phi_three_1", "M_advanced"), ("phi_three_2", "M_k")),
    "four_line": (("phi_four_1", "M_elastic"), ("phi_four_2", "M_advanced"), ("phi_four_3", "M_k")),
}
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
        sizes = {**geometry(C_ch=rows[1] - rows[0]), **channels.symbols()}
        scope = inner_scope(joint.column, sizes, "channel")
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
        response = respond([_analysed(scope) for scope in scopes])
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
                line = with_plateau([(x, y) for x, y in points])
                self.curves.append(Curve(name, title(f"{name}_curve"), line))


def _analysed(scope: Calculation) -> Spring:
    lever, yields, breaks, stiffness = known_values(scope, "h_spring", "F_e", "F_u", "K_e")
    hardening = float(scope.value("K_p")) if breaks > yields else stiffness
    return Spring(lever, yields, breaks, stiffness, hardening)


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
            forces = [float(inner_scope(panel, {"V_panel_spring": v}).value("F_panel")) for v in shears]
            yield _spring("panel", 0, forces, _stiffness(panel, "k_1_j"), column)
        if column:
            stiffness = 0 if joint.layout.stiffened[1] else _stiffness(joint.scope, "k_2_j")
            yield _spring("web_compression", 0, self._both("F_c_wc_Rd"), stiffness, column)
        yield _spring("beam_flange", 0, self._both("F_c_fb_Rd", "beam"), 0, joint.beam)

    def _welded(self) -> Iterator[SpringSource]:
        joint = self._joint
        stiffness = 0 if joint.layout.stiffened[0] else _stiffness(joint.scope, "k_3")
        lever = joint.scope.value("z_flanges")
        yield _spring("column_web", lever, self._both("F_web_Rd"), stiffness, joint.column)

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
                forces = self._shares("plate", number, "F_row_flange")
                yield _spring("plate", lever, forces, _stiffness(row, "k_5"), plate)
            bolts = [float(self._models[0].scope.value("F_row_bolts"))]
            yield _spring("bolts", lever, bolts, _stiffness(row, "k_10"), plate)

    def _both(self, symbol: str, part: str = "column") -> list[float]:
        return [float(model.compression[part].value(symbol)) for model in self._models]

    def _with_channels(self, symbol: str) -> list[float]:
        return known_values(self._channels, symbol, f"{symbol}_u") if self._channels else []

    def _shares(self, part: str, row: int, symbol: str) -> list[float]:
        """The row's least share of the groups that it is in."""
        return [
            min(float(g.scope.value(symbol)) for g in model.groups if g.part == part and row in g.rows)
            for model in self._models
        ]


def _stiffness(scope: Calculation, coefficient: str) -> float:
    return float(inner_scope(scope, {"k_spring": scope.value(coefficient)}).value("K_spring"))


def _spring(
    name: str, lever: Value, forces: list[float], stiffness: float, steel: Calculation | None
) -> SpringSource:
    found = {"F_e": forces[0], "F_u": max(forces), "K_e": stiffness}
    return SpringSource({"spring": name, **geometry(h_spring=lever)}, found, steel)
