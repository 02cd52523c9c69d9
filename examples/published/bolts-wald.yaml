source: "F. Wald, Bolts, welds, column base, JRC workshop, Brussels 2014"
read: second_hand
note:
  en: >-
    In tying, two bolts with the net length of his three between them stand for those: of three, a pair would tear
    out first.
  ar: >-
    في حالة الربط يمثّل براغيه الثلاثة برغيان بينهما الطول الصافي نفسه، إذ يتمزق من الثلاثة زوج أولاً.
tolerance: 2 %
element:
  type: bolt_group
  bolts: {size: M20, grade: 8.8, rows: 3, columns: 1, p_1: 70 mm}
  plates: [{t: 7.1 mm, steel: S235}]
  cases: [{V_1_Ed: 120 kN}]
variants:
  - name: double shear
    element: {bolts: {grade: 5.6, e_1: 40 mm, e_2: 35 mm}, plates: [{t: 8 mm, steel: S235}, {t: 10 mm, steel: S235, count: 2}]}
    figures:
      F_v_b_Rd: 117.6 kN
      plate 1.F_b_inner_Rd: 93.4 kN
      plate 1.F_b_end_Rd:
        published: 87.3 kN
        right: 2.5 * 40 / 66 * 360 * 20 * 8 / 1.25
        reason:
          en: >-
            The print is for a plate of 10 mm, where the example has 8 mm.
          ar: >-
            القيمة المطبوعة لصفيحة سماكتها 10 mm، وسماكتها في المثال 8 mm.
  - name: web in shear
    element: {bolts: {e_1: 80 mm, e_2: 50 mm}, cases: [{V_1_Ed: 100 kN, M_Ed: 5 kNm}]}
    figures:
      plate 1.V_eff_Rd: 199 kN
  - name: web in tying
    design: {parameters: {gamma_M2: 1.1}}
    element: {bolts: {rows: 1, columns: 2, p_2: 118 mm, e_1: 50 mm, e_2: 200 mm}}
    figures:
      V_eff_Rd: 298 kN
