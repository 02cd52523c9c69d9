"""The result as plain data, format 1. Keys may be added; none is ever renamed or removed."""

import json
from collections.abc import Iterable
from itertools import groupby
from typing import Any, Protocol

from codecheck.engine import Origin, Status, Step
from codecheck.report import Detail, Options
from codecheck.results import CaseResult, DesignResult, ElementResult, worst_part
from codecheck.rules import Erratum, Symbol
from codecheck.sheet.limits import Limited
from codecheck.version import __version__
from codecheck.words import Words

FORMAT = 1

Data = dict[str, Any]


def to_data(result: DesignResult, options: Options) -> Data:
    overlays = [{"id": name, "title": title.en} for name, title in result.basis.overlays]
    return {
        "format": FORMAT,
        "code": result.basis.code,
        "annex": result.basis.annex,
        "status": result.status.value,
        "version": __version__,
        "digest": {"input": result.input_digest, "rules": result.basis.digest},
        "project": result.project.model_dump(exclude_defaults=True),
        "parameters": {step.symbol.name: step.value for step in result.overrides},
        **({"reading": result.basis.reading} if result.basis.reading_title else {}),
        **({"overlays": overlays} if overlays else {}),
        **provenance_data(result),
        "elements": [_element(element, options) for element in result.elements],
    }


def worked_cases(element: ElementResult, options: Options) -> tuple[CaseResult, ...]:
    """The cases whose steps are shown."""
    if options.detail is Detail.GOVERNING:
        return tuple(element.parts_by_case[element.governing_case.name])
    return element.cases if options.detail is Detail.FULL else ()


def provenance_data(result: DesignResult) -> Data:
    if not (result.basis.errata or result.basis.foreign):
        return {}
    return {
        "errata": [_erratum(erratum) for erratum in result.errata],
        "borrowed": [{"clause": str(r), "reason": r.citation.en} for r in result.borrowed if r.citation],
    }


def _erratum(erratum: Erratum) -> Data:
    texts = {"found": erratum.found.en, "adopted": erratum.adopted.en, "reason": erratum.reason.en}
    return {"id": erratum.id, "clause": str(erratum.reference), **texts, "changes_rule": erratum.changes_rule}


def base_unit(symbol: Symbol) -> str:
    return symbol.display_unit.dimension.base_unit


def to_json(data: Data) -> bytes:
    return (json.dumps(data, ensure_ascii=False, allow_nan=False) + "\n").encode()


class Judged(Protocol):
    @property
    def status(self) -> Status: ...

    @property
    def utilisation(self) -> float | None: ...

    @property
    def reason(self) -> Words | None: ...


class JudgedElement(Judged, Limited, Protocol):
    @property
    def type(self) -> str: ...


def verdict_data(verdict: Judged) -> Data:
    words = verdict.reason
    reason = {"reason": words.en, "reason_id": words.id} if words else {}
    return {"status": verdict.status.value, "utilisation": verdict.utilisation, **reason}


def element_data(element: JudgedElement, section: str | None, governing: Data | None) -> Data:
    return {
        "id": element.id,
        "type": element.type,
        "section": section,
        **verdict_data(element),
        "governing": governing,
        "not_checked": [words.en for words in element.not_checked],
        "assumptions": [words.en for words in element.assumptions],
    }


def cases_data(cases: Iterable[CaseResult]) -> list[Data]:
    return [case_data(*parts) for _, parts in groupby(cases, key=lambda part: part.name)]


def governing_data(element: ElementResult) -> Data | None:
    return {"case": element.governing_case.name, "check": element.governing.id} if element.governing else None


def _element(element: ElementResult, options: Options) -> Data:
    data = element_data(element, element.section.name if element.section else None, governing_data(element))
    if element.unused_given:
        data["unused_given"] = element.unused_given
    if cases := worked_cases(element, options):
        data["cases"] = cases_data(cases)
    return data


def case_data(*parts: CaseResult, with_steps: bool = True) -> Data:
    """A check names the segment, bar or station that it is for. Its steps have that name as their scope."""
    checks = [
        {
            "id": outcome.id,
            "clause": str(outcome.reference),
            "basis": outcome.reference.basis.value,
            **verdict_data(outcome),
            **({} if part.station is None else {"station": part.station}),
            **({"scope": part.part.name} if part.part else {}),
            **({"detailing": True} if outcome.is_detailing else {}),
        }
        for part in parts
        for outcome in part.outcomes
    ]
    data: Data = {"name": parts[0].name, **verdict_data(worst_part(parts)), "checks": checks}
    if curves := [curve for part in parts for curve in part.curves if curve.kind == "curve"]:
        data["curves"] = {curve.name: [list(point) for point in curve.points] for curve in curves}
    steps = dict.fromkeys(step for part in parts for step in part.steps) if with_steps else None
    return data if steps is None else {**data, "steps": [_step(step) for step in steps]}


def _step(step: Step) -> Data:
    rule, symbol = step.rule, step.symbol
    return {
        "symbol": symbol.name,
        "scope": step.scope,
        "value": int(step.value) if symbol.whole else step.value,
        "unit": base_unit(symbol),
        "origin": step.origin.released,
        "geometry": step.origin is Origin.GEOMETRY,
        "rule": rule.rule_id if rule else None,
        "basis": rule.reference.basis.value if rule else None,
        "clause": rule.clause if rule else None,
        "equation": rule.reference.equation if rule else None,
        "formula": step.working.formula.text if step.working else None,
        "inputs": list(step.operands),
    }
