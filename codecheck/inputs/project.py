"""What a design says of its project."""

from collections.abc import Iterator, Mapping
from typing import Any

from codecheck.errors import InputError, cause_of
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Text
from codecheck.inputs.logo import read_logo
from codecheck.inputs.model import InputContext, InputModel


class Project(InputModel):
    """The title block."""

    title: Text = ""
    number: Text = ""
    engineer: Text = ""
    checker: Text = ""
    date: Text = ""
    revision: Text = ""
    logo: Text = ""

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        logo = raw.get("logo")
        if context.source and isinstance(logo, str) and logo.strip():
            try:
                read_logo(context.source.folder / logo.strip())
            except InputError as error:
                yield ("logo",), cause_of(error)
