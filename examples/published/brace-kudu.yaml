source: "KUDU (steelynx), a manual calculation of wind braces"
read: in_part
note:
  en: >-
    An engineer's own web page, not reviewed. It tears the angle's leg by (3.9), as a flat, so a bolt group stands
    for the leg. The steel's f_u and the hole were inferred, and the gusset is ours.
  ar: >-
    صفحة شخصية لمهندس، غير محكّمة. يحسب تمزق ساق الزاوية بالعلاقة (3.9) كصفيحة، فمثّلنا الساق بمجموعة براغٍ.
    استُنتجت متانة الفولاذ وقطر الثقب، وصفيحة الوصل من عندنا.
tolerance: 2 %
element:
  bolts: {size: M16, grade: 8.8, rows: 2, p_1: 80 mm, e_1: 40 mm, e_2: 35 mm}
variants:
  - name: brace
    element:
      type: gusset
      brace: {section: L 70x70x7, steel: &steel {f_y: 355 MPa, f_u: 470 MPa}}
      plate: {t: 12 mm, b: 300 mm, L_cr: 150 mm, steel: S275}
      cases: [{N_t_Ed: 56 kN}]
    figures:
      beta_leg: 0.63
      N_u_Rd: 194 kN
      F_v_Rd: 60.288 kN
      brace.F_b_end_Rd: 77.99 kN
  - name: "leg, both bolts"
    element: &leg {type: bolt_group, plates: [{t: 7 mm, steel: *steel}], cases: [{V_1_Ed: 120 kN}]}
    figures:
      V_eff_Rd:
        published: 170.3 kN
        right: 470 * (35 - 9) * 7 / 1.25 + 355 * (40 + 80 - 1.5 * 18) * 7 / sqrt(3)
        reason:
          en: >-
            It takes a shear area of 497 mm2, where its layout gives 651 mm2.
          ar: >-
            يأخذ المصدر مساحة قص 497 mm2، وتوزيع براغيه يعطي 651 mm2.
  - name: "leg, end bolt"
    element: {<<: *leg, bolts: {rows: 1}}
    figures:
      V_eff_Rd: 112.91 kN
