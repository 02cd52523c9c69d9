"""Descriptions of rules on pages, with the sheet's maths. A named condition is printed by its title and number."""

from collections.abc import Iterable, Mapping

from codecheck.commands.clauses.describing import Description, Expression, Line, RuleTable
from codecheck.errors import BadValue
from codecheck.report import Inline, Maths, ReportBuilder, Style
from codecheck.report.maths import MathNode, MathSymbol, math_symbol, row, separated, typeset
from codecheck.report.tree import WorkedLine, Working
from codecheck.rules import Symbol, tree
from codecheck.rules.parser import parse_as_written
from codecheck.words import joined, message

_SIGNS = {"<=": "≤", "==": "=", "!=": "≠", ">=": "≥"}


class RulePrinter:
    def __init__(
        self, report: ReportBuilder, symbols: Mapping[str, Symbol], descriptions: Iterable[Description]
    ) -> None:
        """The definitions among `descriptions` are numbered in their order."""
        self._report, self._symbols, self._used = report, symbols, set[str]()
        defined = (one.defines.key for one in descriptions if one.defines)
        self._numbers = {key: f"D{number}" for number, key in enumerate(defined, 1)}

    def add(self, description: Description) -> None:
        report, (place, title, lines, remarks, table, defines) = self._report, description
        expressions = [part for line in lines for part in line.parts if isinstance(part, Expression)]
        expressions += [cell for _, cells in table.rows for cell in cells] if table else []
        functions = {
            d.key: d for one in expressions for d in one.uses if not d.is_condition and d is not defines
        }
        notes = [
            message("clauses.function", name=named.name, title=named.title, number=self._numbers[key])
            for key, named in functions.items()
        ]
        if defines:  # a condition's title stands for its name
            number, is_bare = self._numbers[defines.key], defines.is_condition and not defines.parameters
            line = self._line(lines[0]._replace(parts=lines[0].parts[-1:]) if is_bare else lines[0])
            line = line._replace(source=report.run(place), anchor=number)
            report.add(Working((line,), report.text(report.strong(number), " ", title)))
        else:
            report.heading(report.listed(filter(None, (place, title)), " — "), level=4)
            if lines:
                report.add(Working(tuple(map(self._line, lines))))
        if table:
            self._add_table(table)
        for small_print in filter(None, (notes, remarks)):
            report.paragraph(report.listed(small_print, " · "), style=Style.ASIDE)

    def add_symbols(self) -> None:
        """Explains those that have been printed."""
        symbols = (self._symbols[name] for name in sorted(self._used, key=lambda name: (name.lower(), name)))
        rows = [
            (
                Maths(_printed(one)),
                one.name,
                one.title,
                message("clauses.input") if one.input else None,
                one.unit,
            )
            for one in symbols
        ]
        column = self._report.column
        subject = column(message("clauses.column_subject"))
        columns = (column("symbol", 30), column("name", 36), subject, column("kind", 12), column("unit", 16))
        self._report.table(columns, rows, is_small=True)

    def _line(self, line: Line) -> WorkedLine:
        report = self._report
        label = report.run(message(f"clauses.label_{line.label}") if line.label else "")
        if not line.parts:
            return WorkedLine(label, report.text(line.remark))
        parts = [self._maths(p) if isinstance(p, Expression) else p.replace("<=", "≤") for p in line.parts]
        remark = report.text(line.remark, own_line=True) if line.remark else None
        return WorkedLine(label, report.text(Maths(row(*parts)), remark), report.run(""))

    def _add_table(self, table: RuleTable) -> None:
        report = self._report

        def cell(expression: Expression) -> Inline:
            return Maths(self._maths(expression))

        width = 0 if any(len(one.text) > 16 for _, cells in table.rows for one in cells[1:]) else 24
        columns = [report.column(message("clauses.column_row"), 16), report.column("condition")]
        columns += [report.column(cell(symbol), width) for symbol in table.gives]
        report.table(columns, [(name, *map(cell, cells)) for name, cells in table.rows])

    def _maths(self, expression: Expression) -> MathNode:
        try:
            node = parse_as_written(expression.text, {named.name: named for named in expression.uses})
        except BadValue:  # it is well formed only once its parameters are filled in
            return self._report.run(expression.text)
        return self._node(node, expression)

    def _node(self, node: tree.Node, within: Expression, *, stacked: bool = True) -> MathNode:
        run, uses = self._report.run, {named.name: named for named in within.uses}

        def held(part: tree.Node) -> MathNode:
            """Among Arabic words, a choice could be read with its neighbour."""
            is_apart = isinstance(part, tree.Among) and self._report.options.direction == "rtl"
            inner = self._node(part, within, stacked=False)
            return row("(", inner, ")") if is_apart or isinstance(part, tree.Junction) else inner

        def word(name: str) -> MathNode:
            return row(" ", run(message(f"clauses.word_{name}")), " ")

        def named(wording: str, name: str, arguments: tuple[tree.Node, ...]) -> MathNode:
            number, title = (
                self._numbers[uses[name].key],
                message(f"clauses.{wording}", text=uses[name].title),
            )
            given = (" (", separated(map(held, arguments)), ")") if arguments else ()
            return row(run(title), "\u00a0", MathSymbol(f"[{number}]", is_word=True, link=number), *given)

        match node:
            case tree.Junction(operator, parts):
                return row(
                    *[piece for part in parts for piece in (row(" ", word(operator), " "), held(part))][1:]
                )
            case tree.Comparison(sign, left, right):
                return row(held(left), f" {_SIGNS.get(sign, sign)}\u00a0", held(right))
            case tree.Among(subject, choices, wanted):
                symbol = self._symbol(subject.name, within)
                values = separated(self._choice(symbol, choice) for choice in choices)
                if len(choices) == 1:
                    return row(held(subject), " =\u00a0" if wanted else " ≠\u00a0", values)
                return row(held(subject), word("in" if wanted else "not_in"), "(", values, ")")
            case tree.Stated(name, wanted):
                return row(held(tree.Name(name)), word("stated" if wanted else "not_stated"))
            case tree.Choice(choice):
                return self._choice(self._symbols.get(within.of), choice)
            case tree.Call("not", (tree.Call(name, arguments),)):
                return named("quoted_not", name, arguments)
            case tree.Call(name, arguments) if name in uses and uses[name].is_condition:
                return named("quoted", name, arguments)
        return typeset(
            node, lambda name: _printed(self._symbol(name, within)), numbers=False, stacked=stacked
        )

    def _symbol(self, name: str, within: Expression) -> Symbol:
        if name in within.parameters or name not in self._symbols:
            return Symbol(name=name, title=joined([name]))
        self._used.add(name)
        return self._symbols[name]

    def _choice(self, symbol: Symbol | None, choice: str) -> MathNode:
        words = (symbol.choices or {}).get(choice) if symbol else None
        return self._report.run(message("clauses.quoted", text=words or choice))


def _printed(symbol: Symbol) -> MathSymbol:
    """The name of a choice is words, with no subscript."""
    if symbol.choices and not symbol.printed and math_symbol(symbol).is_word:
        return MathSymbol(symbol.name.replace("_", "\u00a0"), is_word=True)
    return math_symbol(symbol)
