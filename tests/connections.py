"""Connections for tests: building them, reading their results, and random ones."""

import json
import random
from decimal import Decimal

import pytest
from pydantic import ValidationError

import codecheck

CONNECTIONS = [kind.id for kind in codecheck.load_registry("EN1993").elements.values() if kind.components]
ROOT_3 = 3**0.5
SCALES = {"N": 1e3, "N*mm": 1e6}


def mm(**sizes):
    return {name: f"{size:g} mm" for name, size in sizes.items()}


def kn(**forces):
    return {name: f"{force:g} {'kNm' if name == 'M_Ed' else 'kN'}" for name, force in forces.items()}


def steel(f_y, f_u):
    return {"f_y": f"{f_y} MPa", "f_u": f"{f_u} MPa"}


def plate(t, grade="S275", **more):
    return {"steel": grade, **mm(t=t), **more}


def changed(base, **changes):
    """Nested keys are merged, and None removes one."""
    merged = dict(base)
    for key, value in changes.items():
        is_nested = isinstance(value, dict) and isinstance(base.get(key), dict)
        merged[key] = changed(base[key], **value) if is_nested else value
    return {key: value for key, value in merged.items() if value is not None}


def design_of(element, *cases, **top):
    named = [{"name": f"case {number}", **case} for number, case in enumerate(cases, 1)]
    return codecheck.Design(**top, elements=[{"id": "J1", **element, "cases": named}])


class Joint:
    """The last case's results. `joint["plate.F_b_Rd"]` is in kN, kNm and mm; a check is "part.id" too."""

    def __init__(self, element, *cases, **top):
        self.result = codecheck.check(design_of(element, *cases, **top))
        data = self.result.to_dict()["elements"][0]
        self.status, self.steps = data["status"], data["cases"][-1]["steps"]
        self.reason, self.not_checked = data.get("reason", ""), " ".join(data["not_checked"])
        self.assumptions = " ".join(data["assumptions"])
        self.checks = {
            f"{check.get('scope', '')}.{check['id']}": check for check in data["cases"][-1]["checks"]
        }

    def __getitem__(self, name):
        scope, _, symbol = name.rpartition(".")
        found = (s for s in self.steps if s["symbol"] == symbol and scope in ("", s["scope"]))
        ((value, unit),) = {(step["value"], step["unit"]) for step in found}
        return value / SCALES[unit] if unit in SCALES else value

    def used(self, check):
        return self.checks[check]["utilisation"]

    def having(self, status):
        return {name for name, check in self.checks.items() if check["status"] == status}


def printed(figure):
    """A published figure, as text: within 2 % or its rounding."""
    rounding = float(Decimal("0.5").scaleb(Decimal(figure).as_tuple().exponent))
    return pytest.approx(float(figure), rel=0.02, abs=rounding)


def derived(value):
    return pytest.approx(value, rel=1e-3)


def unloaded(element):
    return kn(**{{"pin": "F_Ed", "bolt_group": "V_1_Ed", "gusset": "N_t_Ed"}.get(element["type"], "V_Ed"): 0})


def refusal(element, *cases):
    with pytest.raises(ValidationError) as raised:
        design_of(element, *cases or [unloaded(element)])
    return "\n".join(".".join(map(str, e["loc"][2:])) + f": {e['msg']}" for e in raised.value.errors())


def random_bolts(rng, *, in_lap=True):
    d = rng.choice([12, 16, 20, 20, 24])
    bolts = {"size": f"M{d}", "grade": rng.choice(["4.6", "5.8", "8.8", "8.8", "10.9"])}
    bolts |= mm(p_1=d * rng.uniform(2.3, 5), p_2=d * rng.uniform(2.6, 5), e_1=d * rng.uniform(1.3, 3))
    options = [{"threads": "clear"}, {"exposure": rng.choice(["exposed", "weathering"])}]
    if in_lap:
        options += [
            {"category": rng.choice("BCC"), "surface": rng.choice("ABCD"), "grade": "10.9"},
            {"holes": rng.choice(["short_slot", "long_slot"]), "slot": rng.choice(["along", "across"])}
            if rng.random() < 0.6
            else {"holes": "oversize"},
            mm(packing=rng.choice([0, 5, 15])),
            {"cut_threads": True},
        ]
    for option in options:
        bolts |= option if rng.random() < 0.25 else {}
    return bolts | {"rows": rng.randint(1 if in_lap else 2, 4)}


def random_plate(rng, **more):
    return plate(rng.choice([6, 10, 15, 25]), rng.choice(["S235", "S275", "S355", "S460"]), **more)


def buildable(make, seed):
    """The first element from `make` that is not refused."""
    rng = random.Random(seed)
    for _ in range(500):
        element = make(rng)
        try:
            design_of(element, unloaded(element))
        except ValidationError:
            continue
        return element
    raise AssertionError("no valid element")


def assert_sound(make, forces, seed, **top):
    """Each force counts, whatever its sign; none passes when it is huge; no rule is missing; a dump loads again."""
    element, rng = buildable(make, seed), random.Random(seed)
    signed = [name for name in forces if not name.startswith("N_")]
    together = {name: rng.uniform(1, 60) for name in forces if name == forces[0] or rng.random() < 0.7}
    if "N_c_Ed" in together:
        together.pop("N_t_Ed", None)
    cases = [
        kn(**together),
        kn(**{name: -force if name in signed else force for name, force in together.items()}),
        kn(**dict.fromkeys(forces, 0)),
        *(kn(**{name: 1e5}) for name in forces),
    ]
    in_service = element.get("replaceable") or "'category': 'B'" in str(element)
    service = [{**kn(**{forces[0]: 1e5}), "serviceability": True}] if in_service else []
    design = design_of(element, *cases, *service, **top or {"annex": rng.choice(["recommended", "UK"])})
    result = codecheck.check(design)
    first, mirrored, _, *overloaded = data = result.to_dict()["elements"][0]["cases"]

    assert first["checks"] == mirrored["checks"]
    for case in overloaded:
        loaded = [check for check in case["checks"] if check not in data[2]["checks"]]
        assert any(check["status"] != "pass" for check in loaded), (element, case["name"])
    reasons = {check.get("reason") or "" for case in data for check in case["checks"]}
    assert not [reason for reason in reasons if "does not state" in reason], element
    assert codecheck.Design(**design.model_dump()) == design
    assert codecheck.Design(**json.loads(design.model_dump_json())) == design
    return result
