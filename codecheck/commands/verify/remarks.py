"""The marker's sentences about a hand calculation."""

from collections import Counter
from collections.abc import Iterator

from codecheck.commands.verify.result import LikelyCause, LineVerdict, MarkedCase, MarkedLine, UnreadLine
from codecheck.report import Options
from codecheck.report.numbers import ratio_text, value_text
from codecheck.sheet.wording import cited, status_words
from codecheck.words import Words, joined, message, sentences

_SIDES = {True: "unsafe", False: "safe", None: "neither"}


def right_value(line: MarkedLine) -> str:
    """In the engineer's own unit."""
    reading = line.hand.reading
    if line.right is None or reading is None:
        return str(line.right.value) if line.right else "–"
    return value_text(line.right.value, reading.unit)


def remarks_on(line: MarkedLine, options: Options) -> Iterator[Words]:
    hand = line.hand
    if hand.by_context:
        yield message("verify_report.read_as", symbol=hand.name)
    if line.part:
        yield message("verify_report.of_part", part=line.part, written=hand.written)
    if line.reason:
        yield line.reason
    if line.after:
        yield message("verify_report.after", errors=", ".join(line.after))
    if line.verdict is not LineVerdict.ERROR:
        return
    if (
        line.own
        and hand.reading
        and (own := value_text(line.own.value, hand.reading.unit)) != right_value(line)
    ):
        yield message("verify_report.own", value=own)
    found = message("verify_report.cause", cause=likely_causes(line, options))
    yield found if line.causes else message("verify_report.cause_not_found")
    if effect := line.effect:
        yield message(f"verify_report.side_{_SIDES[effect.unsafe]}")
        changes = message("verify_report.changes", status=status_words(effect.status))
        yield changes if effect.changes_verdict else message("verify_report.keeps")


def likely_causes(line: MarkedLine, options: Options) -> Words:
    slips = [_slip(cause, options) for cause in line.causes]
    return joined(slips, message("verify_report.or")) if slips else message("verify_report.no_cause")


def why_unread(line: UnreadLine) -> Words:
    return sentences(
        message("verify_report.unread_unknown", row=line.row),
        message("verify_report.unread_alike", symbols=joined(line.alike)) if line.alike else None,
        message("verify_report.unread_ratio" if line.is_ratio else "verify_report.unread_remedy"),
    )


def warnings_on(marked: MarkedCase) -> Iterator[Words]:
    if marked.other_verdict:
        yield message("verify_report.other_verdict", status=status_words(marked.other_verdict))
    for outcome in marked.missed:
        check = joined([outcome.title, " (", cited(outcome.reference), ")"], "")
        ratio = [] if outcome.utilisation is None else [ratio_text(outcome.utilisation)]
        yield message(
            "verify_report.missed", check=check, verdict=joined([status_words(outcome.status), *ratio], " ")
        )


def verdict_words(verdict: LineVerdict) -> Words:
    return message(f"verify_report.mark_{verdict}")


def tally(marked: MarkedCase, language: str) -> Words:
    counts = Counter(line.verdict for line in marked.lines)
    counts[LineVerdict.NOT_READ] = len(marked.unread)
    return joined(
        f"{verdict_words(one).text(language).lower()} {counts[one]}" for one in LineVerdict if counts[one]
    )


def _slip(cause: LikelyCause, options: Options) -> Words:
    rule = cause.rule
    kind = "class" if cause.symbol.whole and cause.slip == "table_row" else cause.slip
    tests = [test.text for test in (*rule.context[-1:], rule.when) if test] if rule else []
    return message(
        f"verify_report.slip_{kind}",
        symbol=cause.symbol.name,
        value=value_text(cause.value, options.unit_of(cause.symbol)),
        detail=cause.detail,
        clause=cited(rule.reference) if rule else "",
        formula=rule.formula.text if rule and rule.formula else "",
        condition=joined(
            (test.replace("==", "=").replace("'", "") for test in tests), message("verify_report.and")
        ),
    )
