"""Valid elements of any type, made by changing the keys of a starter or an example at random."""

import random
from collections import defaultdict
from functools import cache, reduce
from operator import getitem

from pydantic import ValidationError

import codecheck
from codecheck.catalogue import all_sections
from codecheck.elements import ELEMENT_TYPES
from codecheck.inputs.declarations import declarations_of
from codecheck.inputs.model import InputContext, InputModel
from tests.support import ROOT, STARTERS

CHANGES = 14
_KEPT = {"id", "type", "name", "given", "hand"}
_NAMES = {"steel": ["S235", "S275", "S355", "S460"], "grade": ["4.6", "5.8", "8.8", "10.9"]}
# For a key that is not yet stated, in N, mm and rad.
_SIZES = {"kN": 5e4, "kNm": 1e7, "kN/m": 5, "MPa": 100, "deg": 0.5, "": 0.7}


@cache
def _patterns():
    found = defaultdict(list)
    for path in [
        *sorted(ROOT.glob("examples/*.yaml")),
        *(STARTERS[name] for name in sorted((*ELEMENT_TYPES, "beam"))),
    ]:
        for element in codecheck.load(path).elements:
            if not element.given and not any(case.given for case in element.cases):
                found[element.type].append(element)
    return found


def random_design(kind, code, seed, changes=CHANGES):
    """None if the code takes no element like the one drawn."""
    chance = random.Random(f"{kind} {seed}")
    pattern = chance.choice(_patterns()[kind])
    pattern = pattern.with_only(chance.choice(pattern.cases)) if pattern.cases else pattern
    if (element := _valid(type(pattern), pattern.model_dump(exclude_none=True), code)) is None:
        return None
    for _ in range(changes):
        path, field, value = chance.choice(list(fields_of(element)))
        if (new := another_value(path[-1], field, value, chance)) is not None:
            element = with_key(element, path, new, code) or element
    return codecheck.Design(code=code, elements=[element])


def with_key(element, path, value, code):
    """The element with that key stated, or left out if the value is None. None if it is then not valid."""
    keys = element.model_dump(exclude_none=True)
    holder = reduce(getitem, path[:-1], keys)
    holder.pop(path[-1], None)
    holder |= {} if value is None else {path[-1]: value}
    return _valid(type(element), keys, code)


def _valid(model, keys, code):
    try:
        return model.model_validate(keys, context=InputContext(codecheck.load_registry(code)))
    except ValidationError:
        return None


def fields_of(model, path=()):
    for key, declared in declarations_of(type(model)).items():
        value = getattr(model, key)
        if isinstance(value, InputModel):
            yield from fields_of(value, (*path, key))
        elif isinstance(value, list):
            for index, item in enumerate(value):
                yield from fields_of(item, (*path, key, index)) if isinstance(item, InputModel) else ()
        elif key not in _KEPT:
            yield (*path, key), declared, value


def another_value(key, declared, value, chance):
    if declared.container:
        return None
    if quantity := declared.quantity:
        if quantity.whole:
            return chance.randint(1, 5)
        size = value or _SIZES.get(quantity.usual_unit) or 10 ** chance.uniform(0.5, 3.5)
        factor = chance.choice([0, -1, *[chance.lognormvariate(0, 0.4)] * 6, chance.lognormvariate(0, 2)])
        return quantity.written(size * factor) if isinstance(size, int | float) else None
    if key == "section" and isinstance(value, str):
        shape = next((s.shape for s in all_sections() if s.name == value), "I")
        return chance.choice([s.name for s in all_sections() if s.shape == shape])
    words = declared.choices or _NAMES.get(key) or [True, False] * declared.is_switch
    return chance.choice(words) if words else None
