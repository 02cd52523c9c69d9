"""The report of `solve`."""

from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR

from codecheck.commands.shared.study_report import begin_study, end_study, study_data
from codecheck.commands.solve.run import Edge, Limit, Solution
from codecheck.report import Maths, Options, Report, Style, ratio
from codecheck.report.maths import math_symbol, row
from codecheck.report.numbers import ratio_text, value_text
from codecheck.rules import Symbol
from codecheck.sheet.data import Data, base_unit
from codecheck.sheet.wording import status_words
from codecheck.sheet.working import StepPrinter
from codecheck.units import Unit
from codecheck.words import Words, message


def tree(solution: Solution, options: Options) -> Report:
    symbol = _symbol(solution)
    unit, language = options.unit_of(symbol), options.language
    report = begin_study(solution, options, _findings(solution, unit, language))
    if formula := solution.formula:
        maths = row(math_symbol(symbol), " = ", StepPrinter(report).expression(formula, solution.symbols))
        report.paragraph(Maths(maths, f"{symbol.name} = {formula.text}"), style=Style.FORMULA)
    rows = []
    for limit in solution.limits:
        bound, check = message(f"study_report.solve_bound_{_bound(limit)}"), limit.inside.outcome
        used = ratio(check.utilisation) if check else None
        rows.append((bound, _safely(limit, unit), used, _beyond(limit, language)))
    report.table("limit value utilisation past_it", rows, message("table.solve"))
    return end_study(report, solution, "solve")


def data(solution: Solution, options: Options) -> Data:
    findings = {
        "input": solution.variable.name,
        "unit": base_unit(_symbol(solution)),
        "stated": solution.stated,
        "value": solution.answer and solution.answer.inside.value,
        "formula": solution.formula and solution.formula.text,
        "searched": list(solution.searched),
        "limits": [
            {
                "value": limit.inside.value,
                "bound": _bound(limit),
                "edge": limit.edge.value,
                "utilisation": limit.inside.outcome and limit.inside.outcome.utilisation,
                "case": limit.outside.case and limit.outside.case.name,
                "check": limit.outside.outcome and limit.outside.outcome.id,
            }
            for limit in solution.limits
        ],
    }
    return study_data(solution, options, "solve", findings)


def _findings(solution: Solution, unit: Unit, language: str) -> Iterator[Words]:
    kind = "advice_" if solution.result.elements[0].kind.advisory else ""
    names = {"element": solution.element, "input": solution.variable.name}
    if answer := solution.answer:
        yield message(f"study_report.solve_{kind}{_bound(answer)}", **names, value=_safely(answer, unit))
        yield _beyond(answer, language)
        if len(solution.limits) > 1:
            yield message(f"study_report.solve_{kind}more_limits")
    else:
        low, high = (value_text(end, unit) for end in solution.searched)
        when = "always" if solution.passes_somewhere else "never"
        yield message(f"study_report.solve_{kind}{when}", **names, low=low, high=high)
    if solution.check:
        status = status_words(solution.result.status)
        yield message("study_report.solve_one_check", check=solution.check, status=status)
    yield message("study_report.solve_others_fixed")


def _symbol(solution: Solution) -> Symbol:
    assert solution.variable.symbol is not None
    return solution.variable.symbol


def _bound(limit: Limit) -> str:
    return "largest" if limit.is_largest else "smallest"


def _safely(limit: Limit, unit: Unit) -> str:
    """Rounded towards the side that passes."""
    return value_text(limit.inside.value, unit, ROUND_FLOOR if limit.is_largest else ROUND_CEILING)


def _beyond(limit: Limit, language: str) -> Words:
    inside, outside, check = limit.inside, limit.outside, limit.outside.outcome
    edge = "class_jump" if limit.edge is Edge.JUMP and inside.classes != outside.classes else limit.edge
    return message(
        f"study_report.solve_edge_{edge}",
        check=check and check.title,
        case=outside.case and outside.case.title(language),
        ratio=check and ratio_text(check.utilisation),
        reason=check and check.reason,
    )
