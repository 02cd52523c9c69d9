"""An element of any type, checked under SY2020."""

import codecheck
from tests.elements.member.beams import Run


class Syrian(Run):
    def __init__(self, keys, code="SY2020", **top):
        self.result = codecheck.check(codecheck.Design(code=code, **top, elements=[{"id": "E", **keys}]))
        data = self.result.to_dict()
        self.status, self.cases = data["elements"][0]["status"], data["elements"][0]["cases"]
        self.steps = [step for case in self.cases for step in case["steps"]]
        self.checks = [check for case in self.cases for check in case["checks"]]
        self.reasons = " ".join(check.get("reason") or "" for check in self.checks)
        self.errata = {erratum["id"] for erratum in data.get("errata", [])}
