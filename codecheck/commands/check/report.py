"""The report of `check`: the calculation sheet alone."""

from codecheck.report import Options, Report, ReportBuilder
from codecheck.results import DesignResult
from codecheck.sheet.data import to_data
from codecheck.sheet.design import add_sheet, finished


def tree(result: DesignResult, options: Options) -> Report:
    report = ReportBuilder(options)
    add_sheet(report, result)
    return finished(report, result)


data = to_data
