"""What lies between stations. The forces are from the statics of a simple span: IPE 330, S235, 6 m."""

import numpy as np
import polars as pl
import pytest
from pytest import approx

from codecheck.commands.audit.request import Request
from codecheck.commands.audit.run import run_audit
from tests.commands.audit.auditing import note_name, worked_for
from tests.support import Checked

HELD = {"lateral_restraint": "continuous"}
M_PL = 189.0  # kNm


def span(stations, w=0, P=0, at=0, end=0, axis="y", sign=1, **more):
    """Under a uniform load, a point load and a moment at its far end."""
    x = np.linspace(0, 6, stations) if isinstance(stations, int) else np.array(stations, float)
    reaction = 3 * w + P * (6 - at) / 6 + end / 6
    moment, shear = reaction * x - w * x**2 / 2 - P * np.maximum(x - at, 0), reaction - w * x - P * (x > at)
    forces = {f"M_{axis} [kNm]": moment, f"V_{'z' if axis == 'y' else 'y'} [kN]": sign * shear}
    return pl.DataFrame({"member": "B", "case": "c", "step": "", "station [m]": x, **forces, **more})


def audited(*forces, **keys):
    members = pl.DataFrame({"id": ["B"], "section": "IPE 330", "steel": "S235", "length [m]": 6, **keys})
    audit = run_audit(Request(members, pl.concat(forces), work_every_member=True))
    (finding,) = audit.findings
    worked = worked_for(audit, finding)
    assert (worked.status, worked.utilisation) == (finding.status, approx(finding.utilisation))
    return finding, {note_name(note) for note in audit.notes}


def envelope(stations, **loads):
    least = {name: size if name == "at" else 0.4 * size for name, size in loads.items()}
    return span(stations, **loads, step="Max"), span(stations, **least, step="Min")


@pytest.mark.parametrize(
    "forces",
    [
        [span(2, w=60)],  # 270 kNm
        [span(2, w=-60, sign=-1)],
        [span(4, w=44)],  # 198 kNm, and 176 kNm at the stations
        [span(5, P=150, at=2.25)],  # 211 kNm, and 169 kNm
        [span(5, P=150, at=2.25, sign=-1)],
        [span(2, w=9, axis="z")],  # 40.5 kNm, against 36.1 kNm
        envelope(2, P=140, at=3),
    ],
)
def test_a_peak_between_stations_withholds_a_pass(forces):
    finding, _ = audited(*forces, **HELD)
    assert finding.status == "not_covered" and "export more stations" in finding.reason.en


@pytest.mark.parametrize("stations", [3, 4, 5, 9])
def test_a_peak_with_room_to_spare_passes(stations):
    # The peak is 105 ** 2 / (2 * 38) = 145 kNm, at 2.76 m.
    assert audited(span(stations, w=38, end=-54), **HELD)[0].status == "pass"


def test_a_uniform_load_is_not_taken_for_a_point_load():
    finding, notes = audited(span(4, w=41), **HELD)  # 184.5 kNm
    assert (finding.status, finding.utilisation) == ("pass", approx(164 / M_PL, rel=0.001))
    assert "understated" in notes


def test_a_peak_at_a_node_adds_nothing_and_a_failure_stays():
    node = span([0, 2, 2 + 1e-10, 6], P=140, at=2)
    for rows in (node, node.reverse()):
        assert audited(rows, **HELD)[0].utilisation == approx(140 * 8 / 6 / M_PL, rel=0.001)
    assert audited(span(4, w=60), **HELD)[0].status == "fail"


@pytest.mark.parametrize(
    "forces",
    [
        envelope(5, w=18),
        [rows.drop("V_z [kN]") for rows in envelope(5, w=18)],
        [span([0, 1.5, 3], w=18)],
        [span(3, w=18).drop("station [m]")],
    ],
)
def test_a_span_load_keeps_its_height_where_the_diagram_is_unknown(forces):
    expected = Checked(length="6 m", M_y_Ed=["0 kNm", "81 kNm", "0 kNm"]).utilisation
    assert expected > 1 and audited(*forces)[0].utilisation == approx(expected)


def test_sway_in_an_envelope_is_no_span_load():
    finding, _ = audited(span(2, end=70, step="Maximum"), span(2, end=-70, step="Minimum"))
    assert finding.utilisation == approx(Checked(length="6 m", M_y_Ed="70 kNm", psi_y=1).utilisation)


def test_two_stations_under_a_span_load_are_no_straight_line():
    # Half a parabola, with no peak within the span.
    ends, detailed = (audited(span(count, w=6, end=108))[0] for count in (2, 9))
    assert ends.utilisation > detailed.utilisation > 1


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("loads", [{"w": 15}, {"w": -15}, {"w": 15, "end": -67.5}, {"w": 4, "axis": "z"}])
def test_the_shears_at_three_stations_give_the_diagram_of_five(loads, sign):
    few, many = (audited(span(count, **loads, sign=sign))[0] for count in (3, 5))
    assert few.status == "pass" and few.utilisation == approx(many.utilisation)


def test_three_stations_under_a_central_load_give_its_diagram():
    few, many = (audited(span(count, P=45, at=3))[0] for count in (3, 5))
    assert few.utilisation == approx(many.utilisation)


def test_three_stations_may_hide_loads_at_the_quarter_points():
    """They give the rows of a uniform load, and a fuller diagram."""
    moment = 1.01 * 50 / Checked(length="6 m", M_y_Ed=["0 kNm", *["50 kNm"] * 3, "0 kNm"]).utilisation
    assert audited(span(5, w=moment / 4.5))[0].status == "pass"
    finding, _ = audited(span(3, w=moment / 4.5))
    assert finding.status == "not_covered" and "five or more stations" in finding.reason.en


@pytest.mark.parametrize(
    "forces", [span(3, w=17).drop("V_z [kN]"), span(3, w=17).with_columns(pl.col("V_z [kN]").abs())]
)
def test_a_failure_for_want_of_stations_asks_for_more(forces):
    finding, _ = audited(forces)
    assert finding.status == "fail"
    assert "export five or more" in finding.reason.en and "load_position" not in finding.reason.en


def test_a_hanging_load_destabilises_under_uplift():
    down, notes = audited(span(9, w=22), load_position="stabilising")
    assert down.status == "pass" and "uplift" not in notes
    up, notes = audited(span(9, w=-22), load_position="stabilising")
    assert up.utilisation == approx(audited(span(9, w=22))[0].utilisation) and "uplift" in notes


def rows(shears, moments, stations=None, **more):
    places = {} if stations is None else {"station [m]": [float(x) for x in stations]}
    return pl.DataFrame(
        {"member": "B", "case": "c", **places, "V_z [kN]": shears, "M_y [kNm]": moments, **more}
    )


@pytest.mark.parametrize(
    "forces",
    [
        rows([180, -180], [0, 0]),  # 60 kN/m gives 270 kNm
        rows([180, 180], [0, 0]),  # the same, as end actions
        rows([180, 180], [0, 0], [0, 6]),
        rows([180, 0, -180], [0, 0, 0]),
        rows([180, 0, -180], [0, 0, 0], [0, 3, 6]),
        rows([180, 0, -180], [0, 27, 0], [0, 3, 6]),  # moments in t m
        rows([180, -180], [0, 0], step=["Max", "Min"]),
        rows([180, 120], [0, 150], [0, 1]),  # it still rises where the rows stop
        span(5, w=60).rename({"M_y [kNm]": "M_z [kNm]"}).with_columns(pl.col("M_z [kNm]") / 100),
    ],
)
def test_shears_that_imply_more_moment_withhold_a_pass(forces):
    finding, _ = audited(forces, **HELD)
    assert finding.status == "not_covered" and "The shears imply more moment" in finding.reason.en


@pytest.mark.parametrize(
    "forces",
    [
        span(3, w=41).drop("station [m]"),  # the row with no shear is the peak
        span(2, end=180).drop("station [m]"),
        span(5, w=41).with_columns(pl.col("V_z [kN]").abs()),
        span([0.4, 3, 5.6], w=41),  # ends' offsets
        rows([123, -123], [184, 70], step=["Max", "Min"]),
        rows([30, -30], [0, 0]),  # 90 kNm at most
    ],
)
def test_rows_that_agree_or_leave_room_pass(forces):
    assert audited(forces, **HELD)[0].status == "pass"


def test_end_moments_whose_signs_the_shear_belies_earn_no_credit():
    # A shear of 2 kN takes 110 kNm to 98 kNm over 6 m. The uniform moment's resistance is about 86 kNm.
    assert "same sign at both ends" in audited(rows([2, 2], [110, -98], [0, 6]))[0].reason.en
    assert audited(rows([34.7, 34.7], [110, -98], [0, 6]))[0].status == "pass"
    assert audited(rows([2, 2], [60, -48], [0, 6]))[0].status == "pass"


def test_the_shear_of_a_leaning_column_bends_nothing():
    assert audited(rows([10, 10], [0, 0], [0, 6], **{"N [kN]": 1400}))[0].status == "pass"


@pytest.mark.parametrize("is_reversed", [False, True])
def test_forces_that_show_a_cantilever_withhold_a_pass_that_turns_on_it(is_reversed):
    # Held at both ends, N_cr,z is 454 kN. As a cantilever it is a quarter of that.
    x = np.linspace(0, 6, 5)

    def cantilever(axial):
        return rows(6 - x, -((6 - x) ** 2) / 2, 6 - x if is_reversed else x, **{"N [kN]": axial})

    assert "State supports" in audited(cantilever(-150))[0].reason.en
    assert audited(cantilever(-150), supports="cantilever")[0].status == "fail"
    assert audited(cantilever(-150), supports="propped")[0].status == "pass"
    assert audited(cantilever(-10))[0].status == "pass"
