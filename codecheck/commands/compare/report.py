"""The report of `compare`."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from codecheck.commands.compare.causes import Cause, causes_of
from codecheck.commands.compare.run import CheckPair, CodeOutcome, Comparison, ElementPair
from codecheck.engine import Status
from codecheck.report.listing import Cell, Listing, Row, ratio
from codecheck.sheet.data import FORMAT, Data, to_data, verdict_data
from codecheck.sheet.document import Document
from codecheck.sheet.limits import Limits, grouped_limits, limit_lines
from codecheck.sheet.options import Detail, Options
from codecheck.sheet.provenance import provenance_listings


@dataclass(frozen=True)
class Section:
    """An element's checks, each with the numbers of its causes."""

    element: ElementPair
    rows: list[tuple[CheckPair, list[int]]]
    causes: list[Cause]


class ComparisonReport(Document):
    template = "comparison.html.j2"

    def __init__(self, comparison: Comparison) -> None:
        super().__init__(comparison.results[0])
        self.comparison = comparison

    @property
    def status(self) -> Status:
        return self.comparison.status

    def context(self, options: Options) -> dict[str, Any]:
        provenance = provenance_listings(self.comparison.results, options)
        return {"report": self, "comparison": self.comparison, "provenance": provenance}

    def limits(self, options: Options) -> Limits:
        return {
            f"{code}: {heading}": groups
            for code, result in zip(self.comparison.codes, self.comparison.results, strict=True)
            for heading, groups in grouped_limits(result.elements, options).items()
        }

    def sections(self, options: Options) -> Iterator[Section]:
        for element in () if options.detail is Detail.SUMMARY else self.comparison.elements:
            numbers: dict[Cause, int] = {}
            rows = [
                (pair, sorted({numbers.setdefault(cause, len(numbers) + 1) for cause in causes_of(pair)}))
                for pair in (element.pairs if options.detail is Detail.FULL else element.worst_pairs)
            ]
            yield Section(element, rows, list(numbers))

    def sentences(self, options: Options) -> list[str]:
        return [remark.text(options.language) for remark in self.comparison.remarks]

    def governs(self, found: CheckPair | ElementPair, options: Options) -> str:
        maker = self.comparison.codes[found.sides[0] is None]
        return str(options.words["compare"]["governs"].get(found.governs, found.governs)).format(code=maker)

    def case_of(self, pair: CheckPair, options: Options) -> str:
        """Two labels where the codes' combinations, or their worst stations, differ."""
        return " | ".join(dict.fromkeys(side.case.label(options.language) for side in pair.sides if side))

    def title_of(self, pair: CheckPair, options: Options) -> str:
        made = next((side for side in pair.sides if side and side.outcome.id == pair.key[2]), pair.worse)
        return made.outcome.title.text(options.language)

    def data(self, options: Options) -> Data:
        comparison = self.comparison
        codes = comparison.codes
        sections = {id(section.element): section for section in self.sections(options)}
        elements = []
        for element in comparison.elements:
            data: Data = {
                "id": element.sides[0].id,
                "type": element.sides[0].type,
                "governs": element.governs,
                "results": dict(zip(codes, map(verdict_data, element.sides), strict=True)),
            }
            if section := sections.get(id(element)):
                data["checks"] = [_pair_data(pair, codes) for pair, _ in section.rows]
            elements.append(data)
        return {
            "format": FORMAT,
            "codes": codes,
            "status": self.status.value,
            "notes": self.sentences(options),
            "elements": elements,
            "results": {code: to_data(r, options) for code, r in zip(codes, comparison.results, strict=True)},
        }

    def listings(self, options: Options) -> list[Listing]:
        sections = list(self.sections(options))
        sentences = [(text,) for text in (*self.sentences(options), *limit_lines(self.limits(options)))]
        notes = Listing(**options.words["listing"]["notes"], rows=sentences)
        checks = self._listing(
            "compared_checks", [r for s in sections for r in self._rows(s, options)], options
        )
        causes = self._listing("causes", [r for s in sections for r in self._causes(s, options)], options)
        provenance = provenance_listings(self.comparison.results, options)
        return [*([checks, causes] if sections else []), self.overview(options), notes, *provenance]

    def overview(self, options: Options) -> Listing:
        rows = [
            (
                element.sides[0].id,
                *(cell for side in element.sides for cell in (side.status, ratio(side.utilisation))),
                self.governs(element, options),
            )
            for element in self.comparison.elements
        ]
        return self._listing("compared", rows, options)

    def print(self, options: Options) -> None:
        from codecheck.sheet.terminal import print_lines, print_listing

        for section in self.sections(options):
            first = section.element.sides[0]
            print_lines(f"{first.id}: {first.description(options.language)}")
            whole = self._listing("compared_checks", [], options).columns
            print_listing(
                Listing("", whole[1:9], [row[1:9] for row in self._rows(section, options)]), options
            )
            for number, cause in enumerate(section.causes, 1):
                print_lines(f"[{number}] {cause.heading(options)}")
                for code, term in zip(self.comparison.codes, cause.terms, strict=True):
                    print_lines(f"    {code:9} {term.line(options)}")
            print_lines(*self._reasons(section, options), "")
        print_listing(self.overview(options), options)
        print_lines(*limit_lines(self.limits(options)))
        print_lines(*self.sentences(options))

    def _reasons(self, section: Section, options: Options) -> list[str]:
        sides = (
            named for pair, _ in section.rows for named in zip(self.comparison.codes, pair.sides, strict=True)
        )
        stops = ((code, side.outcome.stop) for code, side in sides if side)
        return list(
            dict.fromkeys(f"{code}: {stop.reason.text(options.language)}" for code, stop in stops if stop)
        )

    def _listing(self, key: str, rows: list[Any], options: Options) -> Listing:
        layout, (first, second) = options.words["listing"][key], self.comparison.codes
        return Listing(
            layout["title"], [name.format(first=first, second=second) for name in layout["columns"]], rows
        )

    def _rows(self, section: Section, options: Options) -> Iterator[Row]:
        absent: tuple[Cell, Cell] = (options.words["compare"]["no_check"], None)
        for pair, numbers in section.rows:
            verdicts = [(s.outcome.status, ratio(s.outcome.utilisation)) if s else absent for s in pair.sides]
            yield (
                section.element.sides[0].id,
                self.case_of(pair, options),
                self.title_of(pair, options),
                *verdicts[0],
                *verdicts[1],
                self.governs(pair, options),
                ", ".join(map(str, numbers)),
                *(side and options.cited(side.outcome.reference) for side in pair.sides),
                *(side and options.text(side.outcome.reason) for side in pair.sides),
            )

    def _causes(self, section: Section, options: Options) -> Iterator[Row]:
        for number, cause in enumerate(section.causes, 1):
            for code, term in zip(self.comparison.codes, cause.terms, strict=True):
                yield (
                    section.element.sides[0].id,
                    float(number),
                    cause.heading(options),
                    code,
                    *term.cells(options),
                )


def _pair_data(pair: CheckPair, codes: list[str]) -> Data:
    return {
        "id": pair.key[2],
        "scope": pair.key[1] or None,
        "governs": pair.governs,
        "results": {code: side and _side_data(side) for code, side in zip(codes, pair.sides, strict=True)},
        "causes": [cause.data(codes) for cause in causes_of(pair)],
    }


def _side_data(side: CodeOutcome) -> Data:
    return {"case": side.case.name, "clause": str(side.outcome.reference), **verdict_data(side.outcome)}
