source: "Alrayes, MSc thesis, Damascus University (2013), joints FS0 and FS1"
read: original
note:
  en: >-
    The flange's weld is not printed: 8 mm gives its b_eff_c_wc. It rounds the column's area to 5400 mm2. Its Table
    6.4, of 16 stiffened joints, is left out: it follows neither from its own springs nor from codecheck's, and
    there is no separately worked value to meet.
  ar: >-
    سماكة لحام الجناح غير مطبوعة، وقد استنتجناها من عرضه الفعال. يدوّر المصدر مساحة العمود إلى 5400 mm2. استُبعد
    جدوله 6.4 الخاص بالعقد المدعمة، فهو لا ينتج من نوابضه ولا من نوابض البرنامج، وليس له قيم محسوبة حساباً مستقلاً.
tolerance: 2 %
design: {parameters: {gamma_M0: 1.1, gamma_M1: 1.1, gamma_M2: 1.2}}
element:
  type: end_plate_joint
  beam: {section: IPE 240, steel: S275, span: 6 m}
  column: {section: HEB 160, steel: S275, continuous: false}
  plate: {b: 160 mm, t: 22 mm, above: 70 mm, below: 50 mm, steel: {f_y: 355 MPa, f_u: 510 MPa}}
  bolts: {size: M20, grade: 10.9, gauge: 90 mm, tension_rows: [-30 mm, 50 mm], shear_rows: [190 mm]}
  welds: {flange: 8 mm, web: 5 mm}
  frame: braced
  cases: [{M_Ed: 50 kNm}]
variants:
  - name: FS0
    figures:
      column.A_vc: 1734 mm2
      V_wp_Rd: 225.25 kN
      b_eff_c_wc: 216.42 mm
      F_c_wc_Rd: 285.64 kN
      F_t_Rd: 183.75 kN
      column 1.l_eff_1: 119.875 mm
      column 1.F_T_1_Rd: 174.64 kN
      column 1.F_web_Rd: 202.58 kN
      column.F_T_1_Rd: 232.74 kN
      row 2.F_t_wc_Rd: 244.42 kN
      F_c_fb_Rd: 398.56 kN
      M_j_Rd: 55.64 kNm
      column 1.F_T_3_Rd:
        published: 347.5 kN
        right: 2 * 0.9 * 1000 * 245 / 1.2
        reason:
          en: >-
            A slip: two of its bolts of 183.75 kN carry 367.5 kN.
          ar: >-
            خطأ حسابي، فمقاومة برغيين من براغيه 367.5 kN.
      column 1.F_T_2_Rd:
        published: 229.6 kN
        right: (2 * 119.875 * 13**2 * 275 / 4 / 1.1 + 35 * 367500) / (29 + 35)
        reason:
          en: >-
            It carries forward the slip in the two bolts.
          ar: >-
            ينتقل إليها الخطأ في مقاومة البرغيين.
      column 1-2.F_T_3_Rd:
        published: 347.5 kN
        right: 4 * 0.9 * 1000 * 245 / 1.2
        reason:
          en: >-
            It counts two bolts for the group of four.
          ar: >-
            يعدّ المصدر برغيين لمجموعة من أربعة.
      z_eq:
        published: 243.036 mm
        within: 2 %
        right: (338.95 * 265**2 + 379.03 * 185**2) / (338.95 * 265 + 379.03 * 185)
        reason:
          en: >-
            A slip in its equation 3.23, worked again here. Its rows' stiffnesses also differ a little from those of
            Table 6.11.
          ar: >-
            خطأ حسابي في علاقته 3.23، وقد أعدنا حسابها هنا. وتختلف صلابات صفوفه قليلاً عن صلابات الجدول 6.11.
      S_j_ini:
        published: 16.912 kNm/mrad
        where:
          k_10: 1.6 * 245 / (22 + 13 + 2 * 3 + (12.5 + 18) / 2)
          k_r1: 1 / (104 / (0.7 * 80 * 8) + 29**3 / (0.9 * 80 * 13**3) + 20.95**3 / (0.9 * 80 * 22**3) + 1 / k_10)
          k_r2: 1 / (104 / (0.7 * 119.9 * 8) + 29**3 / (0.9 * 119.9 * 13**3) + 36.24**3 / (0.9 * 206.7 * 22**3) + 1 / k_10)
          z: (k_r1 * 265**2 + k_r2 * 185**2) / (k_r1 * 265 + k_r2 * 185)
        right: 210000 * z**2 / (z / (0.38 * 1759) + 104 / (0.7 * 216.42 * 8) + z / (k_r1 * 265 + k_r2 * 185))
        reason:
          en: >-
            It carries forward the slip in z_eq: its own springs give 15.22 kNm/mrad. It also takes the pitch as row
            2's length in the group, where Table 6.4 gives 119.9 mm, and other lengths for the bolts and the plate's
            outer row. The working is by Table 6.11.
          ar: >-
            ينتقل إليها الخطأ في ذراع العزم، فنوابضه نفسها تعطي 15.22 kNm/mrad. ويأخذ التباعد طولاً فعالاً للصف
            الثاني في المجموعة، والجدول 6.4 يعطي 119.9 mm، ويأخذ أطوالاً أخرى للبراغي ولصف الصفيحة الخارجي. والحساب
            هنا وفق الجدول 6.11.
  - name: "FS0, span 3 m"
    element: {beam: {span: 3 m}}
    figures:
      S_pinned:
        published: 13.6 kNm/mrad
        right: 0.5 * 210000 * 3892e4 / 3000
        reason:
          en: >-
            The decimal point has slipped: its digits are those of a span of 3 m.
          ar: >-
            انزاحت الفاصلة العشرية، فأرقامه هي أرقام مجاز طوله 3 m.
  - name: FS0, Table 5.3
    element:
      research:
        own_springs:
          - {component: column_flange, h: 265 mm, F_e: 128.2 kN, F_u: 200.45 kN, K_e: 1362 kN/mm, K_p: 31.13 kN/mm}
          - {component: column_flange, h: 185 mm, F_e: 128.2 kN, F_u: 200.45 kN, K_e: 1362 kN/mm, K_p: 31.13 kN/mm}
          - {component: column_web, h: 265 mm, F_e: 162.2 kN, F_u: 253.6 kN, K_e: 903 kN/mm, K_p: 20.6 kN/mm}
          - {component: column_web, h: 185 mm, F_e: 162.2 kN, F_u: 253.6 kN, K_e: 903 kN/mm, K_p: 20.6 kN/mm}
          - {component: bolts, h: 265 mm, F_e: 441 kN, F_u: 441 kN, K_e: 1402.38 kN/mm}
          - {component: bolts, h: 185 mm, F_e: 441 kN, F_u: 441 kN, K_e: 1402.38 kN/mm}
          - {component: plate, h: 265 mm, F_e: 306.41 kN, F_u: 343.92 kN, K_e: 2515.59 kN/mm, K_p: 50.91 kN/mm}
          - {component: plate, h: 185 mm, F_e: 441 kN, F_u: 441 kN, K_e: 11681.63 kN/mm}
          - {component: panel, F_e: 247.77 kN, F_u: 387.4 kN, K_e: 614.71 kN/mm, K_p: 12.17 kN/mm}
          - {component: web_compression, F_e: 314.25 kN, F_u: 491.37 kN, K_e: 2447.29 kN/mm, K_p: 48.45 kN/mm}
    figures:
      S_springs: 15.63 kNm/mrad
      M_u: 78.3 kNm
      phi_u: 50.0 mrad
  - name: FS1
    element: {research: {channels: {t_f: 6 mm, t_w: 6 mm, b: 60 mm, m: 25 mm, C: 150 mm, steel: S275}}}
    figures:
      F_A: 328.34 kN
      F_B: 319.24 kN
      F_A_u: 513.4 kN
      F_cwt: 326.4 kN
      K_cfb: 6715.363 kN/mm
      K_cwt: 2682.86 kN/mm
      A_v_ch:
        published: 3165.4 mm2
        right: 1759 + 2 * 160 / 254 * 6 * 122
        reason:
          en: >-
            The print does not follow from its own equation, worked again here with the column's unrounded area.
          ar: >-
            لا تنتج القيمة المطبوعة من علاقته نفسها، وقد أعدنا حسابها هنا بمساحة العمود دون تدوير.
      T_panel:
        published: 310.36 kN
        right: 275 / sqrt(3) * (1759 + 2 * 160 / 254 * 6 * 122)
        reason:
          en: >-
            The print does not follow from its own equation 4.27, worked again here with the column's unrounded
            area.
          ar: >-
            لا تنتج القيمة المطبوعة من علاقته 4.27، وقد أعدنا حسابها هنا بمساحة العمود دون تدوير.
