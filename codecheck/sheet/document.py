"""What a command has to report, and its forms. Each form's library is imported only when it is asked for."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from codecheck.engine import Status
from codecheck.errors import OutputError, Problem
from codecheck.report.listing import Listing, Row, in_display_unit, ratio
from codecheck.results import DesignResult
from codecheck.sheet.data import Data, to_data, to_json
from codecheck.sheet.limits import limits_listing
from codecheck.sheet.options import Options

SUFFIXES = (".pdf", ".html", ".json", ".xlsx", ".csv")


def suffix_of(path: Path) -> str:
    if path.suffix.lower() not in SUFFIXES:
        raise OutputError(Problem(f"an output's name must end in {', '.join(SUFFIXES)}.", str(path)))
    return path.suffix.lower()


class Document:
    """The report of a check. Other commands put their own findings in front of it."""

    template = "sheet.html.j2"

    def __init__(self, result: DesignResult) -> None:
        self.result = result

    @property
    def status(self) -> Status:
        return self.result.status

    def data(self, options: Options) -> Data:
        return to_data(self.result, options)

    def context(self, options: Options) -> dict[str, Any]:
        """What the template needs beyond the sheet."""
        return {}

    def listings(self, options: Options) -> list[Listing]:
        """The sheets of a workbook. A CSV file holds the first."""
        parts = (("summary", self._summary), ("checks", self._checks), ("steps", self._steps))
        sheets = [Listing(**options.words["listing"][name], rows=rows(options)) for name, rows in parts]
        return [*sheets, limits_listing(self.result.elements, options)]

    def print(self, options: Options) -> None:
        from codecheck.sheet.terminal import print_summary

        print_summary(self.result, options)

    def render(self, suffix: str, options: Options) -> bytes:
        if suffix == ".json":
            return to_json(self.data(options))
        if suffix in (".xlsx", ".csv"):
            from codecheck.report.workbook import to_csv, to_xlsx

            listings = self.listings(options)
            return to_xlsx(listings, options) if suffix == ".xlsx" else to_csv(listings[0], options)
        from codecheck.report.pdf import to_pdf
        from codecheck.sheet.html import to_html

        html = to_html(self.template, self.result, self.context(options), options, for_print=suffix == ".pdf")
        return to_pdf(html) if suffix == ".pdf" else html.encode()

    def _summary(self, options: Options) -> Iterator[Row]:
        for element in self.result.elements:
            check = element.governing
            governing = options.named(check) if check else (None, None)
            verdict = (element.status, ratio(element.utilisation))
            yield (
                element.id,
                element.description(options.language),
                *verdict,
                element.governing_case.label(options.language),
                *governing,
                options.text(element.reason),
            )

    def _checks(self, options: Options) -> Iterator[Row]:
        for element in self.result.elements:
            for case in element.cases:
                for check in case.outcomes:
                    named = options.named(check)
                    yield (
                        element.id,
                        case.label(options.language),
                        *named,
                        check.status,
                        ratio(check.utilisation),
                        options.words["met_detail"] if check.is_met_detail else options.text(check.reason),
                        options.basis(check.reference),
                    )

    def _steps(self, options: Options) -> Iterator[Row]:
        for element in self.result.elements:
            for case in options.worked_cases(element):
                for step in case.steps:
                    symbol = step.symbol
                    value = (in_display_unit(step.value, symbol, options.units), options.unit_of(symbol).name)
                    formula = step.working.formula.text if step.working else None
                    source = (
                        options.cited(step.rule.reference)
                        if step.rule
                        else options.words["origin"][step.origin]
                    )
                    yield (
                        element.id,
                        case.label(options.language),
                        symbol.name,
                        symbol.title.text(options.language),
                        *value,
                        formula,
                        source,
                        options.basis(step.rule.reference) if step.rule else None,
                    )
