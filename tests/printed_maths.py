"""Reads the sheet's HTML back as a person with a calculator would, using pint and none of our own code."""

import html
import math
import re
from xml.etree import ElementTree

import pint

UNITS = pint.UnitRegistry()
_UNIT_NAMES = {"kNm": "kN*m", "t.m": "force_metric_ton*m", "t": "force_metric_ton", "kg": "force_kilogram"}
_NUMBER_WITH_UNIT = re.compile(
    r"([0-9.]+(?:e-?[0-9]+)?)(?:\u00a0((?:t\.m|[A-Za-z]+)?[²³⁴⁶]?(?:/[a-z]+[²³]?)?))?"
)
_SIGNS = str.maketrans(
    {"×": "*", "−": "-", "π": "pi", ";": ",", "（": "(", "）": ")", "√": "", "\u2009": " "}
)
_POWERS = str.maketrans({"²": "**2", "³": "**3", "⁴": "**4", "⁶": "**6"})


def worked_lines(page):
    """The substitution and the result of each step that shows both."""
    for cell in re.findall(r'<td class="maths" dir="ltr">.*?</td>', page, re.DOTALL):
        parts = {part.get("class"): part for part in ElementTree.fromstring(cell)}
        if "numbers" in parts:
            yield _linear(parts["numbers"]), _linear(parts["result"])


def _linear(element):
    kind, children = element.get("class"), list(element)
    above = children[:-1] if kind == "frac" else children
    text = (element.text or "") + "".join(_linear(child) + (child.tail or "") for child in above)
    if kind == "frac":
        return f"(({text})/({_linear(children[-1])}))"
    if kind == "root":
        return f"(({text})**(1/2))"
    return f"**({text})" if element.tag == "sup" else text


def evaluate(printed):
    text = html.unescape(printed).replace("\u202f", "").replace("\u2060", "").translate(_SIGNS)
    text = re.sub(r"([|｜])(.*?)\1", r"abs(\2)", text)
    text = re.sub(r"\*10\*\*\((-?[0-9]+)\)", r"e\1", text)

    def quantity(found):
        unit = re.sub(r"^(kNm|t\.m|t|kg)(?![a-z])", lambda name: _UNIT_NAMES[name[0]], found[2] or "")
        # No brackets are added: if the sheet leaves out a needed pair, the value comes out wrong.
        return f"{found[1]}*U('{re.sub('^/', '1/', unit).translate(_POWERS)}')" if unit else found[1]

    text = _NUMBER_WITH_UNIT.sub(quantity, text).translate(_POWERS).replace("\u00a0", " ")
    names = {"U": lambda name: 1 * UNITS.Unit(name), "pi": math.pi, "min": min, "max": max, "abs": abs}
    names |= {name: getattr(math, name) for name in ("sin", "cos", "acos", "exp", "tanh")}
    return UNITS.Quantity(1) * eval(text, {"__builtins__": {}}, names)  # the text is the sheet's own
