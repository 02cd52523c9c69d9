"""The keys of a bracing system and of a segment at a hinge."""

import codecheck


def bracing(case=None, **keys):
    case = {"name": "ULS", "delta_q": "12 mm", **(case or {"M_Ed": "360 kNm", "q_Ed": "-3 kN/m"})}
    return {"type": "bracing", "length": "24 m", "members": 5, "depth": "450 mm", "cases": [case], **keys}


def hinge(case=None, **keys):
    case = {"name": "ULS", "M_y_Ed": "760 kNm", **(case or {})}
    return {
        "type": "hinge_segment",
        "section": "IPE 500",
        "steel": "S355",
        "length": "1 m",
        "cases": [case],
        **keys,
    }


def moments(*ordinates):
    return [f"{ordinate} kNm" for ordinate in ordinates]


def left_out(keys, code):
    result = codecheck.check(codecheck.Design(code=code, elements=[{"id": "E", **keys}]))
    return " ".join(result.to_dict()["elements"][0]["not_checked"])
