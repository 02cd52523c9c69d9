"""Text and formulas as HTML: the templates' inner loop, kept in Python for speed.

Fractions, roots and subscripts are set with CSS, and stay searchable text.
"""

import re
from functools import lru_cache
from html import escape
from typing import NamedTuple

from markupsafe import Markup

from codecheck.report import maths
from codecheck.report.direction import WORD, Direction, TextRun, held
from codecheck.report.text import Badge, Inline, Maths, Passage, Ratio, plain_text
from codecheck.words import ARABIC

_WORDS = (TextRun, Badge)
_TALL = str.maketrans("()|", "\uff08\uff09\uff5c")  # the sheet's fonts draw these two lines high
_UNIT_SIGNS = str.maketrans({**dict(zip("23456", "²³⁴⁵⁶", strict=True)), "/": "/\u2060"})  # on one line
_GAP = "\u202f"  # narrow, and never a line break
# After a Greek letter the text is shaped in two runs, and the font cannot see the underscore.
_LOWERED_BY_FONT = re.compile("[A-Za-z]_[A-Za-z0-9,]+")


def attributes(*classes: str | None, **others: object) -> str:
    """Those that are empty are left out."""
    stated = f' class="{escape(" ".join(filter(None, classes)))}"' if any(classes) else ""
    for key, value in others.items():
        stated += f' {key}="{escape(str(value))}"' if value else ""
    return stated


def _tag(name: str, html: str, *classes: str | None, **others: object) -> str:
    return f"<{name}{attributes(*classes, **others)}>{html}</{name}>"


@lru_cache(maxsize=4096)  # a long table says the same few things many times
def _words(words: TextRun | Badge, around: Direction, in_formula: bool = False) -> Markup:
    """Text with no Arabic in it takes no marks, so that it can be searched, sorted and copied."""
    if isinstance(words, Badge):
        return Markup(_tag("span", _words(words.words, around), "flag", words.kind))
    text, direction = words
    html = escape(held(text, direction) if ARABIC.search(text) else text, quote=False)
    is_apart = (in_formula or direction != around) and WORD.search(text)
    return Markup(_tag("bdi", html, "plain" * in_formula, dir=direction) if is_apart else html)


class TextWriter(NamedTuple):
    on_paper: bool

    def markup(self, inline: Inline | None, around: Direction, in_formula: bool = False) -> Markup:
        """`around` is the direction of what holds it. In a formula's cell, it is words that are marked out."""
        if isinstance(inline, _WORDS):
            return _words(inline, around, in_formula)
        return Markup("" if inline is None else self.inline(inline, around, in_formula=in_formula))

    def inline(self, inline: Inline, around: Direction, *, in_formula: bool = False) -> str:
        match inline:
            case TextRun() | Badge():
                return str(_words(inline, around, in_formula))
            case Passage():
                return self._passage(inline, around, in_formula)
            case Maths(node):
                html = self.formula(node)
                return html if in_formula else _tag("bdi", html, "maths", dir="ltr")
            case maths.MathNumber():
                return _tag("bdi", _number(inline), "unbroken", dir="ltr")
            case Ratio(value, kind) if kind:
                share = f'<span style="width:{100 * min(value or 0, 1):.0f}%"></span>'
                bar = "" if value is None else _tag("span", share, "gauge", kind)
                return _tag("bdi", plain_text(inline), "ratio", dir="ltr") + bar
        return self.inline(TextRun(plain_text(inline), "ltr"), around)

    def _passage(self, passage: Passage, around: Direction, in_formula: bool) -> str:
        first = passage.parts[0] if passage.parts else None
        if in_formula and passage.own_line and isinstance(first, TextRun):
            html = self.inline(passage._replace(style=None, own_line=False), first.direction)
            return _tag("div", html, "plain", passage.style, dir=first.direction)
        parts = []
        for part in passage.parts:
            html = self.inline(part, around, in_formula=in_formula)
            # Unless it is set apart, a name's digits would join the Arabic run beside it.
            text = part.text if isinstance(part, TextRun) and part.direction == around else ""
            is_apart = len(passage.parts) > 1 and ARABIC.search(text) and WORD.search(text)
            parts.append(_tag("bdi", html, dir=around) if is_apart else html)
        name = "a" if passage.link else "div" if passage.own_line else "span"
        anchor = "" if self.on_paper else passage.anchor
        if name == "span" and not (passage.style or anchor):
            return "".join(parts)
        return _tag(name, "".join(parts), passage.style, id=anchor, href=passage.link and f"#{passage.link}")

    def formula(self, node: maths.MathNode, upright: bool = False) -> str:
        """Letters are italic, unless they are marked or all is `upright` already."""
        match node:
            case str():
                return escape(node, quote=False)
            case maths.MathRow(parts):
                return "".join([self.formula(part, upright) for part in parts])
            case maths.MathSymbol():
                return self._symbol(node, upright)
            case maths.MathNumber(_, unit):
                return _upright(_number(node), bool(unit) and not upright)
            case TextRun():
                return _upright(self.inline(node, "ltr"), not upright)
            case maths.MathFraction(above, below):
                lower = f"<span>{self.formula(below, upright)}</span>"
                return f'<span class="frac">{self.formula(above, upright)}{lower}</span>'
            case maths.MathPower(base, exponent, is_tall):
                raised = self.formula(exponent, upright)
                if is_tall or raised not in ("2", "3"):
                    return self.formula(base, upright) + _tag("sup", raised, "high" * is_tall)
                return self.formula(base, upright) + raised.translate(_UNIT_SIGNS)
            case maths.MathRoot(inside):
                return f'<span class="root"><b>√</b>{self.formula(inside, upright)}</span>'
            case maths.MathBrackets(inside, pair, is_tall):
                brackets = pair.translate(_TALL) if is_tall else pair
                return brackets[0] + self.formula(inside, upright) + brackets[1]
            case maths.MathEquation(symbol, formula, numbers, result):
                sides = [self.formula(side) for side in (symbol, formula) if side]
                sides += [_tag("span", self.formula(numbers, True), "numbers")] if numbers else []
                return " =\u00a0".join([*sides, _tag("span", self.formula(result, True), "result")])

    def _symbol(self, symbol: maths.MathSymbol, upright: bool) -> str:
        letters, subscript, is_word, link = symbol
        html = _upright(escape(letters), is_word and not upright)
        if self.on_paper and not is_word and _LOWERED_BY_FONT.fullmatch(f"{letters[-1:]}_{subscript}"):
            return f"{html}_{subscript}"  # the font lowers it, faster than a box can
        html += f"<sub>{escape(subscript)}</sub>" if subscript else ""
        return f'<a href="#{escape(link)}">{html}</a>' if link and not self.on_paper else html


def _number(node: maths.MathNumber) -> str:
    size = node.number.copy_abs()
    if power := node.power_of_ten:
        html = f"{size.scaleb(-power):f}×10<sup>{str(power).replace('-', '−')}</sup>"
    else:
        html = f"{size:,f}".replace(",", _GAP) if size >= 10_000 else f"{size:f}"
    unit = "\u00a0" + escape(node.unit).translate(_UNIT_SIGNS) if node.unit else ""
    return "−" * (node.number < 0) + html + unit


def _upright(html: str, needs_mark: bool) -> str:
    return f'<span class="up">{html}</span>' if needs_mark else html
