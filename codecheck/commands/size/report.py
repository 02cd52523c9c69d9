"""The report of `size`."""

from collections.abc import Iterator

from codecheck.commands.shared.study_report import begin_study, end_study, study_data
from codecheck.commands.size.run import Candidate, Sizing
from codecheck.report import Options, Report, ratio
from codecheck.sheet.data import Data, governing_data
from codecheck.sheet.wording import badge
from codecheck.words import Words, message


def tree(sizing: Sizing, options: Options) -> Report:
    report = begin_study(sizing, options, _findings(sizing))
    rows = []
    for candidate in (*sizing.lighter, *sizing.passing):
        result, check = candidate.result, candidate.result.governing
        verdict = (badge(result.status, options), ratio(result.utilisation))
        case = result.governing_case.title(options.language)
        rows.append((_named(candidate), _mass(candidate), *verdict, case, check.title if check else None))
    report.table("section mass verdict utilisation case governing_check", rows, message("table.size"))
    return end_study(report, sizing, "size")


def data(sizing: Sizing, options: Options) -> Data:
    findings = {
        "section": sizing.passing[0].section.name if sizing.passing else None,
        "families": sizing.families,
        "passing": [_candidate_data(candidate) for candidate in sizing.passing],
        "lighter": [_candidate_data(candidate) for candidate in sizing.lighter],
        "lighter_not_covered": sizing.lighter_not_covered,
    }
    return study_data(sizing, options, "size", findings)


def _findings(sizing: Sizing) -> Iterator[Words]:
    names = {"element": sizing.element, "families": ", ".join(sizing.families)}
    if sizing.passing:
        yield message("study_report.size_found", **names, section=_named(sizing.passing[0]))
    else:
        yield message("study_report.size_none", **names)
    if sizing.lighter_not_covered:
        yield message("study_report.size_skipped", count=sizing.lighter_not_covered)
    yield message("study_report.size_others_fixed")


def _named(candidate: Candidate) -> str:
    section = candidate.section
    return section.name if section.fabrication == "rolled" else f"{section.name} {section.fabrication}"


def _mass(candidate: Candidate) -> float:
    """In kg/m, whatever the report's units."""
    return float(candidate.mass.value) / float(candidate.mass.symbol.display_unit.size)


def _candidate_data(candidate: Candidate) -> Data:
    result = candidate.result
    return {
        "section": candidate.section.name,
        "fabrication": candidate.section.fabrication,
        "kg_per_m": _mass(candidate),
        "status": result.status.value,
        "utilisation": result.utilisation,
        "governing": governing_data(result),
    }
