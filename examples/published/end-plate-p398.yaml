source: "SCI P398 (2013), example C.1"
read: second_hand
note:
  en: >-
    The span, the forces and the place of the lowest row are ours. Its force in row 3 is a difference of rounded
    numbers.
  ar: >-
    المجاز والقوى وموضع الصف السفلي من عندنا. قوة الصف الثالث فيه فرق بين أعداد مدوّرة.
tolerance: 2 %
design: {annex: UK}
element:
  type: end_plate_joint
  beam: {section: UB 533x210x92, steel: S275, span: 8 m}
  column: {section: UC 254x254x107, steel: S275, continuous: true}
  plate: {b: 250 mm, t: 25 mm, above: 90 mm, below: 40 mm, steel: S275}
  bolts: {size: M24, grade: 8.8, gauge: 100 mm, tension_rows: [-40 mm, 60 mm, 150 mm], shear_rows: [473 mm]}
  welds: {flange: 8.485 mm, web: 5.657 mm, bottom_flange: 5.657 mm}
  t_stub_method: 2
  given: {beta: 0}
  cases: [{M_Ed: 380 kNm, V_Ed: 300 kN}]
variants:
  - figures:
      F_t_Rd: 203 kN
      column.m_T: 33.4 mm
      column.l_eff_cp: 210 mm
      column.l_eff_nc: 233 mm
      column.F_T_1_Rd: 898 kN
      column 1.F_T_2_Rd: 398 kN
      column 1.F_T_3_Rd: 406 kN
      column 1-2.F_T_Rd: 697 kN
      column 1-3.F_T_Rd: 988 kN
      column 2-3.F_T_Rd: 691 kN
      plate 1.l_eff_cp: 191 mm
      plate 1.l_eff_nc: 125 mm
      plate 1.F_T_1_Rd: 901 kN
      plate 1.F_T_2_Rd: 377 kN
      plate 2.l_eff_cp: 243 mm
      end plate.l_eff_nc: 248 mm
      b_eff_c_wc: 248 mm
      F_c_wc_Rd: 841 kN
      row 1.F_tr_Rd: 377 kN
      row 2.F_tr_Rd: 320 kN
      row 3.F_tr_Rd: 144 kN
      M_j_Rd: 416 kNm
      V_bolts_Rd: 500 kN
      plate 2.l_eff_nc:
        published: 290 mm
        within: 0.5 %
        right: 290 * 7.34 / 7.5
        reason:
          en: >-
            It reads alpha from the chart as 7.5, where its Appendix G gives 7.34.
          ar: >-
            يقرأ المصدر alpha من المخطط 7.5، وملحقه G يعطي 7.34.
      plate 2-3.l_eff_nc:
        published: 379 mm
        within: 0.5 %
        right: 379 - 290 * (1 - 7.34 / 7.5)
        reason:
          en: >-
            It reads alpha from the chart as 7.5, where its Appendix G gives 7.34.
          ar: >-
            يقرأ المصدر alpha من المخطط 7.5، وملحقه G يعطي 7.34.
      row 1.F_t_wc_Rd:
        published: 790 kN
        right: 2 * pi * 33.44 * 12.8 * 265
        reason:
          en: >-
            It takes the web over the flange's longer length, 233 mm. codecheck takes the shorter, 210 mm, which is
            on the safe side. Neither governs.
          ar: >-
            يأخذ المصدر الجسد على الطول الفعال الأكبر للجناح، وهو 233 mm. ويأخذ البرنامج الأصغر، وهو 210 mm، إلى
            جانب الأمان. ولا يحكم أي منهما.
