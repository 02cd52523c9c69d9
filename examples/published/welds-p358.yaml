source: "SCI P358, Table G.37"
read: second_hand
note:
  en: >-
    Strengths of a fillet's throat. The two welds and their force, which give 100 MPa, are ours.
  ar: >-
    مقاومات عنق اللحام الزاوي. اللحامان وقوتهما من عندنا، ويعطيان إجهاداً قدره 100 MPa.
tolerance: 0 %
checks_read_as: 100 MPa / x
design: {annex: UK}
element:
  type: weld_group
  t: 10 mm
  a: 5 mm
  lines: [{start: [-5 mm, 0 mm], end: [-5 mm, 200 mm]}, {start: [5 mm, 0 mm], end: [5 mm, 200 mm]}]
variants:
  - {name: S275 along, element: {steel: S275, cases: [{V_z_Ed: 200 kN}]}, figures: {weld_stress: 223 MPa}}
  - {name: S275 across, element: {steel: S275, cases: [{N_Ed: 200 kN}]}, figures: {weld_stress: 273 MPa}}
  - {name: S355 along, element: {steel: S355, cases: [{V_z_Ed: 200 kN}]}, figures: {weld_stress: 241 MPa}}
  - {name: S355 across, element: {steel: S355, cases: [{N_Ed: 200 kN}]}, figures: {weld_stress: 295 MPa}}
