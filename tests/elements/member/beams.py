"""Beams with their actions, and one element's result over all its cases."""

import codecheck

E, G = 210e3, 81e3


def one_element(keys, annex="recommended"):
    return codecheck.Design(annex=annex, elements=[{"id": "E", **keys}])


class Run:
    """One element's result, over all its cases and parts."""

    def __init__(self, keys, annex="recommended"):
        self.result = codecheck.check(one_element(keys, annex))
        element = self.result.to_dict()["elements"][0]
        self.status, self.cases = element["status"], element["cases"]
        self.steps = [step for case in self.cases for step in case["steps"]]
        self.checks = [check for case in self.cases for check in case["checks"]]
        self.reasons = " ".join(check.get("reason") or "" for check in self.checks)

    def values(self, symbol, scope=None):
        return [s["value"] for s in self.steps if s["symbol"] == symbol and scope in (None, s.get("scope"))]

    def __getitem__(self, symbol):
        return max(self.values(symbol))

    def ratio(self, check, scope=None):
        return max(
            c["utilisation"] for c in self.checks if c["id"] == check and scope in (None, c.get("scope"))
        )


def beam(*actions, **keys):
    usual = {"section": "IPE 400", "steel": "S275", "length": "6 m", "supports": "simple"}
    return {"type": "member", **usual, "deflection_limit": "L/250", "actions": list(actions), **keys}


def action(kind, *loads, **keys):
    return {"name": kind, "kind": kind, "loads": list(loads), **keys}


def udl(size):
    return {"w": f"{size} kN/m"}


def point(size, at, **keys):
    return {"P": f"{size} kN", "at": f"{at} m", **keys}
