"""Members and their forces as arrays, with no file and no audit. Ties are worked by hand: N / (A f_y)."""

import pickle

import numpy as np
from pytest import approx

import codecheck
from codecheck.elements.member.batch.checking import check_members
from codecheck.elements.member.batch.loaded import ForceRows, LoadCase, LoadedMembers
from codecheck.elements.member.batch.members import Members
from codecheck.elements.member.batch.working import worked
from tests.support import design_of


def test_verdicts_from_arrays_pickle_and_can_be_worked():
    tie = design_of(section="FL 100x10", steel="S275", length="2 m", N_t_Ed="1 kN").elements[0]
    members = Members.of([tie.model_copy(update={"id": name}) for name in "ab"])
    member, case, station = (axis.ravel() for axis in np.mgrid[:2, :2, :3].astype(np.int32))
    columns = {"station": 1e3 * station, "N": 27.5e3 * (1 + station) * (1 + case) * (1 + member)}
    forces = ForceRows(["a", "b"], [LoadCase("light"), LoadCase("heavy")], member, case, columns)
    loaded = LoadedMembers(codecheck.load_registry(), members, forces, overrides={}, keys=())

    verdicts = pickle.loads(pickle.dumps(check_members(loaded)))
    found = list(verdicts.findings(verdicts.governing_groups()))
    assert [(f.id, f.status, f.utilisation, f.case, f.station) for f in found] == [
        ("a", "pass", approx(0.6), "heavy", 2000),
        ("b", "fail", approx(1.2), "heavy", 2000),
    ]
    assert worked(loaded, verdicts, [found[1].group]).utilisation == approx(1.2)
