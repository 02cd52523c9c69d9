source: "SCI P398 (2013), example D.1"
read: second_hand
note:
  en: >-
    From the comments of one program's tests, which do not always tell the book's figures from the program's.
    Distances are from the splice's centre line, so the gap is ours.
  ar: >-
    منقول من تعليقات اختبارات برنامج واحد، وهي لا تميز دائماً قيم الكتاب من قيم ذلك البرنامج. الأبعاد مقيسة من محور
    الوصلة، فالفجوة من عندنا.
tolerance: 2 %
design: {annex: UK}
element:
  type: splice
  member: {section: UB 457x191x67, steel: S275}
  gap: 0 mm
  flange_bolts: {size: M20, grade: 8.8, category: B, surface: A, rows: 3, p_1: 80 mm, p_2: 120 mm, e_1: 60 mm}
  flange_cover: {t: 12 mm, b: 180 mm, steel: S275}
  web_bolts: {size: M20, grade: 8.8, category: B, surface: A, rows: 3, columns: 2, p_1: 120 mm, p_2: 85 mm, e_1: 50 mm, e_2: 70 mm}
  web_covers: {t: 10 mm, steel: S275}
  cases:
    - &service {M_Ed: 133 kNm, V_Ed: 100 kN, N_c_Ed: 100 kN, serviceability: true}
    - &ultimate {M_Ed: 200 kNm, V_Ed: 150 kN, N_c_Ed: 150 kN}
variants:
  - name: ultimate
    figures:
      k_web_M: 0.189
      k_web_N: 0.426
      flange_bolts.F_f_N: 43 kN
      flange_bolts.F_f_Ed: 411 kN
      F_v_Rd: 94.1 kN
      cover.N_u_Rd: 547 kN
      cover.chi_plate: 0.98
      web_bolts.F_v_Ed: 121 kN
      cover.F_Rd_block:
        published: 1020 kN
        right: 410 * 2 * (30 - 11) * 12 / 1.1 + 275 * 2 * (60 + 2 * 80 - 2.5 * 22) * 12 / sqrt(3)
        reason:
          en: >-
            The transcriber reports that it counts four rows of bolts, where the plate has three.
          ar: >-
            يذكر الناقل أن المصدر يعدّ أربعة صفوف من البراغي، وفي الصفيحة ثلاثة.
  - name: in service
    element: {cases: [*ultimate, *service]}
    figures:
      flange_bolts.F_f_Ed: 274 kN
      web_bolts.F_v_Ed: 81 kN
