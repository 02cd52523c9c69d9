"""The fillet welds of a connection."""

from codecheck.elements.shared.connections.assembly import Assembly, Inputs, Piece, flag, nested
from codecheck.engine import Calculation


def fillet(
    assembly: Assembly,
    joined: Calculation,
    base: Calculation | None,
    throat: float,
    inputs: Inputs,
    key: str = "weld",
    number: int | None = None,
    *,
    sized_as: str | None = None,
) -> Piece:
    """Between the part that is `joined` and its `base`, where the base's steel is known.

    `sized_as` is the component whose rule sets the throat, in place of the general one.
    """
    flags = {"two_steels": flag(base), "sized_apart": flag(sized_as)}
    scope = nested(joined, {"a_t": throat, "a_least": throat, **flags, **inputs}, key)
    scope.parts |= {"base": base} if base else {}
    return assembly.piece(key, scope, ["fillet", sized_as] if sized_as else ["fillet"], number=number)
