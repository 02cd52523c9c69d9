"""The report of `validate`."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from codecheck.commands.validate.examples import OURS
from codecheck.commands.validate.run import Agreement, ExampleResult, FigureResult, Validation
from codecheck.engine import Status
from codecheck.inputs.project import Project
from codecheck.report.listing import Listing, Row
from codecheck.report.numbers import DIGITS, rounded
from codecheck.results import DesignBasis, DesignResult
from codecheck.rules import load_registry
from codecheck.sheet.data import FORMAT, Data
from codecheck.sheet.document import Document
from codecheck.sheet.options import Detail, Options
from codecheck.version import __version__


class ValidationReport(Document):
    template = "validation.html.j2"

    def __init__(self, validation: Validation) -> None:
        project = Project(title=f"codecheck {__version__}")
        super().__init__(
            DesignResult(DesignBasis.of(load_registry()), project, None, validation.digest, (), ())
        )
        self.validation = validation

    @property
    def status(self) -> Status:
        return self.validation.status

    @property
    def rules(self) -> list[Data]:
        used = {r.digest: r for run in self.validation.examples for r in run.bases}
        return [{"code": r.code, "annex": r.annex, "digest": digest} for digest, r in used.items()]

    def context(self, options: Options) -> dict[str, Any]:
        return {"report": self, "runs": self.validation.examples}

    def sentences(self, options: Options) -> list[str]:
        words, tally, runs = options.words["validate"], self.validation.tally, self.validation.examples
        counts = words["tally"].format(
            examples=len(runs),
            figures=tally.total(),
            agree=tally[Agreement.AGREES],
            explained=tally[Agreement.EXPLAINED],
            unsound=sum(count for finding, count in tally.items() if not finding.is_sound),
            second_hand=sum(run.example.read == "second_hand" for run in runs),
        )
        return [words["overall"][self.status], counts]

    def shown(self, run: ExampleResult, options: Options) -> list[FigureResult]:
        """A summary leaves out the figures that agree."""
        is_full = options.detail is not Detail.SUMMARY
        return [line for line in run.lines if is_full or line.agreement is not Agreement.AGREES]

    def cells(self, line: FigureResult, options: Options) -> list[str]:
        """Under the columns of `validate.columns`."""
        name = re.sub(rf"\b{OURS}\b", lambda _: line.name, line.read_as.text) if line.read_as else line.name
        finding = options.words["validate"]["finding"][line.agreement]
        return [line.variant, name, line.figure.published, _like(line.ours, line), _percent(line), finding]

    def right(self, line: FigureResult) -> str:
        return f"{line.figure.working} = {_like(line.right, line)} ± {100 * line.figure.within:g} %"

    def heading(self, run: ExampleResult, options: Options) -> str:
        words = options.words["validate"]
        key = "within" if run.example.tolerance else "within_rounding"
        return f"{words['read'][run.example.read]} {words[key].format(percent=100 * run.example.tolerance)}"

    def overview(self, options: Options) -> Listing:
        rows = []
        for run in self.validation.examples:
            agreeing = [line for line in run.lines if line.agreement is Agreement.AGREES]
            furthest = max(agreeing, key=lambda line: abs(line.difference or 0), default=None)
            explained = sum(line.agreement is Agreement.EXPLAINED for line in run.lines)
            is_sound = len(agreeing) + explained == len(run.lines)
            rows.append(
                (
                    run.name,
                    ", ".join(dict.fromkeys(kind for _, kind in run.types_by_code)),
                    *map(float, (len(run.lines), len(agreeing), explained)),
                    _percent(furthest) if furthest else None,
                    Status.PASS if is_sound else Status.FAIL,
                )
            )
        return Listing(**options.words["validate"]["examples"], rows=rows)

    def without(self, options: Options) -> Listing:
        rows = [(code, ", ".join(kinds)) for code, kinds in self.validation.without.items() if kinds]
        return Listing(**options.words["validate"]["without"], rows=rows)

    def listings(self, options: Options) -> list[Listing]:
        words = options.words["validate"]
        sources = [
            (run.name, run.example.source, self.heading(run, options), self.note(run, options))
            for run in self.validation.examples
        ]
        return [
            Listing(**words["figures"], rows=self._rows(options)),
            self.overview(options),
            Listing(**words["sources"], rows=sources),
            self.without(options),
        ]

    def note(self, run: ExampleResult, options: Options) -> str | None:
        return run.example.note.text(options.language) if run.example.note else None

    def _rows(self, options: Options) -> Iterator[Row]:
        words = options.words["validate"]
        for run in self.validation.examples:
            for line in self.shown(run, options):
                figure, cells = line.figure, self.cells(line, options)
                unit = figure.reading.unit
                published, ours, right = (
                    None if value is None else value / float(unit.size)
                    for value in (figure.reading.value, line.ours, line.right)
                )
                yield (
                    *(run.name, *cells[:2], published, ours, unit.name),
                    None if line.difference is None else round(100 * line.difference, 3),
                    *(cells[-1], line.clause, right, figure.working),
                    figure.reason.text(options.language) if figure.reason else None,
                    *(run.example.source, words["read"][run.example.read]),
                )

    def print(self, options: Options) -> None:
        from codecheck.sheet.terminal import print_lines, print_listing

        words = options.words["validate"]
        for run in self.validation.examples:
            if lines := self.shown(run, options):
                about = (self.heading(run, options), self.note(run, options))
                print_lines(f"{run.name}: {run.example.source}", " ".join(filter(None, about)))
                print_listing(_table(words["columns"], [self.cells(one, options) for one in lines]), options)
                for line in lines:
                    if line.figure.reason:
                        print_lines(
                            f"{line.name}: {line.figure.reason.text(options.language)}",
                            f"  {words['right']} {self.right(line)}",
                        )
                print_lines("")
        print_listing(self.overview(options), options)
        without = self.without(options)
        print_lines("", without.title, *(f"  {code}: {kinds}" for code, kinds in without.rows))
        print_lines("", *self.sentences(options))

    def data(self, options: Options) -> Data:
        validation = self.validation
        return {
            "format": FORMAT,
            "status": self.status.value,
            "version": __version__,
            "digest": validation.digest,
            "rules": self.rules,
            "tally": {finding.value: validation.tally[finding] for finding in Agreement},
            "without_examples": validation.without,
            "examples": [
                {
                    "name": run.name,
                    "source": run.example.source,
                    "read": run.example.read,
                    "note": run.example.note and run.example.note.en,
                    "tolerance": run.example.tolerance,
                    "designs": {one.name: run.example.stated(one) for one in run.example.variants},
                    "figures": [_line_data(line) for line in self.shown(run, options)],
                }
                for run in validation.examples
            ],
        }


def _table(columns: Sequence[str], rows: list[list[str]]) -> Listing:
    """Without the variants' column if they have no names."""
    start = 0 if any(row[0] for row in rows) else 1
    return Listing("", columns[start:], [row[start:] for row in rows])


def _like(value: float | None, line: FigureResult) -> str:
    """In the published unit, with no fewer digits than were printed."""
    if value is None:
        return "–"
    reading = line.figure.reading
    digits = max(DIGITS, len(reading.number.as_tuple().digits))
    return f"{rounded(value, reading.unit, digits):f} {reading.unit.name}".strip()


def _percent(line: FigureResult) -> str:
    return "–" if line.difference is None else f"{100 * line.difference:+z.2f} %"


def _line_data(line: FigureResult) -> Data:
    figure = line.figure
    data = {
        "variant": line.variant,
        "name": line.name,
        "read_as": line.read_as and line.read_as.text,
        "clause": line.clause,
        "printed": figure.published,
        "unit": figure.reading.unit.dimension.base_unit,
        "published": figure.reading.value,
        "ours": line.ours,
        "difference": line.difference,
        "finding": line.agreement.value,
    }
    if figure.reason:
        data |= {"reason": figure.reason.en, "right": line.right, "working": figure.working}
        data["within"] = figure.within
    return data
