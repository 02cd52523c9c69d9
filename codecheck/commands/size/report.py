"""The report of `size`."""

from collections.abc import Iterator

from codecheck.commands.shared.study_report import Study, title_of
from codecheck.commands.size.run import Candidate, Sizing
from codecheck.engine import Status
from codecheck.report.listing import Listing, in_display_unit, ratio
from codecheck.sheet.data import Data
from codecheck.sheet.options import Options


class SizeReport(Study):
    key = "size"

    def __init__(self, sizing: Sizing) -> None:
        super().__init__(sizing.result, sizing.held_fixed)
        self._sizing = sizing

    @property
    def status(self) -> Status:
        return self._sizing.status

    def findings(self) -> Data:
        sizing = self._sizing
        return {
            "section": sizing.passing[0].section.name if sizing.passing else None,
            "families": sizing.families,
            "passing": [_candidate_data(candidate) for candidate in sizing.passing],
            "lighter": [_candidate_data(candidate) for candidate in sizing.lighter],
            "lighter_not_covered": sizing.lighter_not_covered,
        }

    def sentences(self, options: Options) -> Iterator[str]:
        sizing, words = self._sizing, options.words["size"]
        names = {"element": sizing.element, "families": ", ".join(sizing.families)}
        yield (
            words["found"].format(**names, section=_named(sizing.passing[0]))
            if sizing.passing
            else words["none"].format(**names)
        )
        if sizing.lighter_not_covered:
            yield words["skipped"].format(count=sizing.lighter_not_covered)
        yield words["others_fixed"]
        yield from super().sentences(options)

    def table(self, options: Options) -> Listing:
        rows = [
            (
                _named(candidate),
                in_display_unit(candidate.mass.value, candidate.mass.symbol),
                candidate.result.status,
                ratio(candidate.result.utilisation),
                candidate.result.governing_case.title(options.language),
                title_of(candidate.result.governing, options),
            )
            for candidate in (*self._sizing.lighter, *self._sizing.passing)
        ]
        return Listing(**options.words["listing"]["size"], rows=rows)


def _named(candidate: Candidate) -> str:
    section = candidate.section
    return section.name if section.fabrication == "rolled" else f"{section.name} {section.fabrication}"


def _candidate_data(candidate: Candidate) -> Data:
    result = candidate.result
    return {
        "section": candidate.section.name,
        "fabrication": candidate.section.fabrication,
        "kg_per_m": in_display_unit(candidate.mass.value, candidate.mass.symbol),
        "status": result.status.value,
        "utilisation": result.utilisation,
        "governing": result.governing and {"case": result.governing_case.name, "check": result.governing.id},
    }
