"""The report of `audit`."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from typing import Any

from markupsafe import Markup

from codecheck.commands.audit.request import Note
from codecheck.commands.audit.revisions import Change, Earlier, changes_since
from codecheck.commands.audit.run import Audit, Finding
from codecheck.engine import Status
from codecheck.engine.trace import VERDICTS
from codecheck.errors import some_of
from codecheck.report.listing import Listing, Row, ratio
from codecheck.report.numbers import value_text
from codecheck.results import DesignResult, ElementResult
from codecheck.sheet.data import Data, case_data, provenance_data, to_data, verdict_data
from codecheck.sheet.document import Document
from codecheck.sheet.limits import Limits, grouped_limits, limit_lines, limits_listing
from codecheck.sheet.options import Detail, Options
from codecheck.sheet.provenance import provenance_listings
from codecheck.units import Reading

SHEETS_BY_DEFAULT = 5
ROWS_IN_TERMINAL = 15
ROWS_ON_PAPER = 300
PASSES_ON_PAPER = 30


class AuditReport(Document):
    template = "audit.html.j2"

    def __init__(self, audit: Audit, sheets: int | str | None, earlier: dict[str, Earlier] | None) -> None:
        super().__init__(audit.result([]))
        self.audit = audit
        self.changes = None if earlier is None else changes_since(earlier, audit.findings)
        failing = audit.counts[Status.FAIL]
        count = (
            failing
            if sheets == "failing"
            else min(max(failing, 1), SHEETS_BY_DEFAULT)
            if sheets is None
            else int(sheets)
        )
        self._with_sheets = [finding for finding in audit.findings if finding.group is not None][:count]

    @property
    def status(self) -> Status:
        return self.audit.status

    def render(self, suffix: str, options: Options) -> bytes:
        if suffix in (".html", ".pdf"):
            self.result = self._sheets(options)
            options = replace(options, detail=Detail.FULL)
        return super().render(suffix, options)

    def _sheets(self, options: Options) -> DesignResult:
        all_cases = options.detail is Detail.FULL
        return self.audit.result([self.audit.worked(f, all_cases=all_cases) for f in self._with_sheets])

    def context(self, options: Options) -> dict[str, Any]:
        return {"report": self, "audit": self.audit, "rows_on_paper": ROWS_ON_PAPER}

    def data(self, options: Options) -> Data:
        audit = self.audit
        shown = {
            finding.id: audit.worked(finding, all_cases=options.detail is Detail.FULL)
            for finding in audit.findings
            if options.detail is not Detail.SUMMARY and finding.group is not None
        }
        traced = (
            audit.result(list(shown.values()))
            if shown or not audit.registry.foreign
            else self._sheets(options)
        )
        data = to_data(audit.result([]), options) | {
            **provenance_data(traced),
            "status": self.status.value,
            "elements": [self._element_data(finding, shown.get(finding.id)) for finding in audit.findings],
            "audit": {
                "rows": audit.row_count,
                "counts": {status.value: audit.counts[status] for status in VERDICTS},
                "forces_without_member": list(audit.strays),
                "members_without_forces": audit.without_forces,
                "not_steel": list(audit.not_steel),
                "notes": [self.sentence(note, options) for note in self.notes],
            },
        }
        return (
            data
            if self.changes is None
            else data | {"changes": [_change_data(change) for change in self.changes]}
        )

    def _element_data(self, finding: Finding, worked: ElementResult | None) -> Data:
        check = finding.check
        governing = check and {
            "case": finding.case,
            "check": check.id,
            "station": finding.station,
            "clause": str(check.reference),
        }
        data = {
            "id": finding.id,
            "type": self.audit.type_of(finding),
            "section": finding.section,
            **verdict_data(finding),
            "governing": governing,
            "not_checked": [words.en for words in finding.not_checked],
            "assumptions": [words.en for words in finding.assumptions],
        }
        if worked:
            data["cases"] = [
                case_data(*same) for _, same in groupby(worked.cases, key=lambda part: part.name)
            ]
        return data

    @property
    def notes(self) -> list[Note]:
        audit = self.audit
        unmatched = (
            ("strays", list(audit.strays)),
            ("without_forces", audit.without_forces),
            ("not_steel", list(audit.not_steel)),
        )
        return [
            *(
                Note(key, {"count": len(names), "names": some_of(names)}, True)
                for key, names in unmatched
                if names
            ),
            *([Note("where_to_state")] if audit.turns_on_unstated_inputs else []),
            *audit.notes,
        ]

    def sentence(self, note: Note, options: Options) -> str:
        values = {
            key: value_text(value.value, options.units.unit(value.unit))
            if isinstance(value, Reading)
            else value
            for key, value in note.values.items()
        }
        return str(options.words["audit"]["notes"][note.key]).format(**values)

    def tally(self, options: Options) -> str:
        audit, words = self.audit, options.words
        counts = words["comma"].join(
            f"{words['tally'][status]} {audit.counts[status]}" for status in VERDICTS
        )
        sizes = words["audit"]["sizes"].format(
            members=len(audit.findings), cases=audit.case_count, rows=audit.row_count
        )
        return f"{sizes}: {counts}."

    def code(self, options: Options) -> str:
        return f"{options.words['code']}: {self.audit.registry.code.title.text(options.language)}"

    def members(self, options: Options, findings: list[Finding] | None = None) -> Listing:
        rows = [_row(finding, options) for finding in (self.audit.findings if findings is None else findings)]
        return Listing(**options.words["listing"]["members"], rows=rows)

    def on_paper(self) -> list[Finding]:
        """All that do not pass, up to a limit, and the most used of those that do."""
        findings = self.audit.findings
        unsound = len(findings) - self.audit.counts[Status.PASS]
        return findings[: min(unsound, ROWS_ON_PAPER)] + findings[unsound : unsound + PASSES_ON_PAPER]

    def gaps(self, options: Options) -> Listing:
        by_reason: dict[str, list[str]] = {}
        for finding in self.audit.findings:
            if finding.status is Status.NOT_COVERED:
                reason = finding.remarks[0].en if finding.remarks else finding.reason
                by_reason.setdefault(options.text(reason) or "", []).append(finding.id)
        rows = [
            (reason, str(len(ids)), some_of(ids))
            for reason, ids in sorted(by_reason.items(), key=lambda e: -len(e[1]))
        ]
        return Listing(**options.words["listing"]["gaps"], rows=rows)

    @property
    def _checked(self) -> list[Finding]:
        return [finding for finding in self.audit.findings if finding.group is not None]

    def limits(self, options: Options) -> Limits:
        return grouped_limits(self._checked, options)

    def changed(self, options: Options, limit: int | None = None) -> Listing:
        def side(state: Earlier | Finding | None) -> Row:
            return (state.section, state.status, ratio(state.utilisation)) if state else (None, None, None)

        kinds = options.words["audit"]["change"]
        rows = [(c.id, kinds[c.kind], *side(c.before), *side(c.now)) for c in (self.changes or [])[:limit]]
        return Listing(**options.words["listing"]["changes"], rows=rows)

    def change_tally(self, options: Options) -> str:
        counts, words = Counter(change.kind for change in self.changes or []), options.words["audit"]
        listed = options.words["comma"].join(
            f"{words['change'][kind]} {count}" for kind, count in counts.items()
        )
        return str(words["since"].format(changes=listed) if counts else words["unchanged"])

    def histogram(self, options: Options) -> Markup:
        from codecheck.commands.audit.histogram import utilisation_histogram

        ratios = [
            finding.utilisation for finding in self.audit.findings if finding.status is not Status.NOT_COVERED
        ]
        return utilisation_histogram(
            ratios,
            options.words["utilisation"],
            options.words["audit"]["members"],
            options.words["audit"]["above"],
        )

    def listings(self, options: Options) -> list[Listing]:
        layout = options.words["listing"]
        notes = [(self.tally(options),), *((self.sentence(note, options),) for note in self.notes)]
        notes.append((self.code(options),))
        return [
            self.members(options),
            Listing(**layout["notes"], rows=notes),
            *([Listing(**layout["strays"], rows=self.stray_rows())] if self.audit.strays else []),
            *([self.not_steel(options)] if self.audit.not_steel else []),
            *([] if self.changes is None else [self.changed(options)]),
            *(provenance_listings([self._sheets(options)], options) if self.audit.registry.foreign else []),
            limits_listing(self._checked, options),
        ]

    def not_steel(self, options: Options) -> Listing:
        return Listing(**options.words["listing"]["not_steel"], rows=list(self.audit.not_steel.items()))

    def stray_rows(self) -> list[Row]:
        return [(name, float(rows)) for name, rows in self.audit.strays.items()]

    def print(self, options: Options) -> None:
        from codecheck.sheet.terminal import print_lines, print_listing

        shown = self.members(options, self.audit.findings[:ROWS_IN_TERMINAL])
        print_listing(Listing("", shown.columns[:-1], [row[:-1] for row in shown.rows]), options)
        print_lines(*self._remarks(options))
        if self.changes is not None:
            print_lines("", self.change_tally(options))
            print_listing(self.changed(options, ROWS_IN_TERMINAL), options)

    def _remarks(self, options: Options) -> Iterator[str]:
        if (hidden := len(self.audit.findings) - ROWS_IN_TERMINAL) > 0:
            yield options.words["audit"]["more"].format(count=hidden)
        yield from limit_lines(self.limits(options))
        for finding in self.audit.findings[:ROWS_IN_TERMINAL]:
            if finding.status is Status.FAIL and finding.remarks:
                yield f"{finding.id}: {options.sentences(finding.remarks)}"
        for reason, count, names in list(self.gaps(options).rows)[:ROWS_IN_TERMINAL]:
            yield f"{options.words['status']['not_covered']} ({count}): {reason} {names}"
        yield from (self.sentence(note, options) for note in self.notes if note.key != "without_forces")
        yield f"{self.audit.registry.code.name}, {self.audit.registry.annex}. {self.tally(options)}"


def _row(finding: Finding, options: Options) -> Row:
    check = finding.check
    named = options.named(check) if check else (None, None)
    station = None if finding.station is None else finding.station / 1e3
    reason = options.text(finding.reason) if finding.utilisation is None else None
    reason = options.sentences(finding.remarks) if finding.remarks else reason
    return (
        finding.id,
        finding.section,
        finding.status,
        ratio(finding.utilisation),
        finding.case,
        station,
        *named,
        reason,
    )


def _change_data(change: Change) -> Data:
    def side(state: Earlier | Finding | None) -> Data | None:
        if state is None:
            return None
        return {"section": state.section, "status": state.status.value, "utilisation": state.utilisation}

    return {"id": change.id, "change": change.kind, "before": side(change.before), "now": side(change.now)}
