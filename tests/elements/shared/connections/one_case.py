"""A connection whose forces are written among its own keys, as one load case."""

import random
import re

import pytest

import codecheck
from codecheck.catalogue import all_sections

_DESIGN_KEYS = {"annex", "parameters", "code", "reading"}
STEELS = ["S235", "S275", "S355", "S355", "S460"]
BY_SHAPE = {shape: [s for s in all_sections() if s.shape == shape] for shape in ("I", "RHS", "CHS")}


def one_case_design(element):
    """With one case, which takes the keys that are forces."""
    top = {key: value for key, value in element.items() if key in _DESIGN_KEYS}
    forces = {key: value for key, value in element.items() if key.endswith("_Ed")}
    own = {key: value for key, value in element.items() if key not in top | forces and value is not None}
    return codecheck.Design(**top, elements=[{"id": "J1", **own, "cases": [{"name": "ULS", **forces}]}])


class OneCaseJoint:
    """A checked connection. Forces are in kN, moments in kNm, and the rest in N and mm."""

    def __init__(self, element, **changes):
        self.result = codecheck.check(one_case_design(element | changes))
        data = self.result.to_dict()["elements"][0]
        self.status, self.utilisation = data["status"], data["utilisation"]
        self.checks = [check for case in data["cases"] for check in case["checks"]]
        self.steps = [step for case in data["cases"] for step in case["steps"]]
        self.reasons = " ".join(check.get("reason") or "" for check in self.checks)

    def __getitem__(self, symbol):
        step = next(step for step in self.steps if step["symbol"] == symbol)
        size = {"N": 1e3, "N*mm": 1e6}.get(step.get("unit"))
        return step["value"] / size if size else step["value"]

    def ratio(self, check):
        return max(found["utilisation"] for found in self.checks if found["id"] == check)

    def failed(self):
        return {check["id"] for check in self.checks if check["status"] == "fail"}


def tube(section, steel="S355", finish="hot", **more):
    return {"section": section, "steel": steel, "finish": finish, **more}


def some_of(rng, chance, **options):
    return {key: rng.choice(values) for key, values in options.items() if rng.random() < chance}


def random_forces(rng, names, size, signs=(1,)):
    """Of about that size in kN, with a lever arm of 0.1 m; now and then zero."""
    levels = [0, 0.1, 0.3, 1, 1, 20]
    values = {name: rng.choice(signs) * rng.choice(levels) * size * rng.uniform(0.5, 1) for name in names}
    return {name: f"{v / 10:.4g} kNm" if name[0] in "MT" else f"{v:.4g} kN" for name, v in values.items()}


def random_bolt_keys(rng):
    return {"size": rng.choice(["M12", "M20", "M24", "M30"]), "grade": rng.choice(["4.6", "8.8", "10.9"])}


def drawn(make, seed):
    rng = random.Random(seed)
    return make(rng) | some_of(rng, 0.3, annex=["UK"])


def assert_reasons_are_plain(element):
    """Every verdict has a reason meant for an engineer, and the design survives being written out."""
    joint = OneCaseJoint(element)
    for slip in ("does not state", "o rule", "no finite value", "is impossible"):
        assert slip not in joint.reasons, element
    design = one_case_design(element)
    assert codecheck.Design(**design.model_dump(exclude_none=True)) == design
    return joint


def assert_refused(element, key, **changes):
    with pytest.raises(ValueError, match=re.escape(key)):
        one_case_design(element | changes)
