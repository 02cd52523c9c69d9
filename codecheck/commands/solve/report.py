"""The report of `solve`."""

from collections.abc import Iterator, Mapping
from decimal import ROUND_CEILING, ROUND_FLOOR

from codecheck.commands.shared.study_report import Study, title_of
from codecheck.commands.solve.run import Edge, Limit, Solution
from codecheck.engine import Status
from codecheck.report.listing import Listing, ratio
from codecheck.report.numbers import ratio_text, value_text
from codecheck.rules import Formula, Symbol
from codecheck.sheet.data import Data
from codecheck.sheet.options import Options


class SolveReport(Study):
    key = "solve"

    def __init__(self, solution: Solution) -> None:
        super().__init__(solution.result, solution.held_fixed)
        assert solution.variable.symbol is not None
        self._solution = solution
        self._symbol = solution.variable.symbol

    @property
    def status(self) -> Status:
        return self._solution.status

    @property
    def formula(self) -> tuple[Symbol, Formula, Mapping[str, Symbol]] | None:
        return (
            (self._symbol, self._solution.formula, self._solution.symbols) if self._solution.formula else None
        )

    def findings(self) -> Data:
        solution = self._solution
        return {
            "input": solution.variable.name,
            "unit": self._symbol.display_unit.dimension.base_unit,
            "stated": solution.stated,
            "value": solution.answer and solution.answer.inside.value,
            "formula": solution.formula and solution.formula.text,
            "searched": list(solution.searched),
            "limits": [
                {
                    "value": limit.inside.value,
                    "bound": "largest" if limit.is_largest else "smallest",
                    "edge": limit.edge.value,
                    "utilisation": limit.inside.outcome and limit.inside.outcome.utilisation,
                    "case": limit.outside.case and limit.outside.case.name,
                    "check": limit.outside.outcome and limit.outside.outcome.id,
                }
                for limit in solution.limits
            ],
        }

    def sentences(self, options: Options) -> Iterator[str]:
        solution, words = self._solution, options.words["solve"]
        if self.result.elements[0].kind.advisory:
            words = words | words["advice"]
        names = {"element": solution.element, "input": solution.variable.name}
        if answer := solution.answer:
            yield words["largest" if answer.is_largest else "smallest"].format(
                **names, value=self._safely(answer, options)
            )
            yield self._beyond(answer, options)
            if len(solution.limits) > 1:
                yield words["more_limits"]
        else:
            low, high = (value_text(end, options.unit_of(self._symbol)) for end in solution.searched)
            yield words["always" if solution.passes_somewhere else "never"].format(
                **names, low=low, high=high
            )
        if solution.check:
            yield words["one_check"].format(
                check=solution.check, status=options.words["status"][self.result.status]
            )
        yield words["others_fixed"]
        yield from super().sentences(options)

    def table(self, options: Options) -> Listing:
        words = options.words["solve"]
        rows = [
            (
                words["bound"]["largest" if limit.is_largest else "smallest"],
                self._safely(limit, options),
                ratio(limit.inside.outcome.utilisation) if limit.inside.outcome else None,
                self._beyond(limit, options),
            )
            for limit in self._solution.limits
        ]
        return Listing(**options.words["listing"]["solve"], rows=rows)

    def _safely(self, limit: Limit, options: Options) -> str:
        """Rounded towards the side that passes."""
        return value_text(
            limit.inside.value,
            options.unit_of(self._symbol),
            ROUND_FLOOR if limit.is_largest else ROUND_CEILING,
        )

    def _beyond(self, limit: Limit, options: Options) -> str:
        inside, outside = limit.inside, limit.outside
        edge = "class_jump" if limit.edge is Edge.JUMP and inside.classes != outside.classes else limit.edge
        return str(options.words["solve"]["edge"][edge]).format(
            check=title_of(outside.outcome, options),
            case=outside.case.title(options.language) if outside.case else "",
            ratio=ratio_text(outside.outcome.utilisation if outside.outcome else None),
            reason=options.text(outside.outcome.reason) if outside.outcome else "",
        )
