"""`audit` against `check`, which works one row at a time with a trace."""

import random
from dataclasses import replace

import numpy as np
import polars as pl
import pytest
from pytest import approx

import codecheck
from codecheck.commands.audit.request import Request
from codecheck.commands.audit.run import run_audit
from codecheck.design.checking import check_design
from codecheck.engine import Calculation, NoValue, Origin, Status
from codecheck.engine.columns.algebra import code_of
from codecheck.engine.columns.calculation import ColumnEvaluator, ColumnRules, Columns
from codecheck.engine.evaluator import Evaluator
from tests.commands.audit.auditing import worked_for
from tests.support import CASE_KEYS, any_member, design_of, overlay

COLUMNS = {
    "V_y_Ed": "V_y [N]",
    "V_z_Ed": "V_z [N]",
    "T_Ed": "T [Nmm]",
    "M_y_Ed": "M_y [Nmm]",
    "M_z_Ed": "M_z [Nmm]",
}
GIVEN = [
    {},
    {},
    {},
    {"A_net": "5 cm2"},
    {"C_1": 1.3, "z_g": "-50 mm"},
    {"curve_z": "d"},
    {"section_class": 3},
]


def random_model(seeds):
    """Members with constant forces and moments by ordinates, as a design and as rows of forces."""
    members, rows = [], []
    for seed in seeds:
        rng, keys = random.Random(seed), any_member(seed)
        stated = design_of(**keys).elements[0]
        cases = []
        for name in ("a", "b"):
            source, factor = stated.cases[0], rng.choice([1, 0.5, 0.1])
            count = rng.choice([1, 2, 3, 5, 9])
            xs = np.linspace(0, 1, count)
            case, columns = {"name": name}, {}
            axial = factor * ((source.N_t_Ed or 0) - (source.N_c_Ed or 0))
            case["N_t_Ed" if axial > 0 else "N_c_Ed"] = f"{abs(axial)!r} N"
            for key, column in COLUMNS.items():
                size = factor * float(np.abs(getattr(source, key) or 0).max())
                shape = np.ones(count)
                if key[0] == "M":
                    free = rng.choice([0, rng.uniform(-1, 1)]) * rng.choice(
                        [4 * xs * (1 - xs), np.sin(3 * xs)]
                    )
                    shape = rng.uniform(-1, 1) * (1 - xs) + rng.uniform(-1, 1) * xs + free
                columns[column] = values = (size * shape).tolist()
                texts = [f"{value!r} {'N' if key[0] == 'V' else 'Nmm'}" for value in values]
                case[key] = texts if key[0] == "M" and count > 1 else texts[0]
            cases.append(case)
            for place, x in enumerate(xs.tolist()):
                forces = {column: values[place] for column, values in columns.items()}
                rows.append(
                    {
                        "member": f"M{seed}",
                        "case": name,
                        "station [mm]": x * stated.length,
                        "N [N]": float(axial),
                        **forces,
                    }
                )
        own = {key: value for key, value in keys.items() if key not in (*CASE_KEYS, "annex")}
        if own.get("load_position") == "stabilising":  # only an audit reads the sign of these moments
            own["load_position"] = "shear_centre"
        if own.get("supports") == "cantilever":  # only a design's ordinates start at the root
            own["root"] = rng.choice(["larger_moment", "smaller_moment"])
        members.append(
            {**own, "id": f"M{seed}", "type": "member", "given": rng.choice(GIVEN), "cases": cases}
        )
    return members, pl.DataFrame(rows)


def close(ratio, share):
    return None if ratio is None else approx(ratio, rel=share)


def by_case(audit):
    return {(finding.id, finding.case): finding for finding in audit.by_case()}


@pytest.mark.parametrize(("annex", "seeds"), [("recommended", range(200)), ("UK", range(300, 500))])
def test_stability_and_single_stations_agree_with_check(annex, seeds):
    members, forces = random_model(seeds)
    design = codecheck.Design(annex=annex, parameters={"gamma_M1": 1.1}, elements=members)
    audit = run_audit(Request(design, forces, work_every_member=True, all_cases=True))
    traced = {element.id: element for element in audit.worked.elements}
    findings, seen = by_case(audit), set()
    whole = {check.id for check in codecheck.load_registry(annex=annex).checks if check.whole_length}
    # An audit holds the stations' shears against their moments in its own way.
    whole -= {"load_height", *(f"{kind}_shear_{axis}" for kind in ("excess", "short") for axis in "yz")}
    for element, member in zip(check_design(design).elements, members, strict=True):
        for stated in member["cases"]:
            parts = [part for part in element.cases if part.name == stated["name"]]
            finding = findings[element.id, stated["name"]]
            # The columns and the traced engine, on the same stations.
            worked = worked_for(audit, finding)
            assert (finding.status, finding.utilisation) == (
                worked.status,
                close(worked.utilisation, 1e-9),
            )
            # The audit and `check`. Along a member, `check` takes the largest forces together, and `audit` need not.
            is_single = isinstance(stated["M_y_Ed"], str)
            ours, theirs = (
                {(p.part, o.id): o for p in side for o in p.outcomes if is_single or o.id in whole}
                for side in (traced[element.id].parts_by_case[stated["name"]], parts)
            )
            assert ours.keys() == theirs.keys()
            for name, outcome in theirs.items():
                assert (ours[name].status, ours[name].utilisation) == (
                    outcome.status,
                    close(outcome.utilisation, 1e-9),
                )
            if is_single:
                assert str(finding.reason) in {str(part.reason) for part in parts}
            seen.add(finding.status)
    assert seen == {Status.PASS, Status.FAIL, Status.NOT_COVERED}


def scalar(calculation, formula, entry):
    try:
        value = Evaluator(calculation).evaluate(formula, entry.reference).result
    except NoValue:
        return np.nan
    return code_of(value) if isinstance(value, str) else value


def random_value(rng, symbol):
    if symbol.choices:
        return rng.choice(list(symbol.choices))
    return rng.choice(
        [0.0, 1.0, -rng.random(), *(rng.lognormvariate(0, spread) for spread in (0.3, 1, 1, 5))]
    )


@pytest.mark.parametrize("annex", ["recommended", "UK"])
def test_every_formula_and_condition_gives_the_same_on_columns(annex):
    """On arbitrary values of every symbol, so that rules which a member seldom takes are reached too."""
    registry = codecheck.load_registry("EN1993", annex)
    draws = [(name, random.Random(name), symbol) for name, symbol in registry.symbols.items()]
    rows = [{name: random_value(rng, symbol) for name, rng, symbol in draws} for _ in range(60)]
    calculations = [Calculation(registry, {Origin.INPUT: inputs}) for inputs in rows]
    supplied = {
        name: np.array([code_of(row[name]) if symbol.choices else row[name] for row in rows])
        for name, symbol in registry.symbols.items()
    }
    columns = Columns(ColumnRules(registry, registry.elements["member"]), len(rows), supplied)
    entries = [e for e in (*registry.rules, *registry.checks) if annex != "UK" or "annexes" in e.file]
    for entry in entries:
        for formula in entry.formulas():
            evaluator = ColumnEvaluator(columns, True)
            values = np.broadcast_to(evaluator.evaluate(formula, entry.reference), len(rows)).tolist()
            stopped = np.broadcast_to(evaluator.stops is not None and evaluator.stops > 0, len(rows))
            found = [np.nan if stop else value for value, stop in zip(values, stopped, strict=True)]
            expected = [scalar(calculation, formula, entry) for calculation in calculations]
            assert not np.isnan(expected).all(), formula.text
            assert np.allclose(found, expected, rtol=1e-9, atol=1e-12, equal_nan=True), formula.text


def test_neither_row_order_nor_chunk_size_matters():
    members, forces = random_model(range(300, 380))
    request = Request(codecheck.Design(elements=members), forces)
    first = run_audit(request)
    for seed, chunk_rows in enumerate([1, 7, 100]):
        other = run_audit(
            replace(request, forces=forces.sample(fraction=1, shuffle=True, seed=seed), chunk_rows=chunk_rows)
        )
        assert other.design.input_digest == first.design.input_digest
        for ours, theirs in zip(
            other.findings + other.by_case(), first.findings + first.by_case(), strict=True
        ):
            assert ours == replace(theirs, utilisation=close(theirs.utilisation, 1e-12))


def office_audit(tmp_path, rules):
    annex = overlay(tmp_path / "office", f'clause = "1"\n{rules}')
    members = pl.DataFrame(
        {"id": ["a", "b"], "section": ["IPE 300", "IPE 400"], "steel": "S235", "length [m]": 1}
    )
    forces = pl.DataFrame({"member": ["a", "b"], "case": "c", "N [kN]": 1})
    return codecheck.audit(members, forces, annex=annex)


def test_a_value_that_is_not_finite_cannot_hide_in_a_minimum(tmp_path):
    frame = office_audit(
        tmp_path, '[[rule]]\ngives = "gamma_M0"\nformula = "min(1 mm / (h - 300 mm)**2 * 1 m * 100, 1)"'
    )
    assert dict(frame.select("id", "status").rows()) == {"a": "not_covered", "b": "pass"}


def test_a_row_with_no_rule_is_an_error(tmp_path):
    with pytest.raises(codecheck.RuleError, match="no rule applies"):
        office_audit(tmp_path, '[[rule]]\ngives = "gamma_M0"\nwhen = "h > 350 mm"\nformula = 1')
