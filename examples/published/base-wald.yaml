source: "F. Wald, Bolts, welds, column base, JRC workshop, Brussels 2014, the simple base plate"
read: second_hand
note:
  en: >-
    It rounds f_jd to 13.3 MPa.
  ar: >-
    يدوّر المصدر f_jd إلى 13.3 MPa.
tolerance: 0.5 %
element:
  type: column_base
  column: {section: HEB 200, steel: S235}
  plate: {h: 340 mm, b: 340 mm, t: 18 mm, steel: S235}
  concrete: {f_ck: 12 MPa, grout: 30 mm, h: 850 mm, b: 850 mm, depth: 900 mm}
  weld: 6 mm
  cases: [{N_c_Ed: 800 kN}]
variants:
  - figures:
      f_jd: 13.3 MPa
      c_base: 43.7 mm
      A_base: 66722 mm2
      N_j_Rd: 887 kN
