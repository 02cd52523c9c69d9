"""The report of `sections`."""

from codecheck.commands.sections.run import SectionList
from codecheck.engine import Step
from codecheck.report import Options, Report, ReportBuilder
from codecheck.report.numbers import rounded
from codecheck.sheet.data import Data
from codecheck.words import message


def tree(found: SectionList, options: Options) -> Report:
    report = ReportBuilder(options)
    if found.sections:
        titles = ("", *(f"{step.symbol.name}\n{step.symbol.unit}" for step in found.sections[0][1]))
        rows = ((one.name, one.fabrication, *map(_value, steps)) for one, steps in found.sections)
        report.table(("section", *(report.column(report.run(title)) for title in titles)), rows)
    else:
        columns = (report.column(message(f"sections.{key}")) for key in ("family", "sizes", "from", "to"))
        sizes = ((key, str(len(set(names))), names[0], names[-1]) for key, names in found.families.items())
        report.table(columns, sizes)
    return report.finished(message("sections.title"), {})


def data(found: SectionList, _: Options) -> Data:
    """Properties are in mm."""
    sections = [
        {"name": section.name, "fabrication": section.fabrication, **{s.symbol.name: s.value for s in steps}}
        for section, steps in found.sections
    ]
    return {"families": found.families, "sections": sections}


def _value(step: Step) -> str:
    return f"{rounded(float(step.value), step.symbol.display_unit):f}"
