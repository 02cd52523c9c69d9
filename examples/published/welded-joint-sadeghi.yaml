source: "Sadeghi, Sohrabi and Kazemi, paper on the advanced component method (in Persian), the welded joint"
read: original
note:
  en: >-
    Neither of its figures is reproduced, so the evidence here is the separate working alone.
  ar: >-
    لم نحصل على أي من قيمتيه، فالدليل هنا هو الحساب المستقل وحده.
tolerance: 2 %
design: {parameters: {gamma_M0: 1.05}}
element:
  type: welded_joint
  beam: {section: IPE 450, steel: S275, span: 8 m}
  column: {section: HEB 240, steel: S275, continuous: true}
  welds: {flange: 9 mm, web: 5 mm}
  cases: [{M_Ed: 180 kNm}]
variants:
  - figures:
      M_j_Rd:
        published: 205.67 kNm
        right: 0.9 * 275 * 3323 / (sqrt(3) * 1.05) * (450 - 14.6)
        reason:
          en: >-
            It leaves out the web panel in shear, which governs. The column's web alone gives 205.9 kNm.
          ar: >-
            يهمل المصدر قص لوح الجسد، وهو الحاكم. جسد العمود وحده يعطي 205.9 kNm.
      S_j_ini:
        published: 45521.14 kNm/rad
        read_as: 0.67 * x
        where:
          z: 450 - 14.6
          b: 14.6 + 2 * sqrt(2) * 9 + 5 * (17 + 21)
        right: 0.67 * 210000 * z**2 / (z / (0.38 * 3323) + 2 * 164 / (0.7 * b * 10))
        reason:
          en: >-
            It prints 0.67 of the initial stiffness. That does not follow from its inputs by Table 6.11, and we did
            not find the step at which it parts.
          ar: >-
            يطبع المصدر 0.67 من الصلابة الابتدائية. ولا تنتج قيمته من مدخلاته وفق الجدول 6.11، ولم نجد الخطوة التي
            يختلف عندها.
