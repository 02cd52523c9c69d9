"""Small tables of members and forces."""

import json

MEMBERS = "id,section,steel,length [m],ltb_method\nجائز 1,IPE 330,S235,5.7,general\nC1,HEB 200,S275,5,\n"
FORCES = """\
member,case,station [m],N [kN],V_z [kN],M_y [kNm]
جائز 1,ULS,0,0,63.5,0
جائز 1,ULS,1.425,0,31.75,67.86
جائز 1,ULS,2.85,0,0,90.48
جائز 1,ULS,4.275,0,-31.75,67.86
جائز 1,ULS,5.7,0,-63.5,0
C1,ULS,0,-900,0,0
C1,ULS,5,-897.5,0,0
"""
N_B_RD = 998.3  # kN: HEB 200, S275, 5 m, curve c


def parsed(ran):
    ran.data = json.loads(ran.out) if ran.out else None
    ran.elements = {element["id"]: element for element in ran.data["elements"]} if ran.data else {}
    return ran


ONE_COLUMN = "id,section,steel,length [m]\nC1,HEB 200,S275,5\n"
