source: "SCI P358 (2011), Table G.33 and column base example 4"
read: second_hand
note:
  en: >-
    The foundation is ours, and gives the guide's concentration factor of 1.5. The transcriber inferred the tube's
    wall.
  ar: >-
    الأساس من عندنا، ويعطي معامل التركيز 1.5 الوارد في الدليل. استنتج الناقل سماكة جدار الأنبوب.
tolerance: 0.5 %
design: {annex: UK}
element:
  type: column_base
  column: {section: CHS 273x5, steel: S355, finish: hot}
  plate: {steel: S275}
  concrete: {grout: 30 mm}
  weld: 6 mm
  cases: [{N_c_Ed: 9 kN}]
variants:
  - name: example 4
    element: {plate: {h: 400 mm, b: 400 mm, t: 20 mm}, concrete: {f_ck: 30 MPa, h: 600 mm, b: 600 mm, depth: 400 mm}}
    figures: {N_j_Rd: 1376 kN}
  - name: 400x20 C16
    element: {plate: {h: 400 mm, b: 400 mm, t: 20 mm}, concrete: {f_ck: 16 MPa, h: 600 mm, b: 600 mm, depth: 400 mm}}
    figures: {N_j_Rd: 991 kN}
  - name: 400x20 C20
    element: {plate: {h: 400 mm, b: 400 mm, t: 20 mm}, concrete: {f_ck: 20 MPa, h: 600 mm, b: 600 mm, depth: 400 mm}}
    figures: {N_j_Rd: 1110 kN}
  - name: 400x20 C25
    element: {plate: {h: 400 mm, b: 400 mm, t: 20 mm}, concrete: {f_ck: 25 MPa, h: 600 mm, b: 600 mm, depth: 400 mm}}
    figures: {N_j_Rd: 1250 kN}
  - name: 400x20 C30
    element: {plate: {h: 400 mm, b: 400 mm, t: 20 mm}, concrete: {f_ck: 30 MPa, h: 600 mm, b: 600 mm, depth: 400 mm}}
    figures: {N_j_Rd: 1380 kN}
  - name: 400x20 C35
    element: {plate: {h: 400 mm, b: 400 mm, t: 20 mm}, concrete: {f_ck: 35 MPa, h: 600 mm, b: 600 mm, depth: 400 mm}}
    figures: {N_j_Rd: 1490 kN}
  - name: 400x40 C16
    element: {plate: {h: 400 mm, b: 400 mm, t: 40 mm}, concrete: {f_ck: 16 MPa, h: 600 mm, b: 600 mm, depth: 400 mm}}
    figures: {N_j_Rd: 1430 kN}
  - name: 400x40 C20
    element: {plate: {h: 400 mm, b: 400 mm, t: 40 mm}, concrete: {f_ck: 20 MPa, h: 600 mm, b: 600 mm, depth: 400 mm}}
    figures: {N_j_Rd: 1740 kN}
  - name: 400x40 C25
    element: {plate: {h: 400 mm, b: 400 mm, t: 40 mm}, concrete: {f_ck: 25 MPa, h: 600 mm, b: 600 mm, depth: 400 mm}}
    figures: {N_j_Rd: 2090 kN}
  - name: 400x40 C30
    element: {plate: {h: 400 mm, b: 400 mm, t: 40 mm}, concrete: {f_ck: 30 MPa, h: 600 mm, b: 600 mm, depth: 400 mm}}
    figures: {N_j_Rd: 2400 kN}
  - name: 400x40 C35
    element: {plate: {h: 400 mm, b: 400 mm, t: 40 mm}, concrete: {f_ck: 35 MPa, h: 600 mm, b: 600 mm, depth: 400 mm}}
    figures: {N_j_Rd: 2690 kN}
  - name: 500x50 C16
    element: {plate: {h: 500 mm, b: 500 mm, t: 50 mm}, concrete: {f_ck: 16 MPa, h: 750 mm, b: 750 mm, depth: 500 mm}}
    figures: {N_j_Rd: 2100 kN}
  - name: 500x50 C20
    element: {plate: {h: 500 mm, b: 500 mm, t: 50 mm}, concrete: {f_ck: 20 MPa, h: 750 mm, b: 750 mm, depth: 500 mm}}
    figures: {N_j_Rd: 2500 kN}
  - name: 500x50 C25
    element: {plate: {h: 500 mm, b: 500 mm, t: 50 mm}, concrete: {f_ck: 25 MPa, h: 750 mm, b: 750 mm, depth: 500 mm}}
    figures: {N_j_Rd: 2930 kN}
  - name: 500x50 C30
    element: {plate: {h: 500 mm, b: 500 mm, t: 50 mm}, concrete: {f_ck: 30 MPa, h: 750 mm, b: 750 mm, depth: 500 mm}}
    figures: {N_j_Rd: 3270 kN}
  - name: 500x50 C35
    element: {plate: {h: 500 mm, b: 500 mm, t: 50 mm}, concrete: {f_ck: 35 MPa, h: 750 mm, b: 750 mm, depth: 500 mm}}
    figures: {N_j_Rd: 3540 kN}
  - name: 700x70 C16
    element: {plate: {h: 700 mm, b: 700 mm, t: 70 mm}, concrete: {f_ck: 16 MPa, h: 1050 mm, b: 1050 mm, depth: 700 mm}}
    figures: {N_j_Rd: 3420 kN}
  - name: 700x70 C20
    element: {plate: {h: 700 mm, b: 700 mm, t: 70 mm}, concrete: {f_ck: 20 MPa, h: 1050 mm, b: 1050 mm, depth: 700 mm}}
    figures: {N_j_Rd: 3750 kN}
  - name: 700x70 C25
    element: {plate: {h: 700 mm, b: 700 mm, t: 70 mm}, concrete: {f_ck: 25 MPa, h: 1050 mm, b: 1050 mm, depth: 700 mm}}
    figures: {N_j_Rd: 4130 kN}
  - name: 700x70 C30
    element: {plate: {h: 700 mm, b: 700 mm, t: 70 mm}, concrete: {f_ck: 30 MPa, h: 1050 mm, b: 1050 mm, depth: 700 mm}}
    figures: {N_j_Rd: 4490 kN}
  - name: 700x70 C35
    element: {plate: {h: 700 mm, b: 700 mm, t: 70 mm}, concrete: {f_ck: 35 MPa, h: 1050 mm, b: 1050 mm, depth: 700 mm}}
    figures: {N_j_Rd: 4830 kN}
