"""What the commands that only look something up have in common."""

from typing import ClassVar

from codecheck.engine import Status


class Lookup:
    status: ClassVar[Status] = Status.PASS  # it judges nothing
