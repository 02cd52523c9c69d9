"""The fillet welds of a connection."""

from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.scopes import Inputs, geometry, inner_scope, yes_if
from codecheck.engine import Calculation


def fillets_on(thickness: float, base: float | None = None, sides: int = 2) -> Inputs:
    """The inputs for a part that is welded on so many `sides`, to a `base` of that thickness."""
    return {"t_joined": thickness, "t_thinner": base and min(thickness, base), **geometry(n_sides=sides)}


def fillet(
    checker: ConnectionChecker,
    joined: Calculation,
    base: Calculation | None,
    throat: float,
    inputs: Inputs,
    key: str = "weld",
    number: int | None = None,
    *,
    sized_as: str | None = None,
) -> PartChecks:
    """Between the part that is `joined` and its `base`, where the base's steel is known.

    `sized_as` is the component whose rule sets the throat, in place of the general one.
    """
    switches = {"two_steels": yes_if(base), "sized_apart": yes_if(sized_as)}
    scope = inner_scope(joined, {"a_t": throat, "a_least": throat, **switches, **inputs}, key)
    scope.parts |= {"base": base} if base else {}
    return checker.part_checks(key, scope, ["fillet", sized_as] if sized_as else ["fillet"], number=number)
