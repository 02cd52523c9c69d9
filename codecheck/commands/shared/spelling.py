"""Which symbol a name means in one element."""

from codecheck.elements.shared.runs import ElementRun
from codecheck.rules.spelling import Spellings, spellings_of


def spellings_for(element: ElementRun) -> Spellings:
    """Connections reuse letters, so a name means first what it does in this one's working."""
    spellings = spellings_of(element.registry)
    if not element.kind.components:
        return spellings
    return spellings.narrowed(step.symbol for case in element.cases for step in case.steps)
