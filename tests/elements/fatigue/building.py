"""Fatigue details for tests."""

import codecheck

DETAIL = {
    "id": "F",
    "type": "fatigue",
    "steel": "S355",
    "t": "10 mm",
    "access": "easy",
    "consequence": "fail_safe",
}


def design_of(case, code="SY2020", **keys):
    return {"code": code, "elements": [{**DETAIL, **keys, "cases": [{"name": "life", **case}]}]}


class Checked:
    def __init__(self, case, **keys):
        result = codecheck.check(codecheck.Design(**design_of(case, **keys)))
        self.element = result.to_dict()["elements"][0]
        (life,) = self.element["cases"]
        self.status, self.steps = self.element["status"], life["steps"]
        self.ratios = {check["id"]: check["utilisation"] for check in life["checks"]}

    def __getitem__(self, symbol):
        return next(step["value"] for step in self.steps if step["symbol"] == symbol)


def history(values, repeats, key="sigma"):
    return {"histories": [{key: [f"{value} MPa" for value in values], "repeats": repeats}]}
