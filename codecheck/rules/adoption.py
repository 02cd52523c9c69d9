"""How one code takes another's rules by their ids, so that a formula that both have is written once."""

from typing import Literal, Self

from pydantic import Field, model_validator

from codecheck.errors import BadValue
from codecheck.rules.model import Reference
from codecheck.rules.symbol import Frozen
from codecheck.words import Words, message

ACTIONS = ("withdraw", "adopt", "borrow")


class Adoption(Frozen):
    """adopt: the code has the same rule under its own number. borrow: it has a gap, or delegates. withdraw: it has none."""

    action: Literal["adopt", "borrow", "withdraw"]
    rules: tuple[str, ...] = Field(min_length=1)
    equations: dict[str, str] = Field(default_factory=dict)  # theirs, and the code's own
    reason: Words | None = None
    reference: Reference
    file: str

    @model_validator(mode="after")
    def _is_explained(self) -> Self:
        if (self.action == "adopt") == (self.reason is not None):
            raise BadValue(message("rules.adoption_reason"))
        return self

    def cited(self, theirs: Reference) -> Reference:
        own = self.reference
        if theirs.under:  # no clause of theirs says it, so no clause of ours is cited for it
            place = own.place if self.action == "adopt" else theirs.under
            return theirs.model_copy(update={"under": place, "errata": own.errata})
        if self.action == "adopt":
            return own.model_copy(
                update={"equation": self.equations.get(theirs.equation or "", own.equation)}
            )
        return theirs.model_copy(update={"citation": self.reason, "errata": own.errata})
