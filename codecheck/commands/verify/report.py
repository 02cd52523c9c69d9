"""The report of `verify`: a hand calculation, marked."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from codecheck.commands.verify.result import (
    LikelyCause,
    LineVerdict,
    MarkedCase,
    MarkedLine,
    UnreadLine,
    Verification,
)
from codecheck.engine import Outcome, Status
from codecheck.report.listing import Listing, Row
from codecheck.report.numbers import number_text, ratio_text, value_text
from codecheck.sheet.data import Data, case_data
from codecheck.sheet.document import Document
from codecheck.sheet.options import Options


class MarkedUp(Document):
    template = "marked-up.html.j2"

    def __init__(self, review: Verification) -> None:
        super().__init__(review.result)
        self._review = review

    @property
    def status(self) -> Status:
        return self._review.status

    def data(self, options: Options) -> Data:
        data = {**super().data(options), "hand_status": self._review.hand_status.value}
        elements = {element["id"]: element for element in data["elements"]}
        remarks = Remarks(options)
        for review in self._review.cases:
            cases = elements[review.element].setdefault("cases", [])
            if review.case.name not in [case["name"] for case in cases]:
                cases.append(case_data(review.case, with_steps=False))
            case = next(case for case in cases if case["name"] == review.case.name)
            case["hand"] = [_line_data(line, remarks) for line in review.lines]
            case["hand"] += map(_unread_data, review.unread)
            case["verdict_differs"] = review.other_verdict is not None
            case["missed_checks"] = [outcome.id for outcome in review.missed]
        return data

    def context(self, options: Options) -> dict[str, Any]:
        return {"review": self._review, "remarks": Remarks(options)}

    def listings(self, options: Options) -> list[Listing]:
        remarks = Remarks(options)
        rows = (
            (review.element, review.case.title(options.language), *row)
            for review in self._review.cases
            for row in (
                *((*remarks.cells(line), " ".join(remarks.about(line))) for line in review.lines),
                *((*remarks.unread_cells(line), remarks.why_unread(line)) for line in review.unread),
            )
        )
        return [Listing(**options.words["listing"]["hand"], rows=rows), *super().listings(options)]

    def print(self, options: Options) -> None:
        from codecheck.sheet.terminal import print_lines, print_listing

        remarks = Remarks(options)
        for review in self._review.cases:
            print_lines(f"{review.element}, {review.case.title(options.language)}")
            columns = options.words["listing"]["hand"]["columns"][2:-1]
            rows = [*map(remarks.cells, review.lines), *map(remarks.unread_cells, review.unread)]
            print_listing(Listing("", columns, rows), options)
            noted = (
                line for line in review.lines if line.verdict in (LineVerdict.ERROR, LineVerdict.NOT_COVERED)
            )
            print_lines(*(f"{line.hand.written}: {' '.join(remarks.about(line))}" for line in noted))
            print_lines(*(f"{line.written}: {remarks.why_unread(line)}" for line in review.unread))
            print_lines(*remarks.warnings(review), remarks.tally(review), "")
        super().print(options)


class Remarks:
    """The marker's sentences."""

    def __init__(self, options: Options) -> None:
        self._options = options
        self._language = options.language
        self._status = options.words["status"]
        self._words = options.words["hand"]

    def cells(self, line: MarkedLine) -> Row:
        return (
            line.hand.written,
            self.claimed(line),
            self.right(line),
            self.difference(line),
            self.mark(line),
            self.source(line),
        )

    def unread_cells(self, line: UnreadLine) -> Row:
        return (line.written, line.value, "–", "", str(self._words["mark"][LineVerdict.NOT_READ]), "")

    def why_unread(self, line: UnreadLine) -> str:
        words = self._words["unread"]
        hints = [words["ratio"]] if line.is_ratio else [words["remedy"]]
        if line.alike:
            hints.insert(0, words["alike"].format(symbols=self._options.words["comma"].join(line.alike)))
        return " ".join([words["unknown"].format(row=line.row), *hints])

    def source(self, line: MarkedLine) -> str:
        return self._options.cited(line.right.rule.reference) if line.right and line.right.rule else ""

    def mark(self, line: MarkedLine) -> str:
        return str(self._words["mark"][line.verdict])

    def claimed(self, line: MarkedLine) -> str:
        reading = line.hand.reading
        return f"{reading.number:f} {reading.unit.name}".strip() if reading else str(line.hand.value)

    def right(self, line: MarkedLine) -> str:
        """In the engineer's own unit."""
        reading = line.hand.reading
        if line.right is None or reading is None:
            return str(line.right.value) if line.right else "–"
        return value_text(line.right.value, reading.unit)

    def difference(self, line: MarkedLine) -> str:
        if line.difference is None:
            return ""
        if abs(line.difference) >= 9 or line.difference <= -0.9:
            return f"× {number_text(1 + line.difference)}"
        return f"{round(100 * line.difference, 1) + 0.0:+.1f} %"

    def about(self, line: MarkedLine) -> Iterator[str]:
        words, claim = self._words, line.hand
        if claim.by_context:
            yield words["read_as"].format(symbol=claim.name)
        if line.part:
            yield words["of_part"].format(part=line.part, written=claim.written)
        if line.reason:
            yield line.reason.text(self._language)
        if line.after:
            yield words["after"].format(errors=", ".join(line.after))
        if line.verdict is not LineVerdict.ERROR:
            return
        if (
            line.own
            and claim.reading
            and (own := value_text(line.own.value, claim.reading.unit)) != self.right(line)
        ):
            yield words["own"].format(value=own)
        yield (
            words["cause"].format(cause=self.cause(line))
            if line.causes
            else words["no_cause"].capitalize() + "."
        )
        if line.effect:
            yield words["side"][{True: "unsafe", False: "safe", None: "neither"}[line.effect.unsafe]]
            verdict = words["changes" if line.effect.changes_verdict else "keeps"]
            yield verdict.format(status=self._status[line.effect.status])

    def cause(self, line: MarkedLine) -> str:
        return str(self._words["or"].join(map(self.slip, line.causes)) or self._words["no_cause"])

    def slip(self, cause: LikelyCause) -> str:
        rule = cause.rule
        key = "class" if cause.symbol.whole and cause.slip == "table_row" else cause.slip
        conditions = [c for c in (*rule.context[-1:], rule.when) if c] if rule else []
        return (
            str(self._words["slip"][key])
            .format(
                symbol=cause.symbol.name,
                value=value_text(cause.value, self._options.unit_of(cause.symbol)),
                detail=cause.detail,
                clause=self._options.cited(rule.reference) if rule else "",
                formula=rule.formula.text if rule and rule.formula else "",
                condition=self._words["and"]
                .join(c.text for c in conditions)
                .replace("==", "=")
                .replace("'", ""),
            )
            .strip()
        )

    def warnings(self, review: MarkedCase) -> Iterator[str]:
        if review.other_verdict:
            yield self._words["other_verdict"].format(status=self._status[review.other_verdict])
        yield from map(self._missed, review.missed)

    def _missed(self, outcome: Outcome) -> str:
        ratio = "" if outcome.utilisation is None else f" {ratio_text(outcome.utilisation)}"
        check = f"{outcome.title.text(self._language)} ({self._options.cited(outcome.reference)})"
        return str(self._words["missed"]).format(check=check, verdict=self._status[outcome.status] + ratio)

    def tally(self, review: MarkedCase) -> str:
        counts = Counter(line.verdict for line in review.lines)
        counts[LineVerdict.NOT_READ] = len(review.unread)
        return str(self._options.words["comma"]).join(
            f"{self._words['mark'][mark].lower()} {counts[mark]}" for mark in LineVerdict if counts[mark]
        )


def _unread_data(line: UnreadLine) -> Data:
    return {
        **dict.fromkeys(("symbol", "claimed", "correct", "clause", "cause")),
        "written": line.written,
        "unit": "",
        "verdict": LineVerdict.NOT_READ.value,
        "reason": f"{line.written} = {line.value}. {Remarks(Options()).why_unread(line)}",
    }


def _line_data(line: MarkedLine, remarks: Remarks) -> Data:
    data: Data = {
        "symbol": line.hand.name,
        "written": line.hand.written,
        "claimed": line.hand.value,
        "correct": line.right.value if line.right else None,
        "unit": line.hand.symbol.display_unit.dimension.base_unit,
        "clause": line.right.rule.clause if line.right and line.right.rule else None,
        "verdict": line.verdict.value,
        "cause": remarks.cause(line) if line.verdict is LineVerdict.ERROR else None,
    }
    if line.verdict is LineVerdict.ERROR:
        data |= {
            "slips": [{"kind": cause.slip.value, "symbol": cause.symbol.name} for cause in line.causes],
            "unsafe": line.effect and line.effect.unsafe,
            "changes_verdict": line.effect and line.effect.changes_verdict,
        }
    if line.after:
        data["after"] = list(line.after)
    if line.reason:
        data["reason"] = line.reason.en
    return data
