"""Tables of the errata and the borrowed rules that results rest on."""

from collections.abc import Sequence

from codecheck.report.listing import Listing, Row
from codecheck.results import DesignResult
from codecheck.rules import Erratum
from codecheck.sheet.options import Options


def provenance_listings(results: Sequence[DesignResult], options: Options) -> list[Listing]:
    """An empty one is left out."""
    language = options.language
    errata = [erratum_row(erratum, options) for result in results for erratum in result.errata]
    borrowed = [
        (result.basis.code, options.cited(reference), reference.citation.text(language))
        for result in results
        for reference in result.borrowed
        if reference.citation
    ]
    tables: dict[str, Sequence[Row]] = {"errata": errata, "borrowed": borrowed}
    return [Listing(**options.words["listing"][key], rows=rows) for key, rows in tables.items() if rows]


def erratum_row(erratum: Erratum, options: Options) -> Row:
    found, adopted, reason = (
        w.text(options.language) for w in (erratum.found, erratum.adopted, erratum.reason)
    )
    warning = options.words["changes_rule"] + " " if erratum.changes_rule else ""
    return options.cited(erratum.reference), found, warning + adopted, reason
