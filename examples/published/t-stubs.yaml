source: "IDEA StatiCa, verification of T-stubs, the component method's column"
read: second_hand
note:
  en: >-
    It keeps f_y at 235 MPa above 40 mm too. There is one transcription only, whose author may have fitted the
    welds' throats.
  ar: >-
    يبقي المصدر إجهاد الخضوع 235 MPa للسماكات الكبيرة أيضاً. له نقل واحد فقط، وربما اختار ناقله سماكات اللحام لتوافق
    النتائج.
tolerance: 2 %
element:
  type: t_stub
  tee: {b: 300 mm, t_w: 20 mm, steel: {f_y: 235 MPa, f_u: 360 MPa}}
  bolts: {rows: 1}
  t_stub_method: 2
  prying: assumed
  cases: [{N_t_Ed: 50 kN}]
variants:
  - name: 1
    element: {tee: {t: 10 mm}, weld: 10 mm, bolts: {size: M24, grade: 8.8, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 44 kN}
  - name: 2
    element: {tee: {t: 12 mm}, weld: 10 mm, bolts: {size: M24, grade: 8.8, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 63 kN}
  - name: 3
    element: {tee: {t: 15 mm}, weld: 10 mm, bolts: {size: M24, grade: 8.8, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 98 kN}
  - name: 4
    element: {tee: {t: 20 mm}, weld: 10 mm, bolts: {size: M24, grade: 8.8, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 174 kN}
  - name: 5
    element: {tee: {t: 25 mm}, weld: 13.5 mm, bolts: {size: M24, grade: 8.8, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 279 kN}
  - name: 6
    element: {tee: {t: 30 mm}, weld: 13.5 mm, bolts: {size: M24, grade: 8.8, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 305 kN}
  - name: 7
    element: {tee: {t: 35 mm}, weld: 13.5 mm, bolts: {size: M24, grade: 8.8, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 335 kN}
  - name: 8
    element: {tee: {t: 40 mm}, weld: 13.5 mm, bolts: {size: M24, grade: 8.8, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 371 kN}
  - name: 9
    element: {tee: {t: 45 mm}, weld: 13.5 mm, bolts: {size: M24, grade: 8.8, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 407 kN}
  - name: 10
    element: {tee: {t: 50 mm}, weld: 13.5 mm, bolts: {size: M24, grade: 8.8, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 407 kN}
  - name: 11
    element: {tee: {t: 25 mm}, weld: 10 mm, bolts: {size: M16, grade: 8.8, p_2: 165 mm, e_1: 50 mm}}
    figures: {F_T_Rd: 152 kN}
  - name: 12
    element: {tee: {t: 25 mm}, weld: 10 mm, bolts: {size: M20, grade: 8.8, p_2: 165 mm, e_1: 50 mm}}
    figures: {F_T_Rd: 205 kN}
  - name: 13
    element: {tee: {t: 25 mm}, weld: 10 mm, bolts: {size: M24, grade: 8.8, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 270 kN}
  - name: 14
    element: {tee: {t: 25 mm}, weld: 10 mm, bolts: {size: M24, grade: 4.8, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 164 kN}
  - name: 15
    element: {tee: {t: 25 mm}, weld: 10 mm, bolts: {size: M24, grade: 5.8, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 190 kN}
  - name: 16
    element: {tee: {t: 25 mm}, weld: 10 mm, bolts: {size: M24, grade: 6.8, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 217 kN}
  - name: 17
    element: {tee: {t: 25 mm}, weld: 10 mm, bolts: {size: M24, grade: 10.9, p_2: 165 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 273 kN}
  - name: 18
    element: {tee: {t: 20 mm}, weld: 7 mm, bolts: {size: M24, grade: 8.8, p_2: 110 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 282 kN}
  - name: 19
    element: {tee: {t: 20 mm}, weld: 7 mm, bolts: {size: M24, grade: 8.8, p_2: 150 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 188 kN}
  - name: 20
    element: {tee: {t: 20 mm}, weld: 7 mm, bolts: {size: M24, grade: 8.8, p_2: 200 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 129 kN}
  - name: 21
    element: {tee: {t: 20 mm}, weld: 7 mm, bolts: {size: M24, grade: 8.8, p_2: 240 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 107 kN}
  - name: 22
    element: {tee: {t: 20 mm}, weld: 7 mm, bolts: {size: M24, grade: 10.9, p_2: 110 mm, e_1: 50 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 314 kN}
  - name: 23
    element: {tee: {t: 20 mm}, weld: 7 mm, bolts: {size: M24, grade: 10.9, p_2: 110 mm, e_1: 125 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 423 kN}
  - name: 24
    element: {tee: {t: 20 mm}, weld: 7 mm, bolts: {size: M24, grade: 10.9, p_2: 110 mm, e_1: 150 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 433 kN}
  - name: 25
    element: {tee: {t: 20 mm}, weld: 7 mm, bolts: {size: M24, grade: 10.9, p_2: 110 mm, e_1: 200 mm, d_w: 41.6 mm}}
    figures: {F_T_Rd: 433 kN}
