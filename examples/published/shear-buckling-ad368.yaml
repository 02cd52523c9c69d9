source: "SCI Advisory Desk note AD 368, the shear resistance of I sections"
read: second_hand
note:
  en: >-
    From one program's tests. The web has no stiffeners between its supports. The length and the force are ours.
  ar: >-
    منقول من اختبارات برنامج واحد. لا دعامات للجسد بين المسندين. الطول والقوة من عندنا.
tolerance: 0.5 %
design: {annex: UK}
element: {type: member, steel: S355, length: 6 m, cases: [{V_z_Ed: 100 kN}]}
variants:
  - name: UB 406x140x39
    element: {section: UB 406x140x39}
    figures:
      V_pl_z_Rd: 566 kN
      lambda_w_z: 0.85
      chi_w_z: 0.976
      V_b_z_Rd: 488 kN
  - name: UB 762x267x134
    element: {section: UB 762x267x134}
    figures:
      V_pl_z_Rd:
        published: 1970 kN
        right: ((750 - 2 * 15.5) * 12 + (4 - 3.14159) * 16.5 ** 2 + (12 + 2 * 16.5) * 15.5) * 355 / sqrt(3)
        reason:
          en: >-
            It follows from the tables' area of 171 cm2, and is itself rounded to three figures. The dimensions give 170.6 cm2.
          ar: >-
            تنتج القيمة من مساحة الجداول 171 cm2، وهي نفسها مدوّرة إلى ثلاثة أرقام. تعطي الأبعاد 170.6 cm2.
      V_b_z_Rd:
        published: 1768 kN
        where: {h_w: 750 - 2 * 15.5, slenderness: h_w / (86.4 * 12 * sqrt(235 / 355))}
        right: 0.83 / slenderness * 355 * h_w * 12 / sqrt(3)
        reason:
          en: >-
            The quoted value is the web's yield force, with chi_w = 1. The slenderness of 0.85 is above 0.83, so chi_w is 0.97.
          ar: >-
            القيمة المنقولة هي قوة خضوع الجسد، أي مع chi_w = 1. النحافة 0.85 أكبر من 0.83، فيكون chi_w مساوياً 0.97.
