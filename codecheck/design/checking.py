"""Runs a design through the engine. No resistance or factor is written here: those are all in clauses/."""

import hashlib
from collections.abc import Iterable

from codecheck.design.document import Design, source_of
from codecheck.design.loading import registry_for
from codecheck.elements import registration
from codecheck.elements.shared.alternatives import with_alternatives_tried
from codecheck.elements.shared.model import Element
from codecheck.elements.shared.running import ElementRun, stopped_case
from codecheck.engine import Calculation, NoValue, Origin, Outcome, Status, Stop
from codecheck.errors import RuleError
from codecheck.inputs.given import read_given
from codecheck.inputs.project import read_logo
from codecheck.progress import each_with_progress
from codecheck.results import DesignBasis, DesignResult, ElementResult
from codecheck.rules import Alternative, Reference, Registry
from codecheck.words import Words, message


def run_element(element: Element, design: Design, registry: Registry) -> ElementRun:
    """Elements share no steps, so that each one's working stands alone."""

    def run(rules: Registry) -> tuple[ElementRun, list[Alternative]]:
        scope = design_scope(design, rules)
        try:
            return registration(element.type).check(element, scope), scope.alternatives
        except NoValue as error:  # of a symbol that the type needs to lay out its parts
            return _not_covered(element, scope, error.stop.reason, error.stop.reference), []

    if (kind := registry.elements.get(element.type)) is None:
        raise RuleError(message("rules.undeclared_type", name=element.type))
    if kind.not_covered:
        return _not_covered(element, design_scope(design, registry), kind.not_covered, kind.reference)
    return with_alternatives_tried(run, registry, element)


def _not_covered(element: Element, scope: Calculation, reason: Words, cited: Reference | None) -> ElementRun:
    kind, stop = scope.registry.elements[element.type], Stop(Status.NOT_COVERED, reason, cited)
    outcome = Outcome("scope", kind.title, kind.reference, stop=stop)
    names = [case.name for case in element.cases] or [""]
    cases = tuple(stopped_case(name, outcome, scope) for name in names)
    return ElementRun(element.id, kind, None, (), cases)


def design_scope(design: Design, registry: Registry) -> Calculation:
    return Calculation(registry, {Origin.OVERRIDE: read_given(design.parameters, registry)})


def check_design(design: Design, registry: Registry | None = None) -> DesignResult:
    """`registry` is what `registry_for` gave, where the caller needs it too."""
    rules = registry or registry_for(design)
    elements = each_with_progress(
        message("progress.checking"),
        lambda element: run_element(element, design, rules).result(),
        design.elements,
    )
    return result_of(design, rules, elements)


def result_of(
    design: Design, registry: Registry, elements: Iterable[ElementResult], more_input: str = ""
) -> DesignResult:
    """`more_input` is a digest of any input that the design does not hold."""
    logo = read_logo(source_of(design).folder / design.project.logo) if design.project.logo else None
    # The overlays' places on disk are left out: the digest of the rules covers their contents.
    canonical = (
        design.model_dump_json(exclude_none=True, exclude={"annex", "overlays"}) + (logo or "") + more_input
    )
    return DesignResult(
        basis=DesignBasis.of(registry),
        project=design.project,
        logo=logo,
        input_digest=hashlib.sha256(canonical.encode()).hexdigest(),
        overrides=tuple(design_scope(design, registry).inputs.values()),
        elements=tuple(elements),
    )
